package talweg.method.leighton;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import talweg.formula.PointEvaluator;
import talweg.interval.Box;
import talweg.problem.ZeroEquation;
import talweg.search.Sketch.Point;

/**
 * One solution of the equation, by the classical Runge–Kutta method, for the picture only. Its state is Z = ∫D dV and the
 * flux A·D·V′, which stay smooth where D vanishes.
 */
final class Trajectory {
    private static final int STEPS = 800;

    private final PointEvaluator coefficients;
    private final PointEvaluator d;
    private final PointEvaluator f;
    private final Optional<PointEvaluator> known;
    private final boolean linearInZ;
    private final List<Double> initial;
    private final double start;
    private final Romberg rule = new Romberg(3);

    /** At a start where A vanishes, the solution that stays finite has no flux. */
    Trajectory(ZeroEquation equation, Optional<List<Double>> initial, Box range, boolean singularStart) {
        coefficients = new PointEvaluator(List.of(equation.a().get(0).get(0), equation.b(), equation.c()));
        d = new PointEvaluator(equation.d());
        f = new PointEvaluator(equation.f());
        known = equation.known().map(PointEvaluator::new);
        linearInZ = equation.d().is(1);
        start = range.lo(0);
        boolean pinched = singularStart && coefficients.value(range.at(new double[2])) < 1e-6;
        this.initial = initial.orElse(pinched ? List.of(1.0, 0.0) : List.of(0.0, 1.0));
    }

    String label() {
        return known.isPresent() ? "The given solution" : "A solution, integrated numerically";
    }

    List<Point> upTo(double end) {
        List<Point> points = new ArrayList<>();
        double step = (end - start) / STEPS;
        double[] state = {primitive(initial.get(0)), initial.get(1)};
        for (int k = 0; k <= STEPS; k++) {
            double x = start + k * step;
            points.add(new Point(x, known.isPresent() ? known.get().value(new double[] {x}) : value(state[0])));
            double[] k1 = rates(x, state, state, 0);
            double[] k2 = rates(x + step / 2, state, k1, step / 2);
            double[] k3 = rates(x + step / 2, state, k2, step / 2);
            double[] k4 = rates(x + step, state, k3, step);
            for (int i = 0; i < 2; i++) {
                state[i] += step / 6 * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]);
            }
        }
        return points;
    }

    /** Where a curve changes sign. */
    static List<Point> zeros(List<Point> curve) {
        List<Point> zeros = new ArrayList<>();
        for (int k = 1; k < curve.size(); k++) {
            Point from = curve.get(k - 1);
            Point to = curve.get(k);
            if (from.y() != 0 && from.y() * to.y() <= 0) {
                zeros.add(new Point(from.x() + (to.x() - from.x()) * from.y() / (from.y() - to.y()), 0));
            }
        }
        return zeros;
    }

    private double[] rates(double x, double[] state, double[] direction, double length) {
        double a = coefficients.value(new double[] {x});
        double flux = state[1] + length * direction[1];
        double force = f.value(new double[] {value(state[0] + length * direction[0])});
        return a > 0
                ? new double[] {flux / a, -2 * coefficients.output(1) * flux / a - coefficients.output(2) * force}
                : new double[] {Double.NaN, Double.NaN};
    }

    private double primitive(double v) {
        double sum = 0;
        for (int k = 0; k <= rule.intervals; k++) {
            sum += rule.weight(k) * d.value(new double[] {v * k / rule.intervals});
        }
        return v * sum;
    }

    /** V from Z by bisection, which takes D to keep its sign. */
    private double value(double z) {
        if (linearInZ) {
            return z;
        }
        double sign = Math.signum(primitive(1));
        double reach = 1;
        while (reach < 1e12 && (sign * primitive(-reach) > sign * z || sign * primitive(reach) < sign * z)) {
            reach *= 2;
        }
        double v = 0;
        for (int k = 1; k <= 36; k++) {
            v += Math.scalb(reach, -k) * Math.signum(sign * (z - primitive(v)));
        }
        return reach < 1e12 ? v : Double.NaN;
    }
}
