package talweg.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import talweg.interval.Interval;

/** Writes numbers for people to read, the same in every locale. */
public final class Decimals {
    private static final int USUAL_DIGITS = 6;
    private static final int ALL_DIGITS = 17;

    private Decimals() {}

    /** To six significant digits. */
    public static String brief(double x) {
        return rounded(x, USUAL_DIGITS);
    }

    public static String rounded(double x, int digits) {
        return write(x, digits, RoundingMode.HALF_EVEN);
    }

    /** To six significant digits, rounded up. */
    public static String above(double x) {
        return write(x, USUAL_DIGITS, RoundingMode.CEILING);
    }

    /** The fewest digits that read back as the same double. */
    public static String exact(double x) {
        for (int digits = 1; digits < ALL_DIGITS && Double.isFinite(x); digits++) {
            if (Double.parseDouble(rounded(x, digits)) == x) {
                return rounded(x, digits);
            }
        }
        return rounded(x, ALL_DIGITS);
    }

    /** Rounded outward, with enough digits to show the width. */
    public static String outward(Interval interval) {
        return outward(interval, digitsFor(interval));
    }

    public static String outward(Interval interval, int digits) {
        if (interval.isEmpty()) {
            return "empty";
        }
        return "[" + write(interval.lo(), digits, RoundingMode.FLOOR) + ", "
                + write(interval.hi(), digits, RoundingMode.CEILING) + "]";
    }

    /** How many significant digits tell the ends of an interval well apart. */
    public static int digitsFor(Interval interval) {
        if (!interval.isBounded()) {
            return USUAL_DIGITS;
        }
        double shared = interval.width() == 0 ? ALL_DIGITS : Math.log10(interval.magnitude() / interval.width());
        return (int) Math.max(USUAL_DIGITS, Math.min(ALL_DIGITS, Math.ceil(shared) + 3));
    }

    public static String write(double x, int digits, RoundingMode mode) {
        if (!Double.isFinite(x)) {
            return Double.isNaN(x) ? "undefined" : x > 0 ? "inf" : "-inf";
        }
        BigDecimal decimal =
                new BigDecimal(x).round(new MathContext(digits, mode)).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= -4 && exponent < Math.max(digits, USUAL_DIGITS)) {
            return decimal.toPlainString();
        }
        return decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
