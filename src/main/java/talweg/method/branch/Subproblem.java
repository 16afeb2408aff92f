package talweg.method.branch;

import static talweg.interval.Rounding.UP;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import talweg.interval.Box;
import talweg.interval.Boxes;
import talweg.interval.limit.Cap;
import talweg.method.branch.chain.Chain;
import talweg.method.branch.chain.ChainHost;
import talweg.method.branch.core.CompiledProblem;
import talweg.method.branch.core.Horizon;
import talweg.method.branch.core.Node;
import talweg.method.branch.core.Switch;
import talweg.method.branch.core.Target;
import talweg.method.branch.local.Escape;
import talweg.method.branch.local.UpperBound;
import talweg.problem.Problem;
import talweg.search.Argument;
import talweg.search.Reason;
import talweg.search.Reason.Fate;
import talweg.search.Search;

/** The search for the optimum of one problem that does not separate any further. */
final class Subproblem implements ChainHost {
    /** How a subproblem tells the whole problem what it is doing. Boxes and costs are the subproblem's own. */
    interface Listener {
        void decided(Box box, Box within, Reason reason, double bound, double best);

        /** The box holds a feasible point that is the best so far. */
        default void improved(Box witness) {}

        default void progressed() {}
    }

    private static final Reason OVERTAKEN = new Reason(
                    Fate.DISCARDED,
                    3,
                    "Mean-value bound",
                    "This box was bounded by {0:bound}, and the best value has since become {1}.")
            .inStage(1)
            .by("A bound from before", "\\text{bound } #0:bound, \\quad \\text{best } #1")
            .arguing(Argument.BOUND);

    /** Boxes that merge into one wider than the tolerance are searched again this often, each time more finely. */
    private static final int REFINEMENTS = 4;

    /** Roughly; the chart of the bounds has a logarithmic axis. */
    private static final int REPORTS_PER_DOUBLING = 10;

    /** Each time by three halvings. */
    private static final double FINER = 8;

    /** No bound can come nearer to the best value than a few times that value's own rounding. */
    private static final double ROUNDINGS_IN_GAP = 4;

    // The horizon moves quickly while only the value matters, and slowly once each optimizer within it costs a box.
    private static final double MOVE_FOR_VALUE = 16;
    private static final double MOVE_FOR_OPTIMIZERS = 4;

    /** With so many finished boxes, the horizon stays where it is. */
    private static final int ENOUGH_OPTIMIZERS = 5;

    /** Up to so many finished boxes are contracted once more, with the final best value. */
    private static final Cap MOST_TRIMMED = new Cap(32);

    /** A quick bound is on two variables, and as a rule is within the gap long before this. */
    private static final Cap NODES_FOR_A_QUICK_BOUND = new Cap(5_000);

    final CompiledProblem compiled;
    final UpperBound upper;
    final Search search;
    private final Listener listener;
    private final Team<OptimumWorker> team;
    private final Frontier frontier;
    private Target target;

    /** The chain's lower bound, which holds for the whole box. */
    private double floor = Double.NEGATIVE_INFINITY;

    private long nextReport;
    private boolean unbounded;

    Subproblem(Problem problem, Target target, Search search, Listener listener) {
        this.target = target;
        this.search = search;
        this.listener = listener;
        compiled = new CompiledProblem(problem, search);
        upper = new UpperBound(compiled, target.absolute(), search, listener::improved);
        team = new Team<>(compiled, target, horizon -> new OptimumWorker(this, horizon));
        frontier = team.frontier;
    }

    Target target() {
        return target;
    }

    /** Examines the whole box once, which as a rule gives a first bound on each side. */
    void begin(Optional<Box> start) {
        start.ifPresent(point -> upper.improve(point.centre(), compiled.problem.box()));
        team.workAlone(1);
    }

    /** Closes the gap and, if the target asks for it, isolates the optimizers. The other subproblems cost so much together. */
    void solve(double otherCosts) {
        target = target.beside(otherCosts);
        frontier.reopenFinished();
        if (target.uses(Switch.CHAIN) && compiled.m == 0 && upper.bound() - lowerBound() > gap()) {
            Chain.of(compiled, upper, target, this).ifPresent(chain -> frontier.replaceAll(chain.narrow()));
        }
        if (compiled.problem.isBounded()) {
            team.workToTheEnd();
        } else {
            workOnUnboundedRanges();
        }
        var escape = new Escape(compiled, upper);
        unbounded = isUnbounded(escape)
                || (lowerBound() == Double.NEGATIVE_INFINITY
                        && hasUndecidedTail()
                        && escape.fallsUntilRoundingStopsIt());
        double wanted = 2 * target.width();
        for (int round = 0;
                round < REFINEMENTS
                        && target.isolates()
                        && !unbounded
                        && !search.isInterrupted()
                        && !team.hasTail(this::isAlive)
                        && !isIsolated(mergedBoxes(), wanted);
                round++) {
            target = target.withWidth(target.width() / FINER);
            frontier.reopenFinished();
            team.workToTheEnd();
        }
        dropOvertaken();
    }

