package talweg.figure;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import talweg.formula.Expr;
import talweg.formula.IntervalEvaluator;
import talweg.formula.PointEvaluator;
import talweg.interval.Box;
import talweg.interval.Interval;

/** The graph of a formula in one variable. It breaks where the formula is undefined, and at poles. */
final class Graph {
    private static final int MOST_SAMPLES = 1_500;
    private static final int MOST_OPERATIONS = 300_000;

    private final Expr formula;
    private final PointEvaluator values;
    private final IntervalEvaluator enclosures;
    private final int samples;

    Graph(Expr formula) {
        this.formula = formula;
        values = new PointEvaluator(formula);
        enclosures = new IntervalEvaluator(formula);
        samples = Math.max(30, Math.min(MOST_SAMPLES, MOST_OPERATIONS / (values.cost() + 1)));
    }

    Interval heights(Interval across) {
        return worthShowing(
                positions(across)
                        .map(this::value)
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray(),
                hasPole(formula, Box.of(across)));
    }

    static boolean hasPole(Expr formula, Box box) {
        return !new IntervalEvaluator(formula).enclose(box).toInterval().isBounded();
    }

    /** All the sampled values, unless a pole would flatten the rest. */
    static Interval worthShowing(double[] sorted, boolean hasPole) {
        if (sorted.length == 0) {
            return Interval.EMPTY;
        }
        var all = new Interval(sorted[0], sorted[sorted.length - 1]);
        var most =
                Axis.showable(new Interval(sorted[sorted.length / 20], sorted[sorted.length - 1 - sorted.length / 20]));

        return hasPole ? all.intersect(new Interval(most.lo() - most.width() / 2, most.hi() + most.width() / 2)) : all;
    }

    Shape path(Mapping mapping) {
        var path = new Path2D.Double();
        double before = Double.NaN;
        for (double x : positions(mapping.window().side(0)).toArray()) {
            double y = value(x);
            if (Double.isNaN(y)) {
                before = Double.NaN;
                continue;
            }
            if (Double.isNaN(before) || mayHavePole(before, x)) {
                path.moveTo(mapping.x(x), mapping.nearY(y));
            } else {
                path.lineTo(mapping.x(x), mapping.nearY(y));
            }
            before = x;
        }
        return path;
    }

    private boolean mayHavePole(double from, double to) {
        var range = enclosures.enclose(Box.of(new Interval(from, to)));
        return range.isPartial() && !range.toInterval().isBounded();
    }

    private DoubleStream positions(Interval across) {
        return IntStream.rangeClosed(0, samples)
                .mapToDouble(k -> across.clamp(across.lo() + across.width() * k / samples));
    }

    private double value(double x) {
        return values.value(new double[] {x});
    }
}
