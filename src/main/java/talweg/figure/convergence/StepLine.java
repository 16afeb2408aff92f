package talweg.figure.convergence;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import talweg.figure.chart.Mapping;
import talweg.interval.Interval;
import talweg.search.Step.BoundsMoved;

/** A value that changes in steps. Its points are (evaluations, value), in the units of the axes. */
record StepLine(String label, Color colour, Stroke stroke, List<Point2D> points) {
    private static final int MOST_POINTS = 150;

    /**
     * Of many moves, the early ones are kept densely, since a logarithmic axis spreads them out. The last is always kept,
     * and its value is continued to {@code spent} evaluations.
     */
    static List<Point2D> sampled(
            List<BoundsMoved> moves, long spent, DoubleUnaryOperator across, ToDoubleFunction<BoundsMoved> value) {
        List<Point2D> points = IntStream.rangeClosed(0, moves.isEmpty() ? -1 : MOST_POINTS)
                .map(k -> moves.size() <= MOST_POINTS
                        ? Math.min(k, moves.size() - 1)
                        : (int) ((moves.size() - 1) * Math.pow((double) k / MOST_POINTS, 2)))
                .distinct()
                .mapToObj(moves::get)
                .<Point2D>map(move -> new Point2D.Double(
                        across.applyAsDouble((double) move.evaluations()), value.applyAsDouble(move)))
                .filter(point -> Math.abs(point.getY()) < 1e300)
                .collect(Collectors.toCollection(ArrayList::new));
        if (!points.isEmpty()) {
            points.add(new Point2D.Double(
                    across.applyAsDouble((double) spent),
                    points.get(points.size() - 1).getY()));
        }
        return points;
    }

    Interval values() {
        return points.stream().map(point -> Interval.of(point.getY())).reduce(Interval.EMPTY, Interval::hull);
    }

    /** In one piece, so that its dashes run on over short steps. */
    Shape path(Mapping mapping) {
        var path = new Path2D.Double();
        double y = mapping.nearY(points.get(0).getY());
        path.moveTo(mapping.nearX(points.get(0).getX()), y);
        for (Point2D point : points) {
            path.lineTo(mapping.nearX(point.getX()), y);
            y = mapping.nearY(point.getY());
            path.lineTo(mapping.nearX(point.getX()), y);
        }
        return path;
    }
}
