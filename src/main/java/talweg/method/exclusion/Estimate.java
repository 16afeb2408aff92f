package talweg.method.exclusion;

import static talweg.interval.Rounding.DOWN;
import static talweg.interval.Rounding.UP;

/**
 * What Taylor's formula says of g around the centre a of a rectangle: at a distance ρ in the maximum norm,
 * g ≥ value − slope·ρ − n·K·ρ².
 *
 * @param value at most g(a)
 * @param slope at least ‖g′(a)‖, the sum of the absolute partial derivatives
 * @param k at least half of ‖g″‖ on the rectangle, the largest absolute row sum; infinite if g may not be smooth there
 */
record Estimate(double value, double slope, double k, int dimension) {

    boolean isUsable() {
        return Double.isFinite(value) && Double.isFinite(slope) && Double.isFinite(k);
    }

    /**
     * The radius of Theorem 1.2 for f = g − level, rounded inward: g exceeds the level in the closed cube of this
     * radius. It is the paper's (√(4nKf + slope²) − slope) / 2nK in a form that also serves for K = 0.
     */
    double radiusAbove(double level) {
        double f = DOWN.subtract(value, level);
        if (!isUsable() || !(f > 0)) {
            return 0;
        }
        double root = UP.sqrt(UP.add(UP.multiply(UP.multiply(4.0 * dimension, k), f), UP.multiply(slope, slope)));
        double divisor = UP.multiply(0.5, UP.add(root, slope));
        return divisor == 0 ? Double.MAX_VALUE : Math.max(0, Math.nextDown(DOWN.divide(f, divisor)));
    }

    /** A lower bound on g within the given distance of the centre. */
    double leastWithin(double distance) {
        double bend = UP.multiply(UP.multiply(dimension, k), UP.multiply(distance, distance));
        return DOWN.subtract(value, UP.add(UP.multiply(slope, distance), bend));
    }
}
