package talweg.method.branch.local;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import talweg.formula.Expr;
import talweg.formula.Subformulas;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.interval.limit.Cap;
import talweg.method.branch.core.CompiledProblem;
import talweg.method.branch.linear.ExactElimination;
import talweg.problem.Variable;
import talweg.search.exact.ExactCondition;

/**
 * Decides feasibility in rational arithmetic, where no margin can be had: at a vertex with decimal data, at integers that
 * fill a constraint exactly, or under equalities that depend on each other. A rational is a constant {@link Expr}, whose
 * arithmetic is exact.
 */
final class ExactPoints {
    /** Exact elimination takes the cube of this in operations on long fractions. */
    private static final Cap MOST_PIVOTS = new Cap(40);

    /** How far from a coordinate to look for a short fraction, relative to its size: first for one that was meant, then for any. */
    private static final double[] REACHES = {1e-7, 1e-12};

    private final CompiledProblem compiled;
    private final Subformulas functions;

    ExactPoints(CompiledProblem compiled) {
        this.compiled = compiled;
        functions = new Subformulas(compiled.slopes);
    }

    /** Tiny boxes that each hold a feasible point near the given one. */
    Stream<Box> near(Tight tight) {
        return Arrays.stream(REACHES)
                .mapToObj(reach -> rational(tight, reach))
                .flatMap(
                        point -> witness(point).or(() -> corrected(point, tight).flatMap(this::witness)).stream());
    }

    /** Whether function k holds throughout a tiny box in which the variables that touch an end lie exactly there. */
    IntPredicate holdsAtEnds(Box box, Tight tight, int[] unknowns) {
        Expr[] point = IntStream.range(0, compiled.n)
                .mapToObj(i -> end(tight, i)
                        .filter(end -> box.side(i).equals(end.constantEnclosure())
                                && IntStream.of(unknowns).noneMatch(unknown -> unknown == i))
                        .orElseGet(() -> box.width(i) == 0 ? Expr.of(box.lo(i)) : Expr.variable(i)))
                .toArray(Expr[]::new);
        List<Expr> values = functions.substituted(1 + compiled.m, i -> point[i]);
        return k -> holds(k, values.get(k), box);
    }

    private Expr[] rational(Tight tight, double reach) {
        return IntStream.range(0, compiled.n)
                .mapToObj(i -> {
                    double x = tight.point[i];
                    double margin = reach * tight.size(i);
                    return compiled.isInteger(i) || Math.abs(x) == Double.MAX_VALUE
                            ? Expr.of(x)
                            : end(tight, i).orElseGet(() -> Expr.simplestIn(new Interval(x - margin, x + margin)));
                })
                .toArray(Expr[]::new);
    }

    private Optional<Expr> end(Tight tight, int i) {
        Variable variable = compiled.problem.variables().get(i);
        return tight.ends[i] < 0 ? variable.exactLower() : tight.ends[i] > 0 ? variable.exactUpper() : Optional.empty();
    }

    /** One exact Newton step on the tight constraints, which solves those that are linear in the variables that it moves. */
    private Optional<Expr[]> corrected(Expr[] point, Tight tight) {
        int[] tightOnes = IntStream.concat(IntStream.of(tight.equalities), IntStream.of(tight.inequalities))
                .toArray();
        int[] pivots = tight.pivots(tightOnes, i -> tight.isMobile(i) && tight.ends[i] == 0);
        int[] used =
                IntStream.range(0, pivots.length).filter(r -> pivots[r] >= 0).toArray();
        int size = used.length;
        if (size == 0 || size > MOST_PIVOTS.get()) {
            return Optional.empty();
        }
        List<Expr> values = functions.substituted(compiled.slope(compiled.m, compiled.n - 1) + 1, i -> point[i]);
        Expr[][] rows = new Expr[size][size + 1];
        for (int r = 0; r < size; r++) {
            int k = tightOnes[used[r]];
            Arrays.setAll(rows[r], c -> values.get(c == size ? k : compiled.slope(k, pivots[used[c]])));
        }
        if (!ExactElimination.diagonalize(rows)) {
            return Optional.empty();
        }
        Expr[] moved = point.clone();
        for (int r = 0; r < size; r++) {
            moved[pivots[used[r]]] = point[pivots[used[r]]].minus(rows[r][size]);
        }
        return Optional.of(moved);
    }

    private Optional<Box> witness(Expr[] point) {
        if (!IntStream.range(0, compiled.n).allMatch(i -> isInRange(i, point[i]))) {
            return Optional.empty();
        }
        Box box = Box.of(compiled.n, i -> point[i].constantEnclosure());
        List<Expr> values = functions.substituted(1 + compiled.m, i -> point[i]);
        return IntStream.rangeClosed(1, compiled.m).allMatch(k -> holds(k, values.get(k), box))
                ? Optional.of(box)
                : Optional.empty();
    }

    private boolean isInRange(int i, Expr value) {
        Variable variable = compiled.problem.variables().get(i);
        Interval enclosure = value.constantEnclosure();
        return !enclosure.isEmpty()
                && (variable.inner().contains(enclosure)
                        || variable.exactLower().filter(value::equals).isPresent()
                        || variable.exactUpper().filter(value::equals).isPresent()
                        || (variable.exactLower()
                                        .filter(end -> isNonNegative(value.minus(end)))
                                        .isPresent()
                                && variable.exactUpper()
                                        .filter(end -> isNonNegative(end.minus(value)))
                                        .isPresent()));
    }

    private static boolean isNonNegative(Expr constant) {
        return !constant.constantEnclosure().isEmpty()
                && constant.constantEnclosure().lo() >= 0;
    }

    private boolean holds(int k, Expr slack, Box box) {
        return ExactCondition.holds(slack, compiled.isEquality(k), box);
    }
}
