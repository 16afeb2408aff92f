package talweg.method.branch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import talweg.interval.limit.Cap;
import talweg.method.branch.core.Node;
import talweg.search.Search;
import talweg.search.Stop;

/**
 * The nodes of one search. Every optimizer lies in a node that is waiting, finished, stuck, a tail, or out with a worker, so once
 * the workers are back, the least bound here is a true one. Workers trade nodes in batches, to keep off each other's lock.
 */
final class Frontier {
    /** What has become of a batch: halves that wait, nodes that meet the target, nodes that never will, and tails that wait for the horizon. */
    record Examined(List<Node> waiting, List<Node> finished, List<Node> stuck, List<Node> tails) {
        static Examined none() {
            return new Examined(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    static final String OUT_OF_ROOM =
            "The boxes outgrew their room. There may be a continuum of answers; otherwise raise the setting memory.";

    // A batch is a small part of the waiting nodes, so that the search stays nearly best-first.
    private static final int LARGEST_BATCH = 24;
    private static final int WAITING_FOR_EACH_IN_A_BATCH = 64;

    private static final double BYTES_PER_NODE = 88;
    private static final double BYTES_PER_SIDE = 16;

    /** So many finished nodes mean a continuum of optimizers or roots, which no search will isolate. */
    private static final Cap MOST_FINISHED = new Cap(200_000);

    /** So many nodes that cannot be bounded mean that the tolerance is out of reach. */
    private static final Cap MOST_STUCK = new Cap(3_000);

    private static final Comparator<Node> LOWEST_FIRST =
            (a, b) -> a.bound != b.bound ? Double.compare(a.bound, b.bound) : b.depth - a.depth;

    private final Search search;
    private final double mostNodes;
    private PriorityQueue<Node> waiting = new PriorityQueue<>(LOWEST_FIRST);
    private final List<Node> tails = new ArrayList<>();
    private final List<Node> finished = new ArrayList<>();
    private final List<Node> stuck = new ArrayList<>();
    private int batchesOut;
    private boolean abandoned;
    private boolean byBreadth;
    private boolean outOfRoom;

    Frontier(int dimension, double bytes, Search search) {
        this.search = search;
        mostNodes = bytes / (BYTES_PER_NODE + BYTES_PER_SIDE * dimension);
    }

    synchronized void add(Node node) {
        waiting.add(node);
    }

    /**
     * The waiting nodes with the lowest bounds. It waits while other workers may yet bring some, and returns none when the
     * search is over: when it must stop, or the lowest bound is {@code settled}.
     */
    synchronized List<Node> take(Predicate<Node> settled) throws InterruptedException {
        while (!abandoned && !search.isInterrupted()) {
            List<Node> batch = new ArrayList<>();
            for (int room = Math.min(LARGEST_BATCH, 1 + waiting.size() / WAITING_FOR_EACH_IN_A_BATCH);
                    room > 0 && !waiting.isEmpty() && !settled.test(waiting.element());
                    room--) {
                batch.add(waiting.remove());
            }
            if (!batch.isEmpty()) {
                batchesOut++;
                return batch;
            }
            if (batchesOut == 0) {
                break;
            }
            wait();
        }
        return List.of();
    }

    synchronized void give(Examined examined, boolean isolating) {
        waiting.addAll(examined.waiting());
        finished.addAll(examined.finished());
        stuck.addAll(examined.stuck());
        tails.addAll(examined.tails());
        abandoned |= stuck.size() > MOST_STUCK.get();
        if (waiting.size() + finished.size() > mostNodes || (isolating && finished.size() > MOST_FINISHED.get())) {
            outOfRoom = true;
            search.interrupt(Stop.BUDGET);
        }
        batchesOut--;
        notifyAll();
    }

    /** After a worker's failure, whose nodes are lost: the others must not wait for them. */
    synchronized void abandon() {
        abandoned = true;
        notifyAll();
    }

    /** For a better cover of the same optimizers. */
    synchronized void replaceAll(List<Node> nodes) {
        finished.clear();
        stuck.clear();
        tails.clear();
        waiting.clear();
        waiting.addAll(nodes);
    }

    synchronized void reopenFinished() {
        reopenFinished(node -> true);
    }

    /** From here on the least halved node goes first, so that a limited effort is spread evenly. */
    synchronized void goByBreadth() {
        var reordered = new PriorityQueue<>(
                Comparator.<Node>comparingInt(node -> node.depth).thenComparing(LOWEST_FIRST));
        reordered.addAll(waiting);
        waiting = reordered;
        byBreadth = true;
    }

    synchronized void reopenFinished(Predicate<Node> wanted) {
        finished.stream().filter(wanted).forEach(waiting::add);
        finished.removeIf(wanted);
    }

    /** For nodes that met the target before it was made finer. */
    synchronized void finishWaiting() {
        finished.addAll(waiting);
        waiting.clear();
    }

    synchronized void reopenTails() {
        tails.forEach(tail -> tail.tailHalvings = 0);
        waiting.addAll(tails);
        tails.clear();
    }

    synchronized List<Node> finishedNodes() {
        return List.copyOf(finished);
    }

    synchronized int stuckCount() {
        return stuck.size();
    }

    synchronized boolean ranOutOfRoom() {
        return outOfRoom;
    }

    /** For showing progress; it is a true bound only while no batch is out. */
    synchronized double leastBound() {
        double ofWaiting = byBreadth || waiting.isEmpty() ? leastBound(waiting) : waiting.element().bound;
        return Math.min(Math.min(ofWaiting, leastBound(finished)), Math.min(leastBound(stuck), leastBound(tails)));
    }

    private static double leastBound(Collection<Node> nodes) {
        double least = Double.POSITIVE_INFINITY;
        for (Node node : nodes) {
            least = Math.min(least, node.bound);
        }
        return least;
    }

    /** Those that are neither finished nor stuck. */
    synchronized List<Node> waitingNodes() {
        List<Node> nodes = new ArrayList<>(waiting);
        nodes.addAll(tails);
        return nodes;
    }

    synchronized List<Node> otherNodes() {
        return Stream.concat(finished.stream(), stuck.stream()).toList();
    }
}
