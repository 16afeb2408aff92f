package talweg.figure;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import talweg.formula.Expr;
import talweg.formula.IntervalEvaluator;
import talweg.formula.PointEvaluator;
import talweg.interval.Box;
import talweg.problem.Problem;

/**
 * A function to draw: a formula, or a table with its gaps filled in. One thread may use it at a time.
 *
 * @param cost the operations in one evaluation
 * @param mayHavePole tells whether the function may be unbounded in a box
 */
record Heights(ToDoubleFunction<double[]> values, int cost, Predicate<Box> mayHavePole) {
    private static final int COST_OF_A_TABLE = 20;

    static Heights of(Expr formula) {
        var values = new PointEvaluator(formula);
        var enclosures = new IntervalEvaluator(formula);
        return new Heights(values::value, values.cost() + 1, box -> {
            var range = enclosures.enclose(box);
            return range.isPartial() && !range.toInterval().isBounded();
        });
    }

    static Heights of(Problem problem) {
        return problem.table()
                .map(table -> new Heights(table::between, COST_OF_A_TABLE, box -> false))
                .orElseGet(() -> of(problem.objective()));
    }

    double at(double... point) {
        return values.applyAsDouble(point);
    }
}
