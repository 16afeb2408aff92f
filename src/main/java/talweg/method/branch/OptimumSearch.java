package talweg.method.branch;

import static talweg.interval.Rounding.DOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.method.branch.core.CompiledProblem;
import talweg.method.branch.core.Target;
import talweg.problem.Problem;
import talweg.search.Answer;
import talweg.search.Explanation;
import talweg.search.Incumbent;
import talweg.search.Reason;
import talweg.search.Search;
import talweg.search.Settings;
import talweg.search.Step;

/** Solves the independent subproblems of a problem one after another, and keeps the bounds of their sum. */
final class OptimumSearch {
    private static final Reason BOUNDS = Reason.saying("The optimum lies between {0↓} and {1↑}.")
            .by("The weakest bound of a box, and the best point", "#0↓ \\le f^* \\le #1↑");
    private static final Step.Table TABLE =
            new Step.Table("Progress", List.of("Boxes", "Evaluations", "Lower bound", "Upper bound"));

    /** The effort for isolating optimizers, in entries of the Jacobian; and what a node costs beside those. Together about 0.1 s. */
    private static final long ISOLATION_EFFORT = 60_000;

    private static final long OVERHEAD_PER_NODE = 8;

    /** Each subproblem gets at least so many nodes for it. */
    private static final long LEAST_ISOLATION_NODES = 100;

    /** A loose tolerance on the value is no reason to leave the optimizers vague. */
    private static final double ISOLATION_WIDTH = 1e-6;

    /** The rest of the tolerance is kept for the rounding of their sum. */
    private static final double SHARE_FOR_SUBPROBLEMS = 0.9;

    private final Problem problem;
    private final Search search;
    private final double tolerance;
    private final double relative;
    private final Branch.Wanted wanted;
    private final List<Separation> parts;
    private final List<Subproblem> subproblems = new ArrayList<>();
    private final Incumbent incumbent;
    private final Optional<Box> start;

    /** Each subproblem's best point, once it has one. */
    private Box witness;

    OptimumSearch(Problem problem, Settings settings, Search search) {
        this.problem = problem;
        this.search = search;
        tolerance = settings.get(Branch.TOLERANCE);
        relative = settings.get(Branch.RELATIVE);
        wanted = settings.get(Branch.OPTIMIZERS);
        incumbent = new Incumbent(problem, search);
        witness = problem.box();
        parts = Separation.of(
                problem.minimizing(problem.cost(), Presolve.simplified(problem.constraints()), problem.variables()));
        start = settings.find(Branch.START)
                .map(values -> Box.point(
                        values.stream().mapToDouble(Double::doubleValue).toArray()));

        // Boxes that meet at an optimizer are merged, so each gets half the width.
        Target target = Branch.target(
                settings,
                parts.size() == 1 ? 1 : SHARE_FOR_SUBPROBLEMS / parts.size(),
                wanted == Branch.Wanted.ALL ? tolerance / 2 : Double.POSITIVE_INFINITY);
        parts.forEach(part -> subproblems.add(new Subproblem(part.problem(), target, search, new Embedding(part))));
    }

    Answer run() {
        for (int k = 0; k < parts.size(); k++) {
            subproblems.get(k).begin(start.map(parts.get(k)::taken));
        }
        offerWitness();
        for (Subproblem subproblem : subproblems) {
            subproblem.solve(costBeside(subproblem));
            if (subproblem.boxes().isEmpty()) {
                return subproblem.upper.infeasible(
                        problem.constraints().isEmpty()
                                ? problem.undefinedEverywhere()
                                : "No point meets the constraints and gives the formula a value.");
            }
        }
        offerWitness();
        // A later subproblem may have shrunk the whole cost, and with it the relative gap that an earlier one was
        // allowed.
        if (subproblems.size() > 1 && !isClose() && !search.isInterrupted()) {
            subproblems.stream()
                    .filter(subproblem -> subproblem.gap() > subproblem.target().absolute()
                            && !subproblem.isUnbounded()
                            && !subproblem.hasUndecidedTail())
                    .forEach(subproblem -> subproblem.solve(costBeside(subproblem)));
            offerWitness();
        }
        // What follows a proof of the value is a bonus, and a limit that cuts it short takes nothing from that proof.
        boolean provedInTime = isClose() && !search.isInterrupted();
        if (provedInTime && wanted == Branch.Wanted.AUTO) {
            subproblems.forEach(subproblem ->
                    subproblem.isolate(Math.min(tolerance, ISOLATION_WIDTH) / 2, isolationEffort(subproblem.compiled)));
            offerWitness();
        }
        showBounds();
        return new OptimumAnswer(problem, search, wanted, tolerance, parts, subproblems, incumbent, enclosure())
                .answer(isClose(), provedInTime && wanted != Branch.Wanted.ALL);
    }

    private double costBeside(Subproblem one) {
        double sum = 0;
        for (Subproblem other : subproblems) {
            sum += other.equals(one) ? 0 : other.upper.bound();
        }
        return sum;
    }

    private long isolationEffort(CompiledProblem compiled) {
        return Math.max(
                LEAST_ISOLATION_NODES,
                ISOLATION_EFFORT / (OVERHEAD_PER_NODE + (long) compiled.n * (1 + compiled.m)) / subproblems.size());
    }

    private boolean isClose() {
        Interval enclosure = enclosure();
        return enclosure.isBounded()
                && enclosure.width() <= Math.max(tolerance, relative * Math.abs(incumbent.bound()));
    }

    private Interval enclosure() {
        double least = 0;
        for (Subproblem subproblem : subproblems) {
            least = DOWN.add(least, Math.min(subproblem.lowerBound(), Double.MAX_VALUE));
        }
        return incumbent.enclosure(least);
    }

    private synchronized void offerWitness() {
        if (subproblems.stream().allMatch(subproblem -> subproblem.upper.point().isPresent())) {
            incumbent.offerFeasible(witness);
        }
    }

    private void showBounds() {
        if (search.isWatched()) {
            Interval bounds = enclosure();
            if (bounds.lo() >= Double.MAX_VALUE || bounds.hi() <= -Double.MAX_VALUE) {
                // Nothing feasible is left, so there is no optimum to bound.
                return;
            }
            Explanation why = BOUNDS.with(bounds.lo(), bounds.hi());
            search.report(new Step.BoundsMoved(bounds.lo(), bounds.hi(), true, search.evaluations(), why));
            search.report(new Step.RowAdded(
                    TABLE, List.of(search.boxes(), search.evaluations(), bounds.lo(), bounds.hi()), why));
        }
    }

    /** Shows a subproblem's work in the whole problem: its boxes span the other variables, and the others' best costs are added. */
    private final class Embedding implements Subproblem.Listener {
        private final Separation part;

        Embedding(Separation part) {
            this.part = part;
        }

        @Override
        public void decided(Box box, Box within, Reason reason, double bound, double best) {
            double others = subproblems.size() == 1 || !Double.isFinite(incumbent.bound() + best)
                    ? 0
                    : incumbent.bound() - best;
            Box whole = problem.box();
            search.report(new Step.BoxDecided(
                    part.placed(box, whole),
                    part.placed(within, whole),
                    reason.with(problem.fromCost(bound + others), problem.fromCost(best + others))));
        }

        @Override
        public void improved(Box better) {
            synchronized (OptimumSearch.this) {
                witness = part.placed(better, witness);
                if (search.isWatched()) {
                    offerWitness();
                }
            }
        }

        @Override
        public void progressed() {
            showBounds();
        }
    }
}
