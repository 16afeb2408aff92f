package talweg.method.minorant;

/**
 * The exact signs of the two determinants that a hull needs. Grid points are often collinear or coplanar, where rounded
 * signs would contradict each other. Plain doubles answer first; only if their error could matter is the determinant
 * summed exactly, as an expansion after Shewchuk, <i>Adaptive precision floating-point arithmetic and fast robust
 * geometric predicates</i>. One thread may use it at a time.
 */
final class Predicates {
    private static final double ERROR = 0x1p-49;

    /** The six permutations of three points; the odd ones come second in each pair. */
    private static final int[][] PERMUTATIONS = {{0, 1, 2}, {0, 2, 1}, {1, 2, 0}, {1, 0, 2}, {2, 0, 1}, {2, 1, 0}};

    private final double[] x;
    private final double[] y;
    private final double[] z;

    /** Doubles that do not overlap, smallest first, whose sum is exact. */
    private final double[] expansion = new double[200];

    private int length;

    /** For each of three points and three coordinates, its offset from a fourth point, and the rounding error of that. */
    private final double[][][] offsets = new double[3][3][2];

    Predicates(double[] x, double[] y, double[] z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** Positive if the points turn counterclockwise in the plane. */
    double turn(int a, int b, int p) {
        if (p == a || p == b) {
            return 0;
        }
        double left = (x[a] - x[p]) * (y[b] - y[p]);
        double right = (y[a] - y[p]) * (x[b] - x[p]);
        if (Math.abs(left - right) >= ERROR * (Math.abs(left) + Math.abs(right))) {
            return left - right;
        }
        load(0, a, p);
        load(1, b, p);
        offsets[2][2][0] = 1;
        offsets[2][2][1] = 0;
        length = 0;
        addProducts(PERMUTATIONS[0], 1);
        addProducts(PERMUTATIONS[3], -1);
        return length == 0 ? 0 : expansion[length - 1];
    }

    /** Positive if p lies below the plane through a, b and c, which turn counterclockwise. */
    double depth(int a, int b, int c, int p) {
        if (p == a || p == b || p == c) {
            return 0;
        }
        double ax = x[a] - x[p];
        double ay = y[a] - y[p];
        double bx = x[b] - x[p];
        double by = y[b] - y[p];
        double cx = x[c] - x[p];
        double cy = y[c] - y[p];
        double determinant = (z[a] - z[p]) * (bx * cy - by * cx)
                + (z[b] - z[p]) * (cx * ay - cy * ax)
                + (z[c] - z[p]) * (ax * by - ay * bx);
        double size = Math.abs(z[a] - z[p]) * (Math.abs(bx * cy) + Math.abs(by * cx))
                + Math.abs(z[b] - z[p]) * (Math.abs(cx * ay) + Math.abs(cy * ax))
                + Math.abs(z[c] - z[p]) * (Math.abs(ax * by) + Math.abs(ay * bx));
        if (Math.abs(determinant) >= ERROR * size) {
            return determinant;
        }
        load(0, a, p);
        load(1, b, p);
        load(2, c, p);
        length = 0;
        for (int k = 0; k < PERMUTATIONS.length; k++) {
            addProducts(PERMUTATIONS[k], k % 2 == 0 ? 1 : -1);
        }
        return length == 0 ? 0 : expansion[length - 1];
    }

    private void load(int row, int point, int origin) {
        subtract(x[point], x[origin], offsets[row][0]);
        subtract(y[point], y[origin], offsets[row][1]);
        subtract(z[point], z[origin], offsets[row][2]);
    }

    private static void subtract(double a, double b, double[] parts) {
        parts[0] = a - b;
        parts[1] = error(a, -b, parts[0]);
    }

    /** Adds one term of the determinant: the x of one point, the y of another and the z of the third. */
    private void addProducts(int[] points, double sign) {
        for (double first : offsets[points[0]][0]) {
            for (double second : offsets[points[1]][1]) {
                double product = sign * first * second;
                if (product != 0) {
                    double rest = Math.fma(sign * first, second, -product);
                    for (double third : offsets[points[2]][2]) {
                        addProduct(product, third);
                        addProduct(rest, third);
                    }
                }
            }
        }
    }

    private void addProduct(double a, double b) {
        add(Math.fma(a, b, -(a * b)));
        add(a * b);
    }

    private void add(double term) {
        if (term == 0) {
            return;
        }
        double carry = term;
        int kept = 0;
        for (int k = 0; k < length; k++) {
            double sum = carry + expansion[k];
            double error = error(carry, expansion[k], sum);
            if (error != 0) {
                expansion[kept++] = error;
            }
            carry = sum;
        }
        if (carry != 0) {
            expansion[kept++] = carry;
        }
        length = kept;
    }

    private static double error(double a, double b, double sum) {
        double partOfB = sum - a;
        return (a - (sum - partOfB)) + (b - partOfB);
    }
}
