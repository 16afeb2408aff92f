package talweg.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import talweg.formula.Derivatives;
import talweg.formula.Inequalities;
import talweg.formula.IntervalEvaluator;
import talweg.interval.Box;
import talweg.interval.IntervalMatrix;
import talweg.interval.Register;
import talweg.interval.limit.Cap;
import talweg.interval.limit.Checkpoint;
import talweg.problem.Problem;
import talweg.problem.Variable;
import talweg.search.Reason.Fate;
import talweg.search.Solution.Proof;

/** Turns the boxes that hold every optimizer into solutions, proving uniqueness where it can be. */
public final class Optimizers {
    private static final Cap MOST_TESTED = new Cap(1_000);
    private static final Cap MOST_VARIABLES_TESTED = new Cap(60);

    private final Problem problem;
    private final int n;

    /** The cost, its gradient, and its Hessian row by row. */
    private final IntervalEvaluator derivatives;

    private Optimizers(Problem problem) {
        this.problem = problem;
        n = problem.dimension();
        derivatives = new IntervalEvaluator(Derivatives.upToOrder(2, problem.cost(), n));
    }

    /** Reports the boxes as well. They must not touch each other. */
    public static List<Solution> of(List<Box> boxes, Problem problem, Search search, boolean testUniqueness) {
        boolean worthTesting = testUniqueness
                && boxes.size() <= MOST_TESTED.get()
                && problem.dimension() <= MOST_VARIABLES_TESTED.get()
                && !search.isInterrupted()
                && !problem.hasEqualities();
        // Where a constraint may bind, convexity of the cost proves nothing.
        var inequalities = new Inequalities(worthTesting ? problem.slacks() : List.of());
        Optional<Optimizers> test = worthTesting && boxes.stream().anyMatch(inequalities::holdsThroughout)
                ? Checkpoint.attempt(search::isInterrupted, () -> new Optimizers(problem))
                : Optional.empty();
        String optimum = problem.goal().answer();
        Reason remaining = Reason.of(
                        Fate.SOLUTION,
                        "May hold the " + optimum,
                        "No test can rule the " + optimum + " out of this box.")
                .inStage(Guide.LAST_STAGE);
        List<Solution> solutions = new ArrayList<>();
        for (Box box : boxes) {
            boolean alone = test.isPresent()
                    && !search.isInterrupted()
                    && inequalities.holdsThroughout(box)
                    && test.get().holdsAtMostOne(box);
            // A continuous function has an optimum on a closed box, so a sole box must hold it.
            solutions.add(new Solution(
                    box,
                    !alone
                            ? Proof.NONE
                            : boxes.size() == 1 && holdsAPointOfTheRanges(box, problem)
                                    ? Proof.UNIQUE
                                    : Proof.AT_MOST_ONE));
            search.report(new Step.BoxDecided(box, box, remaining.with()));
        }
        return solutions;
    }

    /** A box may lie wholly in the rounding of a range's end. */
    private static boolean holdsAPointOfTheRanges(Box box, Problem problem) {
        return IntStream.range(0, box.dimension()).allMatch(i -> {
            Variable variable = problem.variables().get(i);
            return !box.side(i).intersect(variable.inner()).isEmpty()
                    || box.side(i).contains(variable.lower())
                    || box.side(i).contains(variable.upper());
        });
    }

    /** True if the cost is strictly convex in all variables but those that its slope holds at an end of their range. */
    private boolean holdsAtMostOne(Box box) {
        // Toward infinity there need be no optimizer, and no end of a range to hold a variable.
        if (box.greatestWidth() == Double.POSITIVE_INFINITY || !derivatives.isDefinedOn(box)) {
            return false;
        }
        int[] free = IntStream.range(0, n).filter(i -> !isHeld(i, box)).toArray();
        return IntStream.of(free).noneMatch(i -> problem.variables().get(i).integer())
                && new IntervalMatrix(
                                free.length,
                                (i, j) -> derivatives
                                        .output(1 + n + free[i] * n + free[j])
                                        .toInterval())
                        .isPositiveDefinite();
    }

    private boolean isHeld(int i, Box box) {
        Variable variable = problem.variables().get(i);
        Register slope = derivatives.output(1 + i);
        return box.width(i) == 0
                || (slope.lo() > 0 && variable.touchesLower(box.side(i)))
                || (slope.hi() < 0 && variable.touchesUpper(box.side(i)));
    }
}
