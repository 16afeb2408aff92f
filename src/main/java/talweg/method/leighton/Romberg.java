package talweg.method.leighton;

/** Romberg's rule on [0, 1], as one weight for each point. Its first extrapolation is Simpson's rule. */
final class Romberg {
    final int intervals;
    private final double[] weights;

    Romberg(int halvings) {
        intervals = 1 << halvings;
        double[][] rules = new double[halvings + 1][intervals + 1];
        for (int level = 0; level <= halvings; level++) {
            for (int k = 0; k <= intervals; k += intervals >> level) {
                rules[level][k] = (k == 0 || k == intervals ? 0.5 : 1) / (1 << level);
            }
        }
        for (int order = 1; order <= halvings; order++) {
            for (int level = halvings; level >= order; level--) {
                for (int k = 0; k <= intervals; k++) {
                    rules[level][k] += (rules[level][k] - rules[level - 1][k]) / (Math.pow(4, order) - 1);
                }
            }
        }
        weights = rules[halvings];
    }

    double weight(int point) {
        return weights[point];
    }
}
