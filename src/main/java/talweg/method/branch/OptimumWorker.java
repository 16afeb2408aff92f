package talweg.method.branch;

import static talweg.method.branch.core.Switch.CONTRACTION;
import static talweg.method.branch.core.Switch.MEAN_VALUE;
import static talweg.method.branch.core.Switch.MONOTONICITY;
import static talweg.method.branch.core.Switch.NEWTON;
import static talweg.method.branch.core.Switch.RELAXATION;
import static talweg.method.branch.core.Switch.SECOND_ORDER;
import static talweg.method.branch.core.Switch.SHAVING;
import static talweg.method.branch.prune.Pruners.inSequence;
import static talweg.method.branch.prune.Pruners.onFirstUse;
import static talweg.method.branch.prune.Pruners.onlyIf;
import static talweg.method.branch.prune.Pruners.step;
import static talweg.method.branch.prune.Pruners.unless;
import static talweg.method.branch.prune.Pruners.untilNothingShrinks;

import java.util.stream.IntStream;
import talweg.interval.Box;
import talweg.method.branch.core.Horizon;
import talweg.method.branch.core.Node;
import talweg.method.branch.core.Target;
import talweg.method.branch.local.UpperBound;
import talweg.method.branch.prune.Convexity;
import talweg.method.branch.prune.KuhnTuckerNewton;
import talweg.method.branch.prune.LinearBound;
import talweg.method.branch.prune.MeanValueBound;
import talweg.method.branch.prune.Monotonicity;
import talweg.method.branch.prune.Price;
import talweg.method.branch.prune.Pruner;
import talweg.method.branch.prune.Pruners;
import talweg.method.branch.prune.Shaving;
import talweg.method.branch.prune.TailBound;
import talweg.method.branch.prune.TaylorBound;

/** The search for an optimum: which pruners it applies, and when a node is done with. */
final class OptimumWorker extends Worker {
    private static final Price TAYLOR_PRICE = new Price(0.12, 0);
    private static final Price NEWTON_PRICE = new Price(0.05, 0);
    private static final Price FAR_BOX_PRICE = new Price(0.3, 0);
    private static final Price RELAXATION_PRICE = new Price(0.05, 2);
    private static final Price TIGHTENING_PRICE = new Price(0.1, 2);
    private static final Price SHAVING_PRICE = new Price(0.4, 4);

    // Easy problems end before the costly pruners are set up. Without constraints or kinks, Taylor's formula usually
    // does as well.
    private static final int NODES_BEFORE_COSTLY = 10;
    private static final int SMOOTH_NODES_BEFORE_COSTLY = 5_000;

    // In so few variables, halving is cheaper than a programme for some time longer.
    private static final int FEW_VARIABLES = 4;
    private static final int FEW_VARIABLES_NODES_BEFORE_COSTLY = 250;

    /** With a share of its range below this, a side is within a few dozen doubles of a point. */
    private static final double SHARE_AT_ROUNDING = 0x1p-48;

    private final Subproblem subproblem;
    private final UpperBound upper;
    private final Pruners use;
    private final TailBound tailBound;
    private final Pruner all;
    private final Pruner cheap;

    OptimumWorker(Subproblem subproblem, Horizon horizon) {
        super(subproblem.compiled, horizon, subproblem);
        this.subproblem = subproblem;
        upper = subproblem.upper;
        use = new Pruners(compiled, upper::bound, subproblem::gap, target(), subproblem);
        tailBound = new TailBound(compiled, upper::bound);
        var meanValue = new MeanValueBound(compiled, slopes, upper::bound);
        var starts = new LocalStarts(compiled, upper, meanValue, subproblem::target);

        Pruner contraction = use.contraction();
        Pruner firstOrder = inSequence(
                step(node -> slopes.evaluate(node.box)),
                use.ifOn(MONOTONICITY, use.always(new Monotonicity(compiled, slopes))),
                target().uses(MEAN_VALUE) ? use.always(meanValue) : step(node -> meanValue.evaluateCentre(node.box)));
        Pruner betterPoint = step(node -> starts.tryIn(node.box, examined(), subproblem.isWithinGap(node)));

        long easyNodes = nodesBeforeCostly();
        Pruner costly = onlyIf(node -> examined() >= easyNodes, onFirstUse(() -> costly(starts)));
        Pruner tails = unless(this::isFinished, onFirstUse(this::onTails));
        all = untilNothingShrinks(
                this::isFinished,
                contraction,
                inSequence(firstOrder, betterPoint, secondOrder(meanValue), costly, tails));
        cheap = inSequence(contraction, firstOrder);
    }