    private void workOnUnboundedRanges() {
        var escape = new Escape(compiled, upper);
        Predicate<Node> undecided = node -> !isWithinGap(node);
        BooleanSupplier lookFurther = () -> {
            if (team.hasTail(this::isAlive)) {
                escape.follow();
            }
            upper.point()
                    .filter(best -> team.hasTail(undecided))
                    .ifPresent(best -> team.horizon.keepBeyond(best.centre()));
            return !isUnbounded(escape);
        };
        if (lookFurther.getAsBoolean()) {
            team.workToTheEnd();
            team.workOutward(MOVE_FOR_VALUE, Team.NODES_FOR_TAILS.get() + team.first.effort(), undecided, lookFurther);
        }
        if (!team.hasTail(undecided) && lookFurther.getAsBoolean()) {
            team.workToTheEnd();
            if (target.isolates()) {
                lookForOptimizersOnTails(Team.NODES_FOR_TAILS.get());
            }
        }
    }

    /** Once the gap is closed: narrows the boxes that are left to the width, within so many nodes and half as many as so far. */
    void isolate(double width, long effort) {
        long most = team.first.effort() + team.first.effort() / 2 + effort;
        target = target.withWidth(width);
        frontier.goByBreadth();
        frontier.reopenFinished();
        frontier.reopenTails();
        team.workAlone(most);
        lookForOptimizersOnTails(most - team.first.effort());
        dropOvertaken();
    }

    private void lookForOptimizersOnTails(long effort) {
        team.workOutward(
                MOVE_FOR_OPTIMIZERS,
                effort,
                this::isAlive,
                () -> frontier.finishedNodes().size() < ENOUGH_OPTIMIZERS);
    }

    private boolean isUnbounded(Escape escape) {
        return lowerBound() == Double.NEGATIVE_INFINITY && escape.passesEveryBound();
    }

    /** Whether its cost was seen to pass every bound. */
    boolean isUnbounded() {
        return unbounded;
    }

    /** Whether the gap is open on a box that reaches to infinity. */
    boolean hasUndecidedTail() {
        return team.hasTail(node -> !isWithinGap(node));
    }

    Horizon horizon() {
        return team.horizon;
    }

    double gap() {
        return target.gap(upper.bound());
    }

    boolean isWithinGap(Node node) {
        return UP.subtract(upper.bound(), node.bound) <= Math.max(gap(), ROUNDINGS_IN_GAP * upper.noise());
    }

    @Override
    public double quickBound(Problem other) {
        return boundAside(other, NODES_FOR_A_QUICK_BOUND.get());
    }

    /** A lower bound on the part of this problem that lies in the frame, from a search of its own. */
    double boundWithin(Box frame) {
        return boundAside(compiled.problem.within(frame), Team.NODES_FOR_TAILS.get());
    }

    private double boundAside(Problem other, long mostNodes) {
        var aside =
                new Subproblem(other, target.forValueOnOneThread(), search, (box, within, reason, bound, best) -> {});
        aside.team.workAlone(mostNodes);
        return aside.lowerBound();
    }

    List<Box> mergedBoxes() {
        return Boxes.merged(boxes(), search::isInterrupted);
    }

    static boolean isIsolated(List<Box> merged, double width) {
        return merged.stream().allMatch(box -> box.greatestWidth() <= width);
    }

    /** At most the least cost; infinite if there is no feasible point. */
    double lowerBound() {
        return Math.min(upper.bound(), Math.max(floor, frontier.leastBound()));
    }

    @Override
    public void raiseLowerBound(double bound) {
        floor = Math.max(floor, bound);
        listener.progressed();
    }

    /** Together they hold every optimizer. */
    List<Box> boxes() {
        return nodes().stream().filter(this::isAlive).map(node -> node.box).toList();
    }

    Frontier frontier() {
        return frontier;
    }

    @Override
    public void report(Box box, Box within, Reason reason, double bound) {
        if (search.isWatched()) {
            listener.decided(box, within, reason, bound, upper.bound());
        }
    }

    /** With several threads some nodes are always out, so there is no true bound to show until the end. */
    void showProgress() {
        if (search.isWatched() && target.threads() == 1 && search.boxes() >= nextReport) {
            nextReport = search.boxes() + 1 + search.boxes() / REPORTS_PER_DOUBLING;
            listener.progressed();
        }
    }

    /** Discards the nodes that the best value has overtaken since they were bounded, and trims the rest if they are few. */
    private void dropOvertaken() {
        if (search.isInterrupted() || unbounded) {
            return;
        }
        List<Node> alive = new ArrayList<>();
        for (Node node : nodes()) {
            if (isAlive(node)) {
                alive.add(node);
            } else {
                report(node.box, node.box, OVERTAKEN, node.bound);
            }
        }
        if (alive.size() <= MOST_TRIMMED.get()) {
            alive.removeIf(node -> !team.first.trim(node));
        }
        frontier.replaceAll(alive);
    }

    private List<Node> nodes() {
        List<Node> nodes = frontier.waitingNodes();
        nodes.addAll(frontier.otherNodes());
        return nodes;
    }

    private boolean isAlive(Node node) {
        return node.bound <= upper.bound() && node.bound < Double.POSITIVE_INFINITY;
    }
}
