package talweg.figure.space;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import talweg.figure.Medium;
import talweg.figure.chart.Axis;
import talweg.figure.chart.Colours;
import talweg.figure.chart.Formula;
import talweg.figure.chart.Lettering;
import talweg.figure.chart.Marks;
import talweg.figure.chart.Ticks;
import talweg.figure.chart.Typeface;
import talweg.interval.Box;
import talweg.interval.Interval;

/** The three back walls of a 3D view, ruled at round numbers, and its labelled axes. */
final class SpaceFrame {
    private static final double TICK_HEIGHT = 10;

    /** The text of a tick, or the name of an axis. */
    private record Label(Rectangle2D place, Consumer<Graphics2D> drawing) {}

    private final Projection view;
    private final Rectangle2D frame;
    private final Medium medium;
    private final Marks marks;
    private final Path2D lines = new Path2D.Double();
    private final List<Label> labels = new ArrayList<>();

    /** Only labels that lie wholly within the frame are drawn. */
    SpaceFrame(Projection view, List<Optional<Formula>> names, Rectangle2D frame, Medium medium) {
        this.view = view;
        this.frame = frame;
        this.medium = medium;
        marks = Marks.within(frame);
        double floor = view.setup.world().lo(2);
        boolean fromAbove = view.facesUpperEnd(2);
        double nearX = end(0, true);
        double nearY = end(1, true);
        double farX = end(0, false);
        double farY = end(1, false);
        addAxis(0, names.get(0), new double[] {farX, fromAbove ? nearY : farY, floor});
        addAxis(1, names.get(1), new double[] {fromAbove ? nearX : farX, farY, floor});
        boolean firstIsLeft = view.x(nearX, farY, floor) < view.x(farX, nearY, floor);
        addAxis(2, names.get(2), firstIsLeft ? new double[] {nearX, farY, floor} : new double[] {farX, nearY, floor});
    }

    /** All that the box and its labels cover. */
    Rectangle2D extent() {
        Box world = view.setup.world();
        Point2D middle = view.at(world.centre());
        var extent = new Rectangle2D.Double(middle.getX(), middle.getY(), 0, 0);
        for (int corner = 0; corner < 8; corner++) {
            extent.add(view.at(new double[] {end(0, corner % 2 == 0), end(1, corner % 4 < 2), end(2, corner < 4)}));
        }
        labels.forEach(label -> extent.add(label.place()));
        return extent;
    }

    void drawWalls(Graphics2D g) {
        Box world = view.setup.world();
        Colours colours = Colours.of(medium);
        g.setStroke(marks.scaled(new BasicStroke(0.8f)));
        for (int wall = 0; wall < 3; wall++) {
            for (int turn = 1; turn <= 2; turn++) {
                int ruled = (wall + turn) % 3;
                int along = (wall + 3 - turn) % 3;
                double[] point = new double[3];
                point[wall] = end(wall, false);
                Interval side = world.side(ruled);
                for (double tick : DoubleStream.concat(ticks(ruled), DoubleStream.of(side.lo(), side.hi()))
                        .toArray()) {
                    point[ruled] = tick;
                    g.setPaint(tick == side.lo() || tick == side.hi() ? colours.frame() : colours.grid());
                    g.draw(edge(point, along));
                }
            }
        }
    }

    void drawAxes(Graphics2D g) {
        marks.line(g, lines, Colours.of(medium).text(), new BasicStroke(0.9f));
        labels.stream()
                .filter(label -> medium.live() || frame.contains(label.place()))
                .forEach(label -> label.drawing().accept(g));
    }

