package talweg.method.leighton;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import talweg.formula.Decimals;
import talweg.formula.Derivatives;
import talweg.formula.Expr;
import talweg.formula.IntervalEvaluator;
import talweg.formula.Polynomial;
import talweg.formula.Terms;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.interval.Register;
import talweg.problem.ZeroEquation;

/**
 * What a theorem concludes from J < 0: a zero, or else an alternative. An alternative is dropped only where it is proved
 * impossible.
 *
 * @param alternative empty if there certainly is a zero
 * @param bound for Theorem 2.2 with f = V^k, what |V| falls below
 */
record Conclusion(Optional<String> alternative, Optional<Double> bound) {
    /** An m this near to 1 counts as 1; the proof of J < 0 makes up for the rest. */
    private static final double NEARLY_ONE = 1 + 1e-9;

    static Conclusion of(ZeroEquation equation, double m) {
        Expr f = equation.f();
        Expr slope = Derivatives.gradient(f, 1).get(0);
        int power = Polynomial.of(f).map(Polynomial::purePower).orElse(0);
        List<String> alternatives = new ArrayList<>();
        if (!vanishesOnlyAtZero(f, slope)) {
            alternatives.add("f(V) = 0");
        }
        double level = m / factorFor(m);
        switch (equation.theorem()) {
            case LINEAR -> {}
            case NONLINEAR -> {
                if (power > 1) {
                    Interval root = Expr.of(level)
                            .dividedBy(Expr.of(power))
                            .pow(Expr.ONE.dividedBy(Expr.of(power - 1)))
                            .constantEnclosure();
                    // For an even power a negative V escapes the bound.
                    String size = (power % 2 == 1 ? "|V|" : "V") + " < " + Decimals.above(root.hi());
                    return new Conclusion(Optional.of(size), Optional.of(root.hi()));
                }
                if (!isNeverNegative(slope.minus(Expr.of(level)))) {
                    alternatives.add("f′(V) < m = " + Decimals.above(level));
                }
            }
            case GENERAL, ELLIPTIC -> {
                if (!isNeverNegative(equation.d().times(slope.minus(equation.d())))) {
                    alternatives.add(equation.dimension() == 1 ? "D² > D f′(V)" : "B² > B f′(V)");
                }
            }
            case FIRST_ORDER -> alternatives.add("Σ Aᵢ (g²B²V²/4 − B V G f′(V) ∂V/∂xᵢ) > 0");
        }
        return new Conclusion(
                alternatives.stream().reduce((first, second) -> first + " or " + second), Optional.empty());
    }

    /** What J's first term must be scaled by, for m to count as 1: G/m in place of G has m = 1. */
    static double factorFor(double m) {
        return m > 1 && m <= NEARLY_ONE ? m : 1;
    }

    String sentence(String place) {
        return "Every solution has a zero in " + place
                + alternative
                        .map(other -> ", or else " + other + " somewhere there")
                        .orElse("") + ".";
    }

    private static boolean vanishesOnlyAtZero(Expr f, Expr slope) {
        Interval slopes = everywhere(slope);
        return Polynomial.of(f).map(Polynomial::hasNoRootButZero).orElse(false)
                || (Polynomial.vanishes(Terms.substituted(f, i -> Expr.ZERO)) && !slopes.contains(0));
    }

    private static boolean isNeverNegative(Expr formula) {
        return Polynomial.of(formula).map(Polynomial::isNeverNegative).orElse(false)
                || everywhere(formula).lo() >= 0;
    }

    private static Interval everywhere(Expr formula) {
        Register range = new IntervalEvaluator(formula).enclose(Box.of(Interval.ENTIRE));
        return range.isPartial() ? Interval.ENTIRE : range.toInterval();
    }
}