    private Pruner secondOrder(MeanValueBound meanValue) {
        if (!TaylorBound.suits(compiled)) {
            return inSequence();
        }
        Pruner taylor = onFirstUse(() ->
                use.ifOn(SECOND_ORDER, use.whileItPays(TAYLOR_PRICE, new TaylorBound(compiled, upper, meanValue))));
        Pruner newton = onFirstUse(
                () -> use.ifOn(NEWTON, use.whileItPays(NEWTON_PRICE, new KuhnTuckerNewton(compiled, slopes))));
        return onlyIf(
                Node::isBounded,
                inSequence(
                        unless(this::isFinished, taylor),
                        onlyIf(node -> target().isolates() && !isFinished(node), newton)));
    }

    private Pruner costly(LocalStarts starts) {
        var linear = new LinearBound(compiled, upper::bound, starts::hear);
        Pruner bound = use.ifOn(RELAXATION, use.whileItPays(RELAXATION_PRICE, linear));
        Pruner tightening = use.ifOn(RELAXATION, use.whileItPays(TIGHTENING_PRICE, linear.tightening()));
        Pruner shaving = use.ifOn(
                SHAVING,
                use.ifOn(
                        CONTRACTION,
                        use.whileItPays(SHAVING_PRICE, new Shaving(compiled, upper::bound, splitter::order))));
        return inSequence(
                unless(this::isFinished, bound),
                unless(this::isFinished, tightening),
                onlyIf(node -> compiled.m > 0 && node.isBounded() && !isFinished(node), shaving));
    }

    private long nodesBeforeCostly() {
        if (compiled.m > 0) {
            return compiled.n > FEW_VARIABLES ? NODES_BEFORE_COSTLY : FEW_VARIABLES_NODES_BEFORE_COSTLY;
        }
        // The relaxation of a sum of kinks is often exact at once, and must come before the chain bound.
        return !compiled.hasKinks()
                ? SMOOTH_NODES_BEFORE_COSTLY
                : compiled.n > 2 ? 0 : FEW_VARIABLES_NODES_BEFORE_COSTLY;
    }

    private Pruner onTails() {
        Pruner convexity = use.ifOn(SECOND_ORDER, use.always(new Convexity(compiled, upper)));
        return inSequence(
                onlyIf(node -> !node.isBounded() && TaylorBound.suits(compiled), convexity),
                unless(Node::isBounded, use.always(tailBound)),
                onlyIf(node -> node.isBounded() && tailBound.suits(node), use.whileItPays(FAR_BOX_PRICE, tailBound)));
    }

    @Override
    long effort() {
        return examined() + use.extraEffort() + tailBound.effort();
    }

    /** The cheap pruners once more, for a node that is finished. Returns false if nothing is left of it. */
    boolean trim(Node node) {
        return cheap.prune(node);
    }

    @Override
    Target target() {
        return subproblem.target();
    }

    @Override
    boolean prune(Node node) {
        return all.prune(node);
    }

    @Override
    boolean isFinished(Node node) {
        return subproblem.isWithinGap(node) && isNarrow(node.box);
    }

    @Override
    boolean endsSearch(Node lowest) {
        return !target().isolates() && subproblem.isWithinGap(lowest);
    }

    @Override
    void afterBatch() {
        subproblem.showProgress();
    }

    @Override
    int sideToHalve(Node node, int stuck) {
        if (subproblem.isWithinGap(node)) {
            return splitter.side(node.box, target().width());
        }
        int side = splitter.side(node.box, 0);
        return side < 0 || isHopeless(node.box, side, stuck) ? -1 : side;
    }

    @Override
    boolean settle(Node node) {
        // A formula may be defined at single points only, such as sqrt(-x^2), and no centre need ever hit them.
        upper.offerNear(IntStream.range(0, compiled.n)
                .mapToDouble(i -> node.box.side(i).simplest())
                .toArray());
        return subproblem.isWithinGap(node);
    }

    /**
     * Halving cannot help a side that is down to rounding. Around a pole it may never help, and along a whole curve of
     * poles it would never end: so there, the more nodes are stuck already, the sooner the next one is.
     */
    private boolean isHopeless(Box box, int side, int stuck) {
        if (compiled.isInteger(side)) {
            return false;
        }
        boolean atRounding = IntStream.range(0, compiled.n)
                .anyMatch(i -> box.width(i) > 0
                        && !box.canHalve(i)
                        && !compiled.problem.variables().get(i).isFixed());
        boolean troubled = atRounding || !slopes.isLipschitz(0, box);
        return troubled && splitter.share(box, side) < SHARE_AT_ROUNDING * Math.pow(stuck + (atRounding ? 1 : 0), 4);
    }
}
