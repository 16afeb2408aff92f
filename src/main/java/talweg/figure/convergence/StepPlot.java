package talweg.figure.convergence;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import talweg.figure.Medium;
import talweg.figure.chart.Axis;
import talweg.figure.chart.Colours;
import talweg.figure.chart.FramedPlot;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Marks;
import talweg.interval.Box;
import talweg.interval.Interval;

/** Lines of values against evaluations, on the axis at the left or on one at the right. */
final class StepPlot extends FramedPlot {
    private final boolean marksEnds;
    private final boolean onScreen;
    private List<StepLine> left = List.of();
    private List<StepLine> right = List.of();

    /** A dot at the end of a line is all that shows of one that began at the last evaluation. */
    StepPlot(Axis across, Axis up, boolean marksEnds, Medium medium) {
        super(across, up, medium);
        this.marksEnds = marksEnds;
        onScreen = medium.live();
        setDomainGridlinesVisible(false);
        setRangeGridlinePaint(Colours.of(medium).grid());
    }

    /** Lists the lines in the legend, and draws those that are switched on. */
    void show(List<StepLine> onLeft, List<StepLine> onRight, Predicate<String> shows, String whenEmpty) {
        Predicate<StepLine> present = line -> !line.points().isEmpty();
        Predicate<StepLine> drawn = present.and(line -> shows.test(line.label()));
        left = onLeft.stream().filter(drawn).toList();
        right = onRight.stream().filter(drawn).toList();
        var items = new LegendItemCollection();
        Stream.concat(onLeft.stream(), onRight.stream())
                .filter(present)
                .forEach(line -> items.add(LegendEntries.line(line.label(), line.colour(), line.stroke())));
        setFixedLegendItems(items);
        setNoDataMessage(items.getItemCount() == 0 ? whenEmpty : null);
    }

    List<StepLine> linesOnRight() {
        return right;
    }

    @Override
    public void drawAround(Graphics2D g, Rectangle2D frame) {
        setRangeGridlineStroke(Marks.within(frame).scaled(new BasicStroke(0.8f)));
        super.drawAround(g, frame);
    }

    @Override
    public void drawAnnotations(Graphics2D g, Rectangle2D frame, PlotRenderingInfo info) {
        Marks marks = Marks.within(frame);
        right.forEach(line -> marks.line(g, line.path(mapping(1, frame)), line.colour(), line.stroke()));
        Mapping mapping = mapping(0, frame);
        left.forEach(line -> marks.line(g, line.path(mapping), line.colour(), line.stroke()));
        // In the window's small chart, dots in the size for print would be specks.
        Marks dots = onScreen ? new Marks(1) : marks;
        for (int k = 0; k < left.size() && marksEnds; k++) {
            List<Point2D> points = left.get(k).points();
            Point2D end = points.get(points.size() - 1);
            // The later dot is the smaller, so that both show where the bounds meet.
            dots.symbol(
                    g,
                    Marks.disc(k == 0 ? 5 : 2.6),
                    new Point2D.Double(mapping.nearX(end.getX()), mapping.nearY(end.getY())),
                    left.get(k).colour());
        }
    }

    private Mapping mapping(int axis, Rectangle2D frame) {
        return new Mapping(Box.of(range(getDomainAxis()), range(getRangeAxis(axis))), frame);
    }

    private static Interval range(ValueAxis axis) {
        return new Interval(axis.getLowerBound(), axis.getUpperBound());
    }
}
