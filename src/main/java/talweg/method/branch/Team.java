package talweg.method.branch;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import talweg.interval.Box;
import talweg.interval.limit.Cap;
import talweg.method.branch.core.CompiledProblem;
import talweg.method.branch.core.Horizon;
import talweg.method.branch.core.Node;
import talweg.method.branch.core.Target;
import talweg.method.branch.core.WorkerThreads;
import talweg.search.Search;

/** The workers of one search, and the frontier that they share. It starts with the whole box waiting. */
final class Team<W extends Worker> {
    /** Tails that so many nodes have not decided are given up, which takes about a second. */
    static final Cap NODES_FOR_TAILS = new Cap(30_000);

    /** A short search is over before other threads would have started. */
    private static final int NODES_BEFORE_HELP = 500;

    final Frontier frontier;

    /** The worker on the calling thread, which keeps what it has learnt from one call to the next. */
    final W first;

    final Horizon horizon;

    private final Search search;
    private final Function<Horizon, W> workers;

    Team(CompiledProblem compiled, Target target, Function<Horizon, W> workers) {
        this.workers = workers;
        search = compiled.search;
        horizon = new Horizon(compiled.problem);
        Box whole = compiled.problem.box();
        frontier = new Frontier(compiled.n, target.bytes(), compiled.search);
        frontier.add(new Node(whole, compiled.values.copy().enclose(whole).lo(), 0));
        first = workers.apply(horizon);
    }

    /** Works on one thread, until the search is over or the first worker's effort has reached so many nodes in all. */
    void workAlone(long mostNodes) {
        work(1, mostNodes);
    }

    void workToTheEnd() {
        workAlone(NODES_BEFORE_HELP);
        work(first.effort() < NODES_BEFORE_HELP ? 1 : first.target().threads(), Long.MAX_VALUE);
    }

    /**
     * Moves the horizon out by the factor and searches what that uncovers, again and again while {@code goOn} holds before
     * each move. It gives up once the effort is spent.
     */
    void workOutward(double factor, long effort, Predicate<Node> undecided, BooleanSupplier goOn) {
        long most = first.effort() + effort;
        while (hasTail(undecided)
                && first.effort() < most
                && !search.isInterrupted()
                && goOn.getAsBoolean()
                && horizon.moveOut(factor)) {
            frontier.reopenTails();
            workAlone(most);
        }
    }

    /** Whether such a node reaches beyond the horizon. */
    boolean hasTail(Predicate<Node> undecided) {
        return frontier.waitingNodes().stream()
                .anyMatch(node ->
                        undecided.test(node) && (horizon.hasBeyond(node.box) || horizon.crossingSide(node.box) >= 0));
    }

    private void work(int threads, long mostNodes) {
        WorkerThreads.run(
                threads,
                member -> (member == 0 ? first : workers.apply(horizon)).work(frontier, mostNodes),
                frontier::abandon);
    }
}
