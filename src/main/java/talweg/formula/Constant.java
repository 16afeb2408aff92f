package talweg.formula;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import talweg.interval.Interval;
import talweg.interval.Rounding;

/** A real number: the nearest double, an enclosure and, if it is rational, its exact value. */
record Constant(double value, Interval enclosure, @Nullable BigFraction exact) {
    static final Constant PI = new Constant(Math.PI, Interval.PI, null);
    static final Constant E = new Constant(Math.E, Interval.E, null);

    private static final int DOUBLE_BITS = 53;

    /** The integers up to this size are made once. They are most of the constants in derivatives. */
    private static final int SMALL = 256;

    private static final List<Constant> SMALL_INTEGERS = IntStream.rangeClosed(-SMALL, SMALL)
            .mapToObj(n -> new Constant(n, Interval.of(n), BigFraction.of(n)))
            .toList();

    static Constant of(double value) {
        return isSmall(value)
                ? SMALL_INTEGERS.get((int) value + SMALL)
                : of(value == (int) value ? BigFraction.of((int) value) : BigFraction.from(value));
    }

    private static boolean isSmall(double value) {
        return value == (int) value && Math.abs(value) <= SMALL;
    }

    /** Sums and products of two such numbers are exact in doubles. */
    boolean isSmallInteger() {
        return enclosure.lo() == enclosure.hi() && isSmall(value);
    }

    static Constant of(BigDecimal decimal) {
        if (decimal.scale() == 0 && decimal.precision() <= 9) {
            return of((double) decimal.intValue());
        }
        BigInteger shift = BigInteger.TEN.pow(Math.abs(decimal.scale()));
        return of(
                decimal.scale() > 0
                        ? BigFraction.of(decimal.unscaledValue(), shift)
                        : BigFraction.of(decimal.unscaledValue().multiply(shift)));
    }

    static Constant of(BigFraction fraction) {
        // The library lets both parts be negative.
        BigFraction exact = fraction.getDenominator().signum() > 0
                ? fraction
                : BigFraction.of(
                        fraction.getNumerator().negate(),
                        fraction.getDenominator().negate());
        if (bits(exact) <= DOUBLE_BITS) {
            double above = exact.getNumerator().doubleValue();
            double below = exact.getDenominator().doubleValue();
            var enclosure = new Interval(Rounding.DOWN.divide(above, below), Rounding.UP.divide(above, below));
            return new Constant(above / below + 0.0, enclosure, exact);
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constant that
                && Double.compare(value, that.value) == 0
                && Objects.equals(exact, that.exact)
                && (exact != null || enclosure.equals(that.enclosure));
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

    private static int compare(double x, BigFraction fraction) {
        if (Double.isInfinite(x)) {
            return x > 0 ? 1 : -1;
        }
        BigDecimal scaled = new BigDecimal(x).multiply(new BigDecimal(fraction.getDenominator()));
        return scaled.compareTo(new BigDecimal(fraction.getNumerator()))
                * fraction.getDenominator().signum();
    }
}
