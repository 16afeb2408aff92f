package talweg.interval;

import static talweg.interval.Rounding.DOWN;
import static talweg.interval.Rounding.UP;

/**
 * Enclosures of sin, cos, tan and cot. Their peaks, troughs and poles lie at the multiples kπ/2, so each asks which of
 * those the interval passes, and otherwise looks only at its ends.
 */
public final class Periodic {
    private static final double QUARTER_TURN = Math.PI / 2;

    // Bit k stands for the angles kπ/2, modulo a full turn.
    private static final int EAST = 1;
    private static final int NORTH = 2;
    private static final int WEST = 4;
    private static final int SOUTH = 8;
    private static final int ALL = 15;

    private Periodic() {}

    public static void sin(Register out, Register x) {
        if (out.hasOperands(x, x)) {
            wave(out, x, 0);
        }
    }

    public static void cos(Register out, Register x) {
        if (out.hasOperands(x, x)) {
            wave(out, x, 1);
        }
    }

    public static void tan(Register out, Register x) {
        if (!out.hasOperands(x, x)) {
            return;
        }
        if ((axesPassed(x.lo, x.hi) & (NORTH | SOUTH)) != 0) {
            out.setPole();
        } else {
            out.set(PointBounds.tan(x.lo, DOWN), PointBounds.tan(x.hi, UP), x.partial);
        }
    }

    /** The tangent of the part of x between −π/2 and π/2. */
    public static void principalTan(Register out, Register x) {
        // QUARTER_TURN is the last double below π/2.
        if (x.isEmpty() || x.lo > QUARTER_TURN || x.hi < -QUARTER_TURN) {
            out.setEmpty();
        } else {
            out.set(
                    x.lo < -QUARTER_TURN ? Double.NEGATIVE_INFINITY : PointBounds.tan(x.lo, DOWN),
                    x.hi > QUARTER_TURN ? Double.POSITIVE_INFINITY : PointBounds.tan(x.hi, UP),
                    x.partial);
        }
    }

    public static void cot(Register out, Register x) {
        if (x.isEmpty() || (x.lo == 0 && x.hi == 0)) {
            out.setEmpty();
        } else if (x.hi == 0) {
            out.setNegation(x);
            cot(out, out);
            out.setNegation(out);
        } else if ((axesPassed(x.lo, x.hi) & (EAST | WEST)) != 0) {
            out.setPole();
        } else if (x.lo == 0) {
            out.set(Math.min(PointBounds.cot(x.hi, DOWN), Double.MAX_VALUE), Double.POSITIVE_INFINITY, true);
        } else {
            out.set(
                    Math.min(PointBounds.cot(x.hi, DOWN), Double.MAX_VALUE),
                    Math.max(PointBounds.cot(x.lo, UP), -Double.MAX_VALUE),
                    x.partial);
        }
    }

    /** The sine, advanced by {@code shift} quarter turns. */
    private static void wave(Register out, Register x, int shift) {
        int passed = axesPassed(x.lo, x.hi);
        boolean peak = (passed & (NORTH >> shift)) != 0;
        boolean trough = (passed & (SOUTH >> shift)) != 0;
        if (peak && trough) {
            out.set(-1, 1, x.partial);
        } else if (peak) {
            out.set(Math.min(wave(x.lo, shift, DOWN), wave(x.hi, shift, DOWN)), 1, x.partial);
        } else if (trough) {
            out.set(-1, Math.max(wave(x.lo, shift, UP), wave(x.hi, shift, UP)), x.partial);
        } else {
            int quadrant = (quadrant(x.lo) + shift) & 3;
            boolean rising = quadrant == 0 || quadrant == 3;
            out.set(wave(rising ? x.lo : x.hi, shift, DOWN), wave(rising ? x.hi : x.lo, shift, UP), x.partial);
        }
    }

    private static double wave(double x, int shift, Rounding direction) {
        return shift == 0 ? PointBounds.sin(x, direction) : PointBounds.cos(x, direction);
    }

    /** The multiples of π/2 in (lo, hi], as a set of bits. */
    private static int axesPassed(double lo, double hi) {
        double quarters = (hi - lo) / QUARTER_TURN;
        if (quarters >= 5) {
            return ALL;
        }
        int first = quadrant(lo);
        int count = (quadrant(hi) - first) & 3;
        // The true count is within 1 of the width in quarter turns, which tells count from count + 4.
        if (quarters > count + 2) {
            return ALL;
        }
        int bits = ((1 << count) - 1) << (first + 1);
        return (bits | (bits >> 4)) & ALL;
    }

    /** ⌊x / (π/2)⌋ modulo 4, exactly. */
    private static int quadrant(double x) {
        double quarters = x * (1 / QUARTER_TURN);
        double whole = Math.floor(quarters);
        double fraction = quarters - whole;
        if (Math.abs(quarters) < 1e6 && fraction > 1e-8 && fraction < 1 - 1e-8) {
            return (int) whole & 3;
        }
        // The library's sine and cosine have a small relative error at any size, so their signs are right.
        boolean right = Math.cos(x) > 0;
        return Math.sin(x) >= 0 ? (right ? 0 : 1) : (right ? 3 : 2);
    }
}
