package talweg.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import talweg.formula.Expr;
import talweg.formula.IntervalEvaluator;
import talweg.formula.PointEvaluator;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.interval.Register;
import talweg.problem.Constraint;
import talweg.problem.Problem;

/**
 * The best point so far, and the upper bound that it proves on the least {@linkplain Problem#cost() cost}. A point
 * counts only if interval arithmetic shows it to be feasible, and its cost is rounded up.
 */
public final class Incumbent {
    static final Reason IMPROVED = Reason.saying("This is the best point so far: the value there is {0}.");

    private final Problem problem;
    private final Search search;

    /** The cost, and then the slack of each constraint. */
    private final IntervalEvaluator formulas;

    private final PointEvaluator cost;
    private double bound = Double.POSITIVE_INFINITY;
    private @Nullable Candidate best;

    public Incumbent(Problem problem, Search search) {
        this.problem = problem;
        this.search = search;
        List<Expr> all = new ArrayList<>(List.of(problem.cost()));
        all.addAll(problem.slacks());
        formulas = new IntervalEvaluator(all);
        cost = new PointEvaluator(problem.cost());
    }

    /** No optimum costs more than this. */
    public double bound() {
        return bound;
    }

    public Optional<Candidate> best() {
        return Optional.ofNullable(best);
    }

    /** Tries a point. Returns the enclosure of its cost, or the empty interval unless it is certainly feasible. */
    public Interval offer(double[] point) {
        Register value = formulas.enclose(problem.witnessNear(point));
        if (value.isPartial() || !constraintsHold()) {
            return Interval.EMPTY;
        }
        Interval enclosure = value.toInterval();
        if (enclosure.hi() < bound) {
            bound = enclosure.hi();
            double[] inside = problem.clamp(point);
            double plain = cost.value(inside);
            best = new Candidate(
                    Box.point(inside), problem.fromCost(Double.isFinite(plain) ? enclosure.clamp(plain) : bound));
            search.report(new Step.BestImproved(best, IMPROVED.with(best.value())));
        }
        return enclosure;
    }

    /** The enclosure of the optimum, given a lower bound on the cost. */
    public Interval enclosure(double leastCost) {
        double lower = Math.min(Math.min(leastCost, bound), Double.MAX_VALUE);
        return problem.fromCost(new Interval(lower, bound));
    }

    private boolean constraintsHold() {
        for (int k = 0; k < problem.constraints().size(); k++) {
            Constraint constraint = problem.constraints().get(k);
            Register slack = formulas.output(1 + k);
            if (slack.isPartial() || slack.lo() < 0 || (constraint.equality() && slack.hi() > 0)) {
                return false;
            }
        }
        return true;
    }
}