    private void addAxis(int axis, Optional<Formula> name, double[] point) {
        Line2D line = edge(point, axis);
        double length = line.getP1().distance(line.getP2());
        if (length < marks.between(20, 60)) {
            return;
        }
        Point2D out = outward(line, axis);
        lines.append(line, false);
        double widest = 0;
        double tickLength = marks.between(2.5, 4);
        for (double tick : ticks(axis).toArray()) {
            point[axis] = tick;
            Point2D at = view.at(point);
            lines.append(new Line2D.Double(at, beside(at, out, tickLength, 0, 0)), false);
            String text = Ticks.label(tick, step(axis));
            double width = Typeface.width(text);
            widest = Math.max(widest, width);
            // The floor axes meet in a corner, where their last labels need room beside each other.
            Point2D middle = beside(at, out, 2 * tickLength, width + (axis < 2 ? 8 : 0), TICK_HEIGHT);
            add(
                    middle,
                    width + 6,
                    TICK_HEIGHT,
                    g -> Typeface.write(g, text, Typeface.TEXT, middle.getX(), middle.getY(), Lettering.Align.CENTRE));
        }
        point[axis] = view.setup.world().mid(axis);
        double clearance = marks.between(10, 18)
                + Math.abs(out.getX()) * (widest + (axis < 2 ? 4 : 0))
                + Math.abs(out.getY()) * TICK_HEIGHT;
        name.map(one -> one.legibleAt(Axis.labelSize(frame), medium.style()))
                .filter(label -> medium.live() || label.width() < frame.getWidth() / 3)
                .ifPresent(label -> addName(label, view.at(point), out, clearance));
    }

    /** Further out, if a tick's label is in the way. */
    private void addName(Formula name, Point2D at, Point2D out, double clearance) {
        for (int further = 0; further < 40; further += 2) {
            Point2D middle = beside(at, out, clearance + further, name.width(), name.height());
            if (add(
                    middle,
                    name.width(),
                    name.height(),
                    g -> name.draw(g, middle.getX(), middle.getY() - name.height() / 2, Lettering.Align.CENTRE))) {
                return;
            }
        }
    }

    /** Returns false if the label would cover an earlier one, and is left out. */
    private boolean add(Point2D middle, double width, double height, Consumer<Graphics2D> drawing) {
        var place = new Rectangle2D.Double(middle.getX() - width / 2, middle.getY() - height / 2, width, height);
        return labels.stream().noneMatch(other -> other.place().intersects(place))
                && labels.add(new Label(place, drawing));
    }

    /** The unit vector at right angles to an axis that points away from the box. */
    private Point2D outward(Line2D line, int axis) {
        double length = line.getP1().distance(line.getP2());
        double x = (line.getY2() - line.getY1()) / length;
        double y = (line.getX1() - line.getX2()) / length;
        double away = axis == 2
                ? -x
                : Math.abs(y) > 0.3 ? y : x * (line.getX1() - view.setup.area().getCenterX());
        return away > 0 ? new Point2D.Double(x, y) : new Point2D.Double(-x, -y);
    }

    /** Where the middle of something of a given size goes, to keep a gap from a point in a direction. */
    private static Point2D beside(Point2D at, Point2D out, double gap, double width, double height) {
        return new Point2D.Double(
                at.getX() + out.getX() * (gap + width / 2), at.getY() + out.getY() * (gap + height / 2));
    }

    /** The line through the point that runs the whole length of an axis. */
    private Line2D edge(double[] point, int axis) {
        double[] from = point.clone();
        double[] to = point.clone();
        from[axis] = view.setup.world().lo(axis);
        to[axis] = view.setup.world().hi(axis);
        return new Line2D.Double(view.at(from), view.at(to));
    }

    private double end(int axis, boolean near) {
        return view.facesUpperEnd(axis) == near
                ? view.setup.world().hi(axis)
                : view.setup.world().lo(axis);
    }

    /** A short axis has fewer ticks. */
    private double step(int axis) {
        Line2D line = edge(view.setup.world().centre(), axis);
        double most = medium.live()
                ? 6.5
                : Math.max(2.5, Math.min(line.getP1().distance(line.getP2()) / (axis == 2 ? 14 : 20), 6.5));
        return Ticks.step(view.setup.world().width(axis) / most);
    }

    private DoubleStream ticks(int axis) {
        Interval side = view.setup.world().side(axis);
        double step = step(axis);
        return DoubleStream.iterate(Math.ceil(side.lo() / step), k -> k + 1)
                .limit(8)
                .map(k -> k * step)
                .filter(side::contains);
    }
}
