package talweg.method.branch.local;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import talweg.formula.PointEvaluator;
import talweg.method.branch.core.CompiledProblem;
import talweg.problem.Variable;

/** The constraints and range ends that a nearly feasible point touches, and the constraints' slopes there. */
final class Tight {
    /** Relative to the size of a coordinate, or of the terms of a constraint. */
    private static final double NEAR = 1e-9;

    /** In a row that was scaled to a largest entry of 1, a smaller pivot is only rounding. */
    private static final double LEAST_PIVOT = 1e-10;

    /** Small beside a usual pivot, and large beside the least. */
    private static final double RELUCTANCE = 1e-5;

    final double[] point;

    /** For each variable: −1 at its lower end, 1 at its upper end, and otherwise 0. */
    final int[] ends;

    /** The functions that are equalities, and those that are tight inequalities. */
    final int[] equalities;

    final int[] inequalities;

    /** Row k − 1 holds the slopes of function k, in units of each variable's size. */
    private final double[][] slopes;

    private final double[] sizes;
    private final CompiledProblem compiled;

    Tight(CompiledProblem compiled, PointEvaluator evaluator, double[] point) {
        this.compiled = compiled;
        this.point = point.clone();
        evaluator.value(point);
        ends = new int[compiled.n];
        sizes = new double[compiled.n];
        for (int i = 0; i < compiled.n; i++) {
            Variable variable = compiled.problem.variables().get(i);
            sizes[i] = Math.min(1 + Math.abs(point[i]), variable.inner().width());
            ends[i] = point[i] - variable.lower().hi() <= NEAR * sizes[i]
                    ? -1
                    : variable.upper().lo() - point[i] <= NEAR * sizes[i] ? 1 : 0;
        }
        slopes = new double[compiled.m][compiled.n];
        for (int k = 1; k <= compiled.m; k++) {
            for (int i = 0; i < compiled.n; i++) {
                double slope = evaluator.output(compiled.slope(k, i)) * sizes[i];
                slopes[k - 1][i] = Double.isFinite(slope) ? slope : 0;
            }
        }
        equalities = IntStream.rangeClosed(1, compiled.m)
                .filter(compiled::isEquality)
                .toArray();
        inequalities = IntStream.rangeClosed(1, compiled.m)
                .filter(k -> !compiled.isEquality(k) && evaluator.output(k) <= NEAR * steepest(k))
                .toArray();
    }

    double size(int i) {
        return sizes[i];
    }

    /** Whether the variable is continuous, and has room to move. */
    boolean isMobile(int i) {
        return !compiled.isInteger(i) && sizes[i] > 0;
    }

    /** The slopes of function k along the variables that are allowed, over the steepest of them. */
    double[] row(int k, IntPredicate allowed) {
        double steepest = IntStream.range(0, compiled.n)
                .filter(allowed)
                .mapToDouble(i -> Math.abs(slopes[k - 1][i]))
                .max()
                .orElse(0);
        return IntStream.range(0, compiled.n)
                .mapToDouble(i -> steepest > 0 && allowed.test(i) ? slopes[k - 1][i] / steepest : 0)
                .toArray();
    }

    /** For each function a variable to solve it for, among those allowed; −1 where its slopes depend on those before it. */
    int[] pivots(int[] functions, IntPredicate allowed) {
        return pivots(IntStream.of(functions).mapToObj(k -> row(k, allowed)).toArray(double[][]::new));
    }

    /** The same among all variables that can move, but with those that are not {@code preferred} as a last resort. */
    int[] pivotsPreferring(int[] functions, IntPredicate preferred) {
        double[][] rows =
                IntStream.of(functions).mapToObj(k -> row(k, this::isMobile)).toArray(double[][]::new);
        for (double[] row : rows) {
            Arrays.setAll(row, i -> preferred.test(i) ? row[i] : RELUCTANCE * row[i]);
        }
        return pivots(rows);
    }

    private int[] pivots(double[][] rows) {
        int[] chosen = new int[rows.length];
        for (int r = 0; r < rows.length; r++) {
            int pivot = 0;
            for (int i = 1; i < compiled.n; i++) {
                pivot = Math.abs(rows[r][i]) > Math.abs(rows[r][pivot]) ? i : pivot;
            }
            chosen[r] = Math.abs(rows[r][pivot]) > LEAST_PIVOT ? pivot : -1;
            for (int below = r + 1; below < rows.length && chosen[r] >= 0; below++) {
                double factor = rows[below][pivot] / rows[r][pivot];
                for (int i = 0; i < compiled.n && factor != 0; i++) {
                    rows[below][i] = i == pivot ? 0 : rows[below][i] - factor * rows[r][i];
                }
            }
        }
        return chosen;
    }

    private double steepest(int k) {
        return Arrays.stream(slopes[k - 1]).map(Math::abs).max().orElse(0);
    }
}
