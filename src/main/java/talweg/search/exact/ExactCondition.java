package talweg.search.exact;

import java.util.List;
import talweg.formula.Expr;
import talweg.formula.IntervalEvaluator;
import talweg.formula.Polynomial;
import talweg.interval.Box;
import talweg.interval.Register;

/** Decides a condition into which exact coordinates have been put. */
public final class ExactCondition {
    private ExactCondition() {}

    /** Whether the slack is certainly 0, or unless it is an equality's at least 0, throughout the box: by intervals, or else by algebra. */
    public static boolean holds(Expr slack, boolean equality, Box box) {
        Register value = new IntervalEvaluator(List.of(slack), 0).enclose(box);
        return !value.isPartial()
                && ((value.lo() >= 0 && (!equality || value.hi() <= 0))
                        || (value.contains(0) && Polynomial.vanishes(slack)));
    }
}
