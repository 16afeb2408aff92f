package talweg.method.branch.prune;

import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import talweg.interval.Box;
import talweg.interval.limit.Cap;
import talweg.method.branch.core.CompiledProblem;
import talweg.method.branch.core.Node;
import talweg.method.branch.core.Reporter;
import talweg.method.branch.core.Switch;
import talweg.method.branch.core.Target;

/** Combinators that make one pruner of several. An instance serves one worker. */
public final class Pruners {
    private static final Cap MOST_ROUNDS = new Cap(6);

    /** Another round of all the tests costs about as much as a halving, so it must promise about as much. */
    private static final double SHARE_WORTH_A_ROUND = 0.6;

    private final CompiledProblem compiled;
    private final DoubleSupplier bestCost;
    private final DoubleSupplier gap;
    private final Reporter reporter;
    private final Target target;
    private long extraEffort;

    /** A node is discarded once its bound exceeds {@code bestCost}, and needs no better bound once it is within {@code gap} of it. */
    public Pruners(
            CompiledProblem compiled, DoubleSupplier bestCost, DoubleSupplier gap, Target target, Reporter reporter) {
        this.target = target;
        this.compiled = compiled;
        this.bestCost = bestCost;
        this.gap = gap;
        this.reporter = reporter;
    }

    public static Pruner inSequence(Pruner... pruners) {
        return node -> {
            for (Pruner pruner : pruners) {
                if (!pruner.prune(node)) {
                    return false;
                }
            }
            return true;
        };
    }

    public static Pruner onlyIf(Predicate<Node> wanted, Pruner pruner) {
        return unless(wanted.negate(), pruner);
    }

    public static Pruner unless(Predicate<Node> needless, Pruner pruner) {
        return node -> needless.test(node) || pruner.prune(node);
    }

    /** Sets the pruner up only when a node first comes to it. Many searches end before that. */
    public static Pruner onFirstUse(Supplier<Pruner> setUp) {
        return new Pruner() {
            private @Nullable Pruner pruner;

            @Override
            public boolean prune(Node node) {
                pruner = pruner == null ? setUp.get() : pruner;
                return pruner.prune(node);
            }
        };
    }

    /** Repeats both while the tests shrink what the contraction left, which has already gone as far as it can by itself. */
    public static Pruner untilNothingShrinks(Predicate<Node> finished, Pruner contraction, Pruner tests) {
        return node -> {
            for (int round = 0; round < MOST_ROUNDS.get(); round++) {
                if (!contraction.prune(node)) {
                    return false;
                }
                Box contracted = node.box;
                if (!tests.prune(node)) {
                    return false;
                }
                if (finished.test(node) || !node.hasShrunkFrom(contracted, SHARE_WORTH_A_ROUND)) {
                    break;
                }
            }
            return true;
        };
    }

    /** A step that removes nothing, but that later pruners or the search depend on. */
    public static Pruner step(Consumer<Node> action) {
        return node -> {
            action.accept(node);
            return true;
        };
    }

    /** Applies the pruner to every node, and shows what it did. */
    public Pruner always(NamedPruner pruner) {
        return reported(pruner, pruner.wording());
    }

    /** The same only at those depths where its recent runs have paid often enough for its price. */
    public Pruner whileItPays(Price price, NamedPruner pruner) {
        Pruner charged = inSequence(step(node -> extraEffort += price.nodes()), pruner);
        return reported(new AdaptivePruner(charged, bestCost, gap, price.leastYield()), pruner.wording());
    }

    /** Nothing, if the user has switched the test off. */
    public Pruner ifOn(Switch test, Pruner pruner) {
        return target.uses(test) ? pruner : inSequence();
    }

    /** HC4, or plain intervals if that is switched off. */
    public Pruner contraction() {
        return always(target.uses(Switch.CONTRACTION) ? new Hc4(compiled, bestCost) : new PlainBound(compiled));
    }

    /** What the costly pruners have spent so far, in nodes. */
    public long extraEffort() {
        return extraEffort;
    }

    private Pruner reported(Pruner pruner, Wording wording) {
        return node -> {
            Box before = node.box;
            boolean left = pruner.prune(node) && node.bound <= bestCost.getAsDouble() && node.roundIntegers(compiled);
            if (!left) {
                reporter.report(before, before, wording.discarded(), node.bound);
            } else if (compiled.search.isWatched() && !node.box.equals(before)) {
                reporter.report(node.box, before, wording.narrowed(), node.bound);
            }
            return left;
        };
    }
}
