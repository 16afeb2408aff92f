package talweg.interval;

import static talweg.interval.Rounding.DOWN;
import static talweg.interval.Rounding.UP;

/** Enclosures of powers, with the domains of IEEE 1788's {@code pown} and {@code pow}. */
public final class Powers {
    /** Up to here, repeated multiplication is as accurate as the library, and faster. */
    private static final int MULTIPLY_UP_TO = 4;

    private Powers() {}

    /** xⁿ for any base; 0⁰ is 1, and a negative power of 0 is undefined. */
    public static void integer(Register out, Register x, long n) {
        if (!out.hasOperands(x, x)) {
            return;
        }
        boolean even = n % 2 == 0;
        if (n < 0 && x.contains(0)) {
            acrossPole(out, x, n);
        } else if (even && n >= 0) {
            out.set(bound(x.mignitude(), n, DOWN), bound(x.magnitude(), n, UP), x.partial);
        } else if (even) {
            out.set(bound(x.magnitude(), n, DOWN), bound(x.mignitude(), n, UP), x.partial);
        } else if (n > 0) {
            out.set(oddBound(x.lo, n, DOWN), oddBound(x.hi, n, UP), x.partial);
        } else {
            out.set(oddBound(x.hi, n, DOWN), oddBound(x.lo, n, UP), x.partial);
        }
    }

    /** xʸ, defined where x &gt; 0, or x = 0 and y &gt; 0. */
    public static void real(Register out, Register x, Register y) {
        if (x.isEmpty() || y.isEmpty() || x.hi < 0 || (x.hi == 0 && y.hi <= 0)) {
            out.setEmpty();
            return;
        }
        boolean partial = x.partial || y.partial || x.lo < 0 || (x.lo == 0 && y.lo <= 0);
        if (x.hi == 0) {
            out.set(0, 0, partial);
            return;
        }
        // The power is monotone in each argument, so its extremes lie at corners.
        double base = x.lo > 0 ? x.lo : 0;
        double least = Math.min(
                PointBounds.pow(base, base >= 1 ? y.lo : y.hi, DOWN),
                PointBounds.pow(x.hi, x.hi >= 1 ? y.lo : y.hi, DOWN));
        double greatest = Math.max(
                PointBounds.pow(base, base >= 1 ? y.hi : y.lo, UP), PointBounds.pow(x.hi, x.hi >= 1 ? y.hi : y.lo, UP));
        out.set(least, greatest, partial);
    }

    /** The n-th root, for n ≥ 1. It is odd in x, so for an even n, x must not be negative. */
    public static void root(Register out, Register x, long n) {
        if (out.hasOperands(x, x)) {
            out.set(rootBound(x.lo, n, DOWN), rootBound(x.hi, n, UP), x.partial);
        }
    }

    private static double rootBound(double x, long n, Rounding direction) {
        if (x < 0) {
            return -rootBound(-x, n, direction.opposite());
        }
        return n == 2
                ? direction.sqrt(x)
                : PointBounds.pow(x, (x > 1 ? direction : direction.opposite()).divide(1, (double) n), direction);
    }

    private static void acrossPole(Register out, Register x, long n) {
        if (x.lo == 0 && x.hi == 0) {
            out.setEmpty();
        } else if (n % 2 == 0 || x.lo == 0) {
            out.set(bound(x.magnitude(), n, DOWN), Double.POSITIVE_INFINITY, true);
        } else if (x.hi == 0) {
            out.set(Double.NEGATIVE_INFINITY, oddBound(x.lo, n, UP), true);
        } else {
            out.setPole();
        }
    }

    private static double oddBound(double x, long n, Rounding direction) {
        return x >= 0 ? bound(x, n, direction) : -bound(-x, n, direction.opposite());
    }

    /** For x ≥ 0. */
    private static double bound(double x, long n, Rounding direction) {
        if (n == 2) {
            return direction.multiply(x, x);
        }
        if (n == -1) {
            return direction.divide(1, x);
        }
        if (n > 0 && (n <= MULTIPLY_UP_TO || hasExactPower(x, n))) {
            double power = x;
            for (int i = 1; i < n; i++) {
                power = direction.multiply(power, x);
            }
            return power;
        }
        return PointBounds.pow(x, (double) n, direction);
    }

    /** Whether x has so few significant bits that all those of xⁿ fit in a double. */
    private static boolean hasExactPower(double x, long n) {
        int bits = 53 - Long.numberOfTrailingZeros(Double.doubleToRawLongBits(x) | (1L << 52));
        return n <= 53 && bits * n <= 53;
    }
}
