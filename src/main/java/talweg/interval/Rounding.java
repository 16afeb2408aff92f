package talweg.interval;

/**
 * Directed rounding, which Java does not offer. Each operation rounds to nearest, finds the sign of its own error
 * exactly (by two-sum or a fused multiply-add), and steps to the next double only if it erred the wrong way. The result
 * is the one that IEEE 754 prescribes for that direction, so exact results stay exact.
 */
public enum Rounding {
    DOWN,
    UP;

    /** Below this size the error of a product may itself underflow. */
    private static final double TINY = 0x1p-960;

    private static final double RESCALE = 0x1p550;

    public Rounding opposite() {
        return this == UP ? DOWN : UP;
    }

    public double add(double a, double b) {
        double sum = a + b;
        double partOfB = sum - a;
        double error = (a - (sum - partOfB)) + (b - partOfB);
        return Double.isNaN(error) ? addNearOverflow(a, b) : correct(sum, error);
    }

    public double subtract(double a, double b) {
        return add(a, -b);
    }

    /** Zero times infinity is zero, as the ends of intervals need. */
    public double multiply(double a, double b) {
        double product = a * b;
        if (isOrdinary(product)) {
            return correct(product, Math.fma(a, b, -product));
        }
        if (a == 0 || b == 0) {
            return 0;
        }
        if (Double.isInfinite(product)) {
            return Double.isInfinite(a) || Double.isInfinite(b) ? product : overflow(product);
        }
        return correct(product, productMinus(a, b, product));
    }

    /** The divisor must not be zero, and the operands not both infinite. */
    public double divide(double a, double b) {
        double quotient = a / b;
        if (a == 0 || Double.isInfinite(a) || Double.isInfinite(b)) {
            return quotient;
        }
        if (Double.isInfinite(quotient)) {
            return overflow(quotient);
        }
        double remainder = quotient == 0 ? a : -productMinus(quotient, b, a);
        return correct(quotient, b > 0 ? remainder : -remainder);
    }

    public double sqrt(double a) {
        double root = Math.sqrt(a);
        return a == 0 || Double.isInfinite(a) ? root : correct(root, -productMinus(root, root, a));
    }

    /** Bounds the exact value of a library function that gave {@code y} and may be wrong by {@code ulps}. */
    double widen(double y, int ulps) {
        double size = Math.abs(y);
        if (!(size >= TINY && size <= 1 / TINY)) {
            double from = Math.max(-Double.MAX_VALUE, Math.min(y, Double.MAX_VALUE));
            double margin = ulps * Math.ulp(Math.min(Math.abs(from) * (1 + 0x1p-48), Double.MAX_VALUE));
            return add(from, this == UP ? margin : -margin);
        }
        long bits = Double.doubleToRawLongBits(y);
        // The error is in ulps of the exact value, which are twice as large if it lies past a power of two.
        long outward = (bits + 2L * ulps) >> 52 == bits >> 52 ? ulps : 2L * ulps;
        return Double.longBitsToDouble(bits + ((y > 0) == (this == UP) ? outward : -ulps));
    }

    /** {@code error} has the sign of the exact result minus {@code nearest}. */
    private double correct(double nearest, double error) {
        // Without branches: the sign of an error is a coin toss, which processors predict badly.
        long errorBits = Double.doubleToRawLongBits((this == UP ? error : -error) + 0.0);
        long wrongWay = (-errorBits & ~errorBits) >> 63;
        long bits = Double.doubleToRawLongBits(nearest);
        long upward = (bits >> 63) | 1;
        return Double.longBitsToDouble(bits + (wrongWay & (this == UP ? upward : -upward)));
    }

    private double addNearOverflow(double a, double b) {
        double sum = a + b;
        if (Double.isInfinite(a) || Double.isInfinite(b)) {
            return sum;
        }
        if (Double.isInfinite(sum)) {
            return overflow(sum);
        }
        return correct(sum, Math.abs(a) >= Math.abs(b) ? b - (sum - a) : a - (sum - b));
    }

    private double overflow(double infinity) {
        return (infinity > 0) == (this == UP) ? infinity : Math.copySign(Double.MAX_VALUE, infinity);
    }

    private static boolean isOrdinary(double x) {
        return Math.abs(x) >= TINY && Math.abs(x) <= Double.MAX_VALUE;
    }

    /** A number with the sign of {@code a b − c}, for a product close to {@code c}. */
    private static double productMinus(double a, double b, double c) {
        return Math.abs(c) >= TINY ? Math.fma(a, b, -c) : Math.fma(a * RESCALE, b * RESCALE, -c * RESCALE * RESCALE);
    }
}
