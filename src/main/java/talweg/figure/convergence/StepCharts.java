package talweg.figure.convergence;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Marks;
import talweg.interval.Interval;
import talweg.search.Step.BoundsMoved;

/** What the charts of values against evaluations have in common. */
final class StepCharts {
    private static final int MOST_POINTS = 150;

    /** One line of such a chart. Its points are (evaluations, value), in the units of the axes. */
    record Line(String label, Color colour, Stroke stroke, List<Point2D> points) {
        Interval values() {
            return points.stream().map(point -> Interval.of(point.getY())).reduce(Interval.EMPTY, Interval::hull);
        }
    }

    private StepCharts() {}

    /**
     * Of many moves, the early ones are kept densely, since a logarithmic axis spreads them out. The last is always kept,
     * and its value is continued to {@code spent} evaluations.
     */
    static List<Point2D> points(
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

    /** Puts the lines into one of a plot's datasets, and returns their entries for the legend. */
    static List<LegendItem> show(StepPlot plot, int dataset, List<Line> lines, Predicate<String> shows) {
        var all = new XYSeriesCollection();
        var renderer = plot.steps();
        List<Line> present =
                lines.stream().filter(line -> !line.points().isEmpty()).toList();
        for (Line line : present) {
            if (shows.test(line.label())) {
                var series = new XYSeries(all.getSeriesCount(), false);
                line.points().forEach(point -> series.add(point.getX(), point.getY(), false));
                renderer.setSeriesPaint(all.getSeriesCount(), line.colour());
                renderer.setSeriesStroke(all.getSeriesCount(), line.stroke());
                all.addSeries(series);
            }
        }
        plot.setDataset(dataset, all);
        plot.setRenderer(dataset, renderer);
        return present.stream()
                .map(line -> LegendEntries.line(line.label(), line.colour(), line.stroke()))
                .toList();
    }

    /** Puts a dot at the end of each line, which is all that shows of one that began at the last evaluation. */
    static void markEnds(StepPlot plot, int dataset, List<Line> lines, Predicate<String> shows) {
        var all = new XYSeriesCollection();
        var renderer = plot.dots();
        for (Line line : lines) {
            if (!line.points().isEmpty() && shows.test(line.label())) {
                int index = all.getSeriesCount();
                Point2D end = line.points().get(line.points().size() - 1);
                var series = new XYSeries(index, false);
                series.add(end.getX(), end.getY(), false);
                // The later dot is the smaller, so that both show where the bounds meet.
                double radius = index == 0 ? 5 : 3;
                renderer.setSeriesShape(index, Marks.disc(radius));
                renderer.setSeriesPaint(index, line.colour());
                all.addSeries(series);
            }
        }
        plot.setDataset(dataset, all);
        plot.setRenderer(dataset, renderer);
    }

    static void setLegend(StepPlot plot, List<LegendItem> entries) {
        var items = new LegendItemCollection();
        entries.forEach(items::add);
        plot.setFixedLegendItems(items);
    }
}
