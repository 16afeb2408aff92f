package talweg.method.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import talweg.formula.Derivatives;
import talweg.formula.Expr;
import talweg.formula.IntervalEvaluator;
import talweg.formula.PointEvaluator;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.problem.Constraint;
import talweg.problem.Problem;

/**
 * The system F(z) = 0 that Newton's method solves. Its unknowns are the variables, then a slack s for each inequality,
 * which becomes s² − h = 0, and then, for an optimum, a multiplier w for each condition. F is then the gradient of the
 * Lagrangian f + Σ w·g.
 */
final class Equations {
    final Problem problem;
    final List<Expr> residuals = new ArrayList<>();

    /** The number of variables and slacks. */
    final int primal;

    final int unknowns;

    /** F, and then its Jacobian row by row. */
    private final IntervalEvaluator enclosures;

    private final PointEvaluator values;
    private final List<Expr> partials = new ArrayList<>();

    Equations(Problem problem) {
        this.problem = problem;
        List<Expr> conditions = new ArrayList<>();
        int count = problem.dimension();
        for (Constraint constraint : problem.constraints()) {
            conditions.add(
                    constraint.equality()
                            ? constraint.slack()
                            : Expr.variable(count++).pow(2).minus(constraint.slack()));
        }
        for (int i = 0; i < problem.dimension(); i++) {
            if (problem.variables().get(i).isFixed()) {
                conditions.add(Expr.variable(i).minus(Expr.of(problem.box().mid(i))));
            }
        }
        primal = count;
        if (problem.goal().isOptimization()) {
            Expr lagrangian = problem.cost();
            for (Expr condition : conditions) {
                lagrangian = lagrangian.plus(Expr.variable(count++).times(condition));
            }
            residuals.addAll(Derivatives.gradient(lagrangian, count));
        } else {
            residuals.addAll(problem.equations());
            residuals.addAll(conditions);
        }
        unknowns = count;
        residuals.forEach(residual -> partials.addAll(Derivatives.gradient(residual, unknowns)));
        // The objective comes last: ln(x) has no value where its gradient has one.
        enclosures = new IntervalEvaluator(Stream.of(residuals, partials, List.of(problem.objective()))
                .flatMap(List::stream)
                .toList());
        values = enclosures.atPoints();
    }

    /** F and its Jacobian at a point, and the problem's objective there. */
    record Sample(SimpleMatrix z, SimpleMatrix f, SimpleMatrix jacobian, double objective) {
        boolean isDefined() {
            return !z.hasUncountable()
                    && !f.hasUncountable()
                    && !jacobian.hasUncountable()
                    && Double.isFinite(objective);
        }
    }

    Sample at(SimpleMatrix z) {
        int m = residuals.size();
        values.value(z.getDDRM().getData());
        return new Sample(
                z,
                Matrices.of(m, 1, (i, j) -> values.output(i)),
                Matrices.of(m, unknowns, (i, j) -> values.output(m + i * unknowns + j)),
                values.output(m + m * unknowns));
    }

    /** The start, with slacks that fit it and the multipliers that fit it best. */
    SimpleMatrix completed(double[] start) {
        var z = new SimpleMatrix(Arrays.copyOf(start, unknowns));
        int next = start.length;
        for (Constraint constraint : problem.constraints()) {
            if (!constraint.equality()) {
                // A slack or a multiplier that is exactly 0 could never leave 0.
                z.set(next++, Math.sqrt(Math.max(0.01, new PointEvaluator(constraint.slack()).value(start))));
            }
        }
        Sample first = at(z);
        if (unknowns > primal && first.isDefined()) {
            SimpleMatrix gradients = first.jacobian().extractMatrix(0, primal, primal, unknowns);
            SimpleMatrix fitted = Matrices.invert(gradients, gradients.normF())
                    .inverse()
                    .mult(first.f().rows(0, primal));
            for (int k = primal; k < unknowns; k++) {
                z.set(k, fitted.get(k - primal) == 0 ? 1 : -fitted.get(k - primal));
            }
        }
        return z;
    }

    boolean isLinear(int row) {
        return partials.subList(row * unknowns, (row + 1) * unknowns).stream().allMatch(Expr::isConstant);
    }

    /** Whether, by intervals, every equation may hold within a distance of z. That does not depend on their scale. */
    boolean mayVanishNear(SimpleMatrix z, double distance) {
        encloseNear(z, distance);
        return IntStream.range(0, residuals.size())
                .mapToObj(row -> enclosures.output(row).toInterval())
                .allMatch(value -> value.contains(0) && value.isBounded());
    }

    /** How much an entry of the Jacobian can change within a distance of z. */
    double jacobianSpread(SimpleMatrix z, double distance) {
        encloseNear(z, distance);
        return IntStream.range(0, partials.size())
                .mapToDouble(k ->
                        enclosures.output(residuals.size() + k).toInterval().width())
                .max()
                .orElse(0);
    }

    /** The problem's own variables. */
    Box point(SimpleMatrix z) {
        return Box.point(Arrays.copyOf(z.getDDRM().getData(), problem.dimension()));
    }

    private void encloseNear(SimpleMatrix z, double distance) {
        enclosures.enclose(Box.of(unknowns, i -> Interval.of(z.get(i)).plus(new Interval(-distance, distance))));
    }
}
