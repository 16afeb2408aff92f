package talweg.method.hansen;

import java.util.List;
import java.util.stream.IntStream;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.problem.Problem;
import talweg.problem.Variable;

/**
 * The paper's z = (x, u): a box that may hold minimizers, and bounds on their Lagrange multipliers. Side i of u belongs
 * to the lower end of variable i, and side n + i to its upper end. Where both are zero, the slope along i must vanish.
 *
 * @param bound at most the cost anywhere in x
 * @param depth how many halvings led here
 * @param verified whether x is proved to hold exactly one Kuhn–Tucker point
 */
record Cell(Box x, Box u, double bound, int depth, boolean verified) {
    static final Interval ANY_MULTIPLIER = new Interval(0, Double.POSITIVE_INFINITY);

    static Cell whole(Problem problem, boolean interior) {
        return new Cell(
                problem.box(),
                Box.of(2 * problem.dimension(), k -> interior ? Interval.ZERO : ANY_MULTIPLIER),
                Double.NEGATIVE_INFINITY,
                0,
                false);
    }

    /** An end that the new box does not reach has the multiplier zero. */
    Cell with(Box part, Problem problem) {
        int n = x.dimension();
        Box multipliers = Box.of(2 * n, k -> {
            Variable variable = problem.variables().get(k % n);
            boolean reached = k < n ? variable.touchesLower(part.side(k)) : variable.touchesUpper(part.side(k - n));
            return reached ? u.side(k) : Interval.ZERO;
        });
        return new Cell(part, multipliers, bound, depth, verified);
    }

    Cell withMultipliers(Box other) {
        return new Cell(x, other, bound, depth, verified);
    }

    Cell boundedBy(double least) {
        return new Cell(x, u, Math.max(bound, least), depth, verified);
    }

    Cell asVerified() {
        return new Cell(x, u, bound, depth, true);
    }

    List<Cell> halves(int side, Problem problem) {
        return x.halves(side).stream()
                .map(half -> new Cell(x, u, bound, depth + 1, false).with(half, problem))
                .toList();
    }

    /** Whether a minimizer may be held at end k by a slope that does not vanish. */
    boolean mayPressOn(int k) {
        return u.hi(k) > 0;
    }

    /** The part that lies at end k. */
    Cell face(int k, Problem problem) {
        int i = k % x.dimension();
        Variable variable = problem.variables().get(i);
        Interval side = x.side(i).intersect(k == i ? variable.lower() : variable.upper());
        return with(x.with(i, side.lo(), side.hi()), problem);
    }

    /** The variables that are neither fixed nor confined to an end. */
    int[] free(Problem problem) {
        return IntStream.range(0, x.dimension())
                .filter(i -> {
                    Variable variable = problem.variables().get(i);
                    return !variable.isFixed()
                            && !variable.lower().contains(x.side(i))
                            && !variable.upper().contains(x.side(i));
                })
                .toArray();
    }
}
