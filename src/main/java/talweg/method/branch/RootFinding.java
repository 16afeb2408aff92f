package talweg.method.branch;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import talweg.formula.Decimals;
import talweg.formula.Expr;
import talweg.interval.Box;
import talweg.method.branch.core.CompiledProblem;
import talweg.method.branch.core.Horizon;
import talweg.method.branch.core.Node;
import talweg.method.branch.core.Reporter;
import talweg.method.branch.core.Target;
import talweg.problem.Constraint;
import talweg.problem.Problem;
import talweg.search.Answer;
import talweg.search.Optima;
import talweg.search.Roots;
import talweg.search.Search;
import talweg.search.Settings;
import talweg.search.Solution;
import talweg.search.Step;

/** The search for roots. The equations become the constraints of a problem with no cost, all of whose feasible points are wanted. */
final class RootFinding {
    /** Roots that form a curve or a surface are covered by about this many boxes, unless the user sets a tolerance. */
    private static final double BOXES_ON_A_CONTINUUM = 2_000;

    private static final double HORIZON_MOVE = 16;

    /** With so many finished boxes and a tail still open, the roots are taken to go on for ever. */
    private static final int ENOUGH_ROOTS = 40;

    // Up to so many unproved boxes are searched again, a few times, with a limited effort.
    private static final int MOST_REFINED = 16;
    private static final int REFINEMENTS = 3;
    private static final double FINER = 64;
    private static final int NODES_FOR_A_REFINEMENT = 500;

    /** The target that the workers read, which changes only while none of them runs. */
    private static final class FinerTarget implements Supplier<Target> {
        private Target target;

        FinerTarget(Target first) {
            target = first;
        }

        void refine() {
            target = target.withWidth(target.width() / FINER);
        }

        @Override
        public Target get() {
            return target;
        }
    }

    private RootFinding() {}

    static Answer run(Problem problem, Settings settings, Search search) {
        List<Constraint> constraints = new ArrayList<>();
        problem.equations().forEach(residual -> constraints.add(new Constraint(residual, true)));
        constraints.addAll(problem.constraints());
        long freedom = problem.continuousUnknowns().length
                - constraints.stream().filter(Constraint::equality).count();
        double tolerance = settings.get(Branch.TOLERANCE);
        boolean coarse = freedom > 0 && !settings.isGiven(Branch.TOLERANCE);
        double width = coarse
                ? Math.max(tolerance, span(problem) / Math.pow(BOXES_ON_A_CONTINUUM, 1.0 / (double) freedom))
                : tolerance;
        var compiled = new CompiledProblem(problem.minimizing(Expr.ZERO, constraints, problem.variables()), search);
        var target = new FinerTarget(Branch.target(settings, 0, width));
        Reporter reporter = !search.isWatched()
                ? Reporter.SILENT
                : (box, within, reason, bound) ->
                        search.report(new Step.BoxDecided(box, within, reason.with(bound, Double.POSITIVE_INFINITY)));
        var roots = new Roots(problem, search);
        var proofs = new RootProofs(roots, search);
        var team = new Team<>(
                compiled, target.get(), horizon -> new RootWorker(compiled, target, proofs, horizon, reporter));
        team.workToTheEnd();
        team.workOutward(
                HORIZON_MOVE,
                Team.NODES_FOR_TAILS.get() + team.first.effort(),
                node -> true,
                () -> team.frontier.finishedNodes().size() < ENOUGH_ROOTS);
        if (!team.hasTail(node -> true)) {
            team.workToTheEnd();
        }

        if (roots.isSquare()) {
            separateCloseRoots(team, target, node -> !proofs.isProved(node.box));
        }
        List<Box> unexamined =
                team.frontier.waitingNodes().stream().map(node -> node.box).toList();
        List<Box> finished =
                team.frontier.otherNodes().stream().map(node -> node.box).toList();
        List<Solution> verified = proofs.solutions(finished, width, problem);
        Answer answer = roots.answer(verified, unexamined, width);
        if (team.frontier.ranOutOfRoom()) {
            return answer.withNote(Frontier.OUT_OF_ROOM);
        }
        if (!search.isInterrupted() && team.hasTail(node -> true)) {
            answer = answer.withOptima(
                            freedom <= 0 && finished.size() >= ENOUGH_ROOTS ? Optima.ENDLESS : Optima.COVERED)
                    .withNote(tailNote(problem, unexamined));
        }
        return coarse && !answer.solutions().isEmpty()
                ? answer.withNote(
                        "There are fewer equations than unknowns, so the solutions were traced only to a width of "
                                + Decimals.rounded(width, 2) + ". Set tolerance for another.")
                : answer;
    }

    /** Two simple roots may lie within the tolerance of each other, so a few unproved boxes are searched more finely. */
    private static void separateCloseRoots(Team<RootWorker> team, FinerTarget target, Predicate<Node> unproved) {
        for (int round = 0;
                round < REFINEMENTS
                        && team.frontier.waitingNodes().isEmpty()
                        && team.frontier.finishedNodes().stream()
                                        .filter(unproved)
                                        .count()
                                <= MOST_REFINED;
                round++) {
            target.refine();
            team.frontier.reopenFinished(unproved);
            team.workAlone(team.first.effort() + NODES_FOR_A_REFINEMENT);
            team.frontier.finishWaiting();
        }
    }

    /** The widest range, or as much of it as lies within the first horizon. */
    private static double span(Problem problem) {
        var horizon = new Horizon(problem);
        return IntStream.range(0, problem.dimension())
                .mapToDouble(i ->
                        problem.variables().get(i).isBounded() ? problem.box().width(i) : 2 * horizon.radius(i))
                .max()
                .orElseThrow();
    }

    private static String tailNote(Problem problem, List<Box> open) {
        int[] unbounded = IntStream.range(0, problem.dimension())
                .filter(i -> !problem.variables().get(i).isBounded())
                .toArray();
        double nearest = open.stream()
                .mapToDouble(box -> IntStream.of(unbounded)
                        .mapToDouble(i -> Math.max(box.lo(i), -box.hi(i)))
                        .max()
                        .orElse(0))
                .min()
                .orElse(0);
        return "What happens far out could not be decided, and there may be infinitely many solutions. "
                + (nearest > 0
                        ? "The search is complete where each variable without a finite range is below "
                                + Decimals.write(nearest, 3, RoundingMode.FLOOR) + " in size."
                        : "Give the variables finite ranges for a proof within them.");
    }
}
