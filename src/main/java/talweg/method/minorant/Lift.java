package talweg.method.minorant;

/**
 * The constant that makes costs positive, as the paper's logarithms need.
 *
 * @param unit the cost that is lifted to 1; if that is 1, nothing is added
 */
record Lift(double unit) {
    static Lift above(double leastCost) {
        return new Lift(leastCost > 0 ? 1 : leastCost);
    }

    double constant() {
        return 1 - unit;
    }

    double logarithm(double cost) {
        return unit == 1 ? Math.log(cost) : Math.log1p(Math.min(cost - unit, Double.MAX_VALUE));
    }

    double cost(double logarithm) {
        return unit == 1 ? Math.exp(logarithm) : unit + Math.expm1(logarithm);
    }
}
