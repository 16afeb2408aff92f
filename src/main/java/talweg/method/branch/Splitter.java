package talweg.method.branch;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import talweg.interval.Box;
import talweg.method.branch.core.CompiledProblem;
import talweg.method.branch.core.Horizon;
import talweg.method.branch.core.Slopes;

/** Chooses the side to halve by its smear: its width times the slopes along it, as a share of each function's total. */
final class Splitter {
    /** Between sides of equal smear, the one that is the greater share of its range wins. */
    private static final double TIE_BREAK = 1e-9;

    /** The share of its smear that a linear variable keeps. */
    private static final double LINEAR_WEIGHT = 1e-3;

    /** A side that is so much finer than another waits: a constraint of its own can give it the greatest smear for ever. */
    private static final double STARVING = 1e-4;

    /** A side whose far end is so many times its near one is halved in orders of magnitude. */
    private static final double WIDE_RATIO = 256;

    private final CompiledProblem compiled;
    private final Slopes slopes;
    private final Box whole;

    /** A variable that enters every formula linearly is settled exactly by the linear programmes, and is halved last. */
    private final boolean[] linear;

    Splitter(CompiledProblem compiled, Slopes slopes) {
        linear = compiled.linearVariables();
        this.compiled = compiled;
        this.slopes = slopes;
        whole = compiled.problem.box();
    }

    /** Sides no wider than {@code finest} are left alone. Returns −1 if that is all of them. */
    int side(Box box, double finest) {
        double[] weights = weights(box);
        double widest = greatestFineness(box, weights);
        return box.sideToHalve(i -> compiled.isInteger(i) || box.width(i) > finest
                ? (weights[i] + TIE_BREAK * share(box, i)) * (fineness(box, i) < STARVING * widest ? TIE_BREAK : 1)
                        + Double.MIN_VALUE
                : 0);
    }

    private double greatestFineness(Box box, double[] weights) {
        double greatest = 0;
        for (int i = 0; i < compiled.n; i++) {
            if (weights[i] > 0 && !linear[i] && box.canHalve(i)) {
                greatest = Math.max(greatest, fineness(box, i));
            }
        }
        return greatest;
    }

    /** The sides that can be halved, by falling smear. */
    int[] order(Box box) {
        double[] weights = weights(box);
        return IntStream.range(0, compiled.n)
                .filter(box::canHalve)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -weights[i]))
                .mapToInt(i -> i)
                .toArray();
    }

    private double[] weights(Box box) {
        double[] weights = new double[compiled.n];
        for (int k = 0; k <= compiled.m; k++) {
            if (k == 0 || slopes.mayBind(k)) {
                addShares(k, box, weights);
            }
        }
        for (int i = 0; i < compiled.n; i++) {
            weights[i] *= linear[i] ? LINEAR_WEIGHT : 1;
        }
        return weights;
    }

    /** The width beside the variable's size, for which a vast range is no measure. */
    private double fineness(Box box, int i) {
        return box.width(i) == 0
                ? 0
                : Math.min(
                        1,
                        box.width(i)
                                / Math.min(
                                        whole.width(i), Math.max(1, box.side(i).magnitude())));
    }

    /** The side's part of its range; or, if that is unbounded, of its own distance from the origin. */
    double share(Box box, int i) {
        if (!whole.side(i).isBounded()) {
            return Math.min(
                    1,
                    Math.min(box.width(i), Double.MAX_VALUE)
                            / Math.max(1, Math.min(box.side(i).magnitude(), Double.MAX_VALUE)));
        }
        return box.width(i) == 0 ? 0 : (box.hi(i) / 2 - box.lo(i) / 2) / (whole.hi(i) / 2 - whole.lo(i) / 2);
    }

    /** For a tail, the widest of its other sides that matter; −1 if there is none. */
    int sideOfTail(Box box, Horizon horizon) {
        return box.sideToHalve(
                i -> horizon.isBeyond(box, i) ? 0 : share(box, i) * (box.lo(i) < 0 && box.hi(i) > 0 ? 2 : 1));
    }

    /** Where to halve a side. One that spans many orders of magnitude of an unbounded range is halved in those. */
    double middle(Box box, int side) {
        double near = Math.max(1, Math.max(box.lo(side), -box.hi(side)));
        double far = box.side(side).magnitude();
        boolean spansOrders =
                !whole.side(side).isBounded() && far > WIDE_RATIO * near && far < Double.POSITIVE_INFINITY;
        return spansOrders ? Math.copySign(Math.sqrt(near) * Math.sqrt(far), box.mid(side)) : box.mid(side);
    }

    List<Box> parts(Box box, int side, double cut) {
        // Beyond 2⁵³ the next integer is no double, and the parts share their end like any others.
        boolean apart = compiled.isInteger(side) && Math.abs(cut) < 0x1p53;
        double last = apart ? Math.floor(cut) : cut;
        return List.of(box.with(side, box.lo(side), last), box.with(side, apart ? last + 1 : last, box.hi(side)));
    }

    /** Where slopes are unbounded, the widths of the sides that they belong to must do. */
    private void addShares(int k, Box box, double[] weights) {
        boolean bounded = slopes.isLipschitz(k, box);
        double total = 0;
        for (int i = 0; i < compiled.n; i++) {
            total += smear(k, box, i, bounded);
        }
        for (int i = 0; i < compiled.n && total > 0; i++) {
            weights[i] += total < Double.POSITIVE_INFINITY ? smear(k, box, i, bounded) / total : share(box, i);
        }
    }

    private double smear(int k, Box box, int i, boolean bounded) {
        double slope = slopes.slope(k, i).magnitude();
        return box.width(i) == 0 || slope == 0 ? 0 : bounded ? slope * box.width(i) : share(box, i);
    }
}
