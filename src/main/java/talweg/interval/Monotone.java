package talweg.interval;

import static talweg.interval.Rounding.DOWN;
import static talweg.interval.Rounding.UP;

/**
 * Enclosures of the functions that only rise or only fall, and of cosh, which does so on each side of zero. Such a
 * function takes its extremes at the ends of an interval, where {@link PointBounds} bounds it.
 */
public final class Monotone {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private Monotone() {}

    public static void sqrt(Register out, Register x) {
        if (restrictToClosed(out, x, 0, INFINITY)) {
            out.set(DOWN.sqrt(out.lo), UP.sqrt(out.hi), out.partial);
        }
    }

    public static void cbrt(Register out, Register x) {
        rising(out, x, PointBounds::cbrt);
    }

    public static void exp(Register out, Register x) {
        if (out.hasOperands(x, x)) {
            out.set(PointBounds.exp(x.lo, DOWN), PointBounds.exp(x.hi, UP), x.partial);
        }
    }

    public static void ln(Register out, Register x) {
        restrictToOpen(out, x, 0, INFINITY);
        rising(out, out, PointBounds::ln);
    }

    public static void log2(Register out, Register x) {
        restrictToOpen(out, x, 0, INFINITY);
        rising(out, out, PointBounds::log2);
    }

    public static void log10(Register out, Register x) {
        restrictToOpen(out, x, 0, INFINITY);
        rising(out, out, PointBounds::log10);
    }

    public static void asin(Register out, Register x) {
        restrictToClosed(out, x, -1, 1);
        rising(out, out, PointBounds::asin);
    }

    public static void acos(Register out, Register x) {
        if (restrictToClosed(out, x, -1, 1)) {
            out.set(PointBounds.acos(out.hi, DOWN), PointBounds.acos(out.lo, UP), out.partial);
        }
    }

    /** A few ulps wider than {@link #acos}, and several times faster. */
    public static void quickAcos(Register out, Register x) {
        if (restrictToClosed(out, x, -1, 1)) {
            out.set(PointBounds.quickAcos(out.hi, DOWN), PointBounds.quickAcos(out.lo, UP), out.partial);
        }
    }

    public static void atan(Register out, Register x) {
        rising(out, x, PointBounds::atan);
    }

    public static void sinh(Register out, Register x) {
        rising(out, x, PointBounds::sinh);
    }

    public static void cosh(Register out, Register x) {
        out.setAbs(x);
        rising(out, out, PointBounds::cosh);
    }

    public static void tanh(Register out, Register x) {
        rising(out, x, PointBounds::tanh);
    }

    public static void asinh(Register out, Register x) {
        rising(out, x, PointBounds::asinh);
    }

    public static void acosh(Register out, Register x) {
        restrictToClosed(out, x, 1, INFINITY);
        rising(out, out, PointBounds::acosh);
    }

    public static void atanh(Register out, Register x) {
        restrictToOpen(out, x, -1, 1);
        rising(out, out, PointBounds::atanh);
    }

    private interface Bound {
        double at(double x, Rounding direction);
    }

    private static void rising(Register out, Register x, Bound f) {
        if (out.hasOperands(x, x)) {
            out.set(f.at(x.lo, DOWN), f.at(x.hi, UP), x.partial);
        }
    }

    /** Sets {@code out} to the part of {@code x} inside [from, to], and tells whether there is any. */
    private static boolean restrictToClosed(Register out, Register x, double from, double to) {
        if (x.isEmpty() || x.hi < from || x.lo > to) {
            out.setEmpty();
            return false;
        }
        out.set(Math.max(x.lo, from), Math.min(x.hi, to), x.partial || x.lo < from || x.hi > to);
        return true;
    }

    private static void restrictToOpen(Register out, Register x, double from, double to) {
        if (x.hi <= from || x.lo >= to) {
            out.setEmpty();
        } else if (restrictToClosed(out, x, from, to)) {
            out.partial |= out.lo == from || (out.hi == to && to < INFINITY);
        }
    }
}
