package talweg.formula;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import talweg.interval.Interval;
import talweg.interval.Rounding;

/**
 * A real number: the nearest double, an enclosure and, if it is rational, its exact value. A short fraction, as nearly all
 * are, is kept and computed in longs.
 */
final class Constant {
    static final Constant PI = new Constant(Math.PI, Interval.PI, null);
    static final Constant E = new Constant(Math.E, Interval.E, null);

    /** Rationals that would grow longer than this are left to interval arithmetic. */
    private static final int MOST_EXACT_BITS = 8192;

    private static final int DOUBLE_BITS = 53;

    /** A sum of two products of such parts fits in a long. */
    private static final int SHORT_BITS = 31;

    private static final int SHORT_DIGITS = 9;

    private final double value;
    private final Interval enclosure;

    // A short fraction in lowest terms, with a positive denominator; both are 0 for any other number.
    private final long numerator;
    private final long denominator;

    /** A fraction that is not short. */
    private final @Nullable BigFraction lengthy;

    private Constant(double value, Interval enclosure, @Nullable BigFraction lengthy) {
        this.value = value;
        this.enclosure = enclosure;
        this.lengthy = lengthy;
        numerator = 0;
        denominator = 0;
    }

    private Constant(long numerator, long denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
        lengthy = null;
        value = (double) numerator / (double) denominator;
        enclosure = quotient((double) numerator, (double) denominator);
    }

    static Constant of(double value) {
        return value == (int) value ? of((int) value, 1) : of(BigFraction.from(value));
    }

    static Constant of(BigDecimal decimal) {
        if (decimal.precision() <= SHORT_DIGITS && decimal.scale() >= 0 && decimal.scale() <= SHORT_DIGITS) {
            return of(decimal.unscaledValue().longValue(), ArithmeticUtils.pow(10L, decimal.scale()));
        }
        BigInteger shift = BigInteger.TEN.pow(Math.abs(decimal.scale()));
        return of(
                decimal.scale() > 0
                        ? BigFraction.of(decimal.unscaledValue(), shift)
                        : BigFraction.of(decimal.unscaledValue().multiply(shift)));
    }

    private static Constant of(long above, long below) {
        long divisor = below == 1 ? 1 : Long.signum(below) * ArithmeticUtils.gcd(above, below);
        long numerator = above / divisor;
        long denominator = below / divisor;
        return (Math.abs(numerator) | denominator) >> SHORT_BITS == 0
                ? new Constant(numerator, denominator)
                : of(BigFraction.of(numerator, denominator));
    }

    static Constant of(BigFraction fraction) {
        // The library lets both parts be negative.
        BigFraction exact = fraction.getDenominator().signum() > 0
                ? fraction
                : BigFraction.of(
                        fraction.getNumerator().negate(),
                        fraction.getDenominator().negate());
        if (bits(exact) <= SHORT_BITS) {
            return new Constant(exact.getNumeratorAsLong(), exact.getDenominatorAsLong());
        }
        if (bits(exact) <= DOUBLE_BITS) {
            double above = exact.getNumerator().doubleValue();
            double below = exact.getDenominator().doubleValue();
            return new Constant(above / below, quotient(above, below), exact);
        }
        double nearest = exact.doubleValue();
        double lo = nearest;
        double hi = nearest;
        while (compare(lo, exact) > 0) {
            lo = Math.nextDown(lo);
        }
        while (compare(hi, exact) < 0) {
            hi = Math.nextUp(hi);
        }
        return new Constant(nearest, new Interval(lo, hi), exact);
    }

    double value() {
        return value;
    }

    Interval enclosure() {
        return enclosure;
    }

    @Nullable
    BigFraction exact() {
        return isShort() ? BigFraction.of(numerator, denominator) : lengthy;
    }

    boolean isRational() {
        return isShort() || lengthy != null;
    }

    /** Whether this is a rational with no fractional part, of any size. */
    boolean isWhole() {
        return denominator == 1 || (lengthy != null && lengthy.getDenominator().equals(BigInteger.ONE));
    }

    // Each of the following gives the exact result, or null if that is no rational of moderate length.

    @Nullable
    Constant negated() {
        return isShort() ? new Constant(-numerator, denominator) : lengthy == null ? null : of(lengthy.negate());
    }

    @Nullable
    Constant raisedTo(long exponent) {
        BigFraction exact = exact();
        return exact != null && exact.signum() != 0 && Math.abs(exponent) <= MOST_EXACT_BITS / bits(exact)
                ? of(exact.pow((int) exponent))
                : null;
    }

    @Nullable
    Constant combined(Op operation, Constant other) {
        if (!isShort() || !other.isShort()) {
            return combined(operation, exact(), other.exact());
        }
        long first = numerator * other.denominator;
        long second = other.numerator * denominator;
        long common = denominator * other.denominator;
        return switch (operation) {
            case ADD -> of(first + second, common);
            case SUBTRACT -> of(first - second, common);
            case MULTIPLY -> of(numerator * other.numerator, common);
            case DIVIDE -> second == 0 ? null : of(first, second);
            case MIN -> first <= second ? this : other;
            case MAX -> first >= second ? this : other;
            default -> null;
        };
    }

    private static @Nullable Constant combined(Op operation, @Nullable BigFraction a, @Nullable BigFraction b) {
        if (a == null || b == null || bits(a) + bits(b) > MOST_EXACT_BITS) {
            return null;
        }
        return switch (operation) {
            case ADD -> of(a.add(b));
            case SUBTRACT -> of(a.subtract(b));
            case MULTIPLY -> of(a.multiply(b));
            case DIVIDE -> b.signum() == 0 ? null : of(a.divide(b));
            case MIN -> of(a.subtract(b).signum() <= 0 ? a : b);
            case MAX -> of(a.subtract(b).signum() >= 0 ? a : b);
            default -> null;
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constant that
                && Double.compare(value, that.value) == 0
                && numerator == that.numerator
                && denominator == that.denominator
                && Objects.equals(lengthy, that.lengthy);
    }

    @Override
    public int hashCode() {
        return Double.hashCode(value);
    }

    /** The length of the longer of numerator and denominator. */
    static int bits(BigFraction fraction) {
        return Math.max(
                fraction.getNumerator().abs().bitLength(),
                fraction.getDenominator().abs().bitLength());
    }

    private boolean isShort() {
        return denominator != 0;
    }

    private static Interval quotient(double above, double below) {
        return new Interval(Rounding.DOWN.divide(above, below), Rounding.UP.divide(above, below));
    }

    private static int compare(double x, BigFraction fraction) {
        if (Double.isInfinite(x)) {
            return x > 0 ? 1 : -1;
        }
        BigDecimal scaled = new BigDecimal(x).multiply(new BigDecimal(fraction.getDenominator()));
        return scaled.compareTo(new BigDecimal(fraction.getNumerator()))
                * fraction.getDenominator().signum();
    }
}
