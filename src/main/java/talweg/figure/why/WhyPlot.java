package talweg.figure.why;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.PlotRenderingInfo;
import talweg.figure.Medium;
import talweg.figure.chart.Axis;
import talweg.figure.chart.Colours;
import talweg.figure.chart.FramedPlot;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Palette;
import talweg.figure.chart.Tags;
import talweg.figure.chart.Ticks;
import talweg.figure.scene.BoxInks;
import talweg.figure.why.Drawing.Arrow;
import talweg.figure.why.Drawing.Band;
import talweg.figure.why.Drawing.Dot;
import talweg.figure.why.Drawing.Role;
import talweg.figure.why.Drawing.Stretch;
import talweg.formula.Typesetter;
import talweg.interval.Box;
import talweg.interval.Interval;

/** Paints a {@link Drawing} between two axes. */
final class WhyPlot extends FramedPlot {
    private static final double LEAST_STRETCH = 4;
    private static final double HATCH_GAP = 6;
    private static final double DOT = 4.5;

    private final Medium medium;
    private final Colours colours;
    private Inks inks;
    private final Predicate<String> shows;
    private Drawing drawing = new Drawing("", "", Interval.ZERO);
    private Scale across = Scale.of(Interval.ZERO);
    private Scale up = across;
    private Mapping mapping = new Mapping(Box.point(0, 0), new Rectangle2D.Double());

    WhyPlot(Medium medium, BoxInks boxes, Predicate<String> shows) {
        super(new Axis("", medium), new Axis("", medium), medium);
        this.medium = medium;
        colours = Colours.of(medium);
        this.shows = shows;
        inks = new Inks(colours, boxes);
    }

    void show(Drawing next, BoxInks boxes) {
        inks = new Inks(colours, boxes);
        drawing = next;
        Interval heights = next.heights();
        across = Scale.of(next.span);
        up = Scale.of(heights.width() > 0 ? Drawing.widened(heights, 0.14) : heights);
        boolean isWords = next.across.contains(" ");
        setDomainAxis(across.axis(isWords ? "\\text{" + next.across + "}" : Typesetter.name(next.across), medium));
        setRangeAxis(up.axis(next.up, medium));
    }

    @Override
    public LegendItemCollection getLegendItems() {
        Map<String, LegendItem> items = new LinkedHashMap<>();
        drawing.lines.forEach(line -> items.put(line.label(), entry(line.label(), line.role())));
        drawing.bands.forEach(band ->
                items.put(band.label(), band.hatched() ? hatchedEntry(band.label()) : entry(band.label(), Role.BOUND)));
        drawing.levels.forEach(level -> items.put(
                level.label(),
                LegendEntries.line(level.label(), inks.colour(level.role()), inks.strokeOfLevel(level.role()))));
        drawing.stretches.forEach(
                stretch -> items.put(stretch.label(), LegendEntries.swatch(stretch.label(), inks.of(stretch), 1)));
        drawing.uprights.forEach(upright -> items.put(upright.label(), entry(upright.label(), Role.FAINT)));
        for (Dot dot : drawing.dots) {
            Color colour = inks.colour(dot.role());
            items.put(
                    dot.label(),
                    LegendEntries.mark(dot.label(), inks.dot(dot.role(), DOT - 1), new Palette.Ink(colour, colour), 1));
        }
        var legend = new LegendItemCollection();
        items.values().forEach(legend::add);
        return legend;
    }

    @Override
    public void drawAnnotations(Graphics2D g, Rectangle2D area, PlotRenderingInfo info) {
        mapping = new Mapping(Box.of(across.shown(), up.shown()), area);
        drawing.stretches.stream()
                .filter(stretch -> shows.test(stretch.label()))
                .forEach(stretch -> paint(g, stretch));
        drawing.bands.stream().filter(band -> shows.test(band.label())).forEach(band -> paint(g, band));
        drawing.uprights.stream().filter(upright -> shows.test(upright.label())).forEach(upright -> {
            use(g, Role.FAINT);
            g.draw(new Line2D.Double(x(upright.place()), area.getMinY(), x(upright.place()), area.getMaxY()));
        });
        drawing.lines.stream().filter(line -> shows.test(line.label())).forEach(line -> {
            use(g, line.role());
            g.draw(path(line.points()));
        });
        drawing.levels.stream().filter(level -> shows.test(level.label())).forEach(level -> {
            g.setPaint(inks.colour(level.role()));
            use(g, inks.strokeOfLevel(level.role()));
            g.draw(new Line2D.Double(area.getMinX(), y(level.value()), area.getMaxX(), y(level.value())));
        });
        drawing.arrows.forEach(arrow -> paint(g, arrow));
        var tags = new Tags(area, medium);
        drawing.dots.stream().filter(dot -> shows.test(dot.label())).forEach(dot -> paint(g, dot, tags));
    }

    private void paint(Graphics2D g, Stretch stretch) {
        double left = mapping.nearX(stretch.range().lo() - across.origin());
        double right = mapping.nearX(stretch.range().hi() - across.origin());
        // A face has no width, and must be seen all the same.
        double width = Math.max(right - left, stretch.range().width() == 0 ? 2 * LEAST_STRETCH : 1);
        var shape = new Rectangle2D.Double(
                (left + right - width) / 2,
                mapping.area().getMinY() - 2,
                width,
                mapping.area().getHeight() + 4);
        inks.of(stretch).paint(g, shape, mapping.marks().scaled(new BasicStroke(1)));
    }

    private void paint(Graphics2D g, Band band) {
        if (band.hatched()) {
            g.setPaint(inks.colour(Role.BOUND));
            use(g, new BasicStroke(0.6f));
            g.draw(hatching(band));
        }
        use(g, Role.BOUND);
        g.draw(edge(band, Interval::lo));
        g.draw(edge(band, Interval::hi));
    }

    /** Hatching leaves the colour of the stretch beneath in sight. */
    private Path2D hatching(Band band) {
        var hatching = new Path2D.Double();
        double last = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < band.places().size(); k++) {
            double x = x(band.places().get(k));
            Interval values = band.values().get(k);
            if (x - last >= HATCH_GAP && !values.isEmpty()) {
                hatching.moveTo(x, mapping.nearY(values.lo() - up.origin()));
                hatching.lineTo(x, mapping.nearY(values.hi() - up.origin()));
                last = x;
            }
        }
        return hatching;
    }

    private LegendItem hatchedEntry(String label) {
        var symbol = new Path2D.Double(LegendEntries.SWATCH);
        symbol.append(new Line2D.Double(-2, -5.5, -2, 5.5), false);
        symbol.append(new Line2D.Double(2, -5.5, 2, 5.5), false);
        return LegendEntries.mark(label, symbol, new Palette.Ink(colours.paper(), inks.colour(Role.BOUND)), 1);
    }

    private Path2D edge(Band band, ToDoubleFunction<Interval> end) {
        Path2D edge = path(IntStream.range(0, band.places().size())
                .<Point2D>mapToObj(k -> new Point2D.Double(
                        band.places().get(k), end.applyAsDouble(band.values().get(k))))
                .toList());
        Rectangle2D size = edge.getBounds2D();
        if (edge.getCurrentPoint() != null && size.getWidth() == 0) {
            edge.moveTo(size.getX() - 2 * LEAST_STRETCH, size.getY());
            edge.lineTo(size.getX() + 2 * LEAST_STRETCH, size.getY());
        }
        return edge;
    }

    private void paint(Graphics2D g, Arrow arrow) {
        Point2D from = place(arrow.from());
        Point2D to = place(arrow.to());
        double head = 9 * mapping.marks().scale();
        double length = from.distance(to) - (DOT + 2) * mapping.marks().scale();
        if (length > head + 3) {
            var shape = new Path2D.Double();
            shape.moveTo(0, 0);
            shape.lineTo(length, 0);
            shape.moveTo(length - head, -0.45 * head);
            shape.lineTo(length, 0);
            shape.lineTo(length - head, 0.45 * head);
            var turn = AffineTransform.getTranslateInstance(from.getX(), from.getY());
            turn.rotate(to.getX() - from.getX(), to.getY() - from.getY());
            g.setPaint(inks.colour(Role.LEVEL));
            use(g, Palette.stroke(0, 1.6f));
            g.draw(turn.createTransformedShape(shape));
        }
    }

    private void paint(Graphics2D g, Dot dot, Tags tags) {
        Point2D at = place(dot.at());
        mapping.marks().symbol(g, inks.dot(dot.role(), DOT), at, inks.colour(dot.role()));
        if (!dot.text().isEmpty()
                && at.getY() >= mapping.area().getMinY()
                && at.getY() <= mapping.area().getMaxY()) {
            double step = tags.height();
            double y = at.getY() + (at.getY() - 1.6 * step < mapping.area().getMinY() ? step : -step);
            tags.draw(g, Ticks.typographic(dot.text()), new Point2D.Double(at.getX(), y), Palette.INK);
        }
    }

    /** It breaks at a point without a value, and at a pole, where it would jump from above the plot to below it. */
    private Path2D path(List<Point2D> points) {
        var path = new Path2D.Double();
        double last = Double.NaN;
        for (Point2D point : points) {
            double y = Double.isFinite(point.getY()) ? y(point.getY()) : Double.NaN;
            boolean jumps = Math.min(y, last) < mapping.area().getMinY()
                    && Math.max(y, last) > mapping.area().getMaxY();
            if (!Double.isNaN(y) && (Double.isNaN(last) || jumps)) {
                path.moveTo(x(point.getX()), y);
            } else if (!Double.isNaN(y)) {
                path.lineTo(x(point.getX()), y);
            }
            last = y;
        }
        return path;
    }

    private LegendItem entry(String label, Role role) {
        return LegendEntries.line(label, inks.colour(role), inks.stroke(role));
    }

    private void use(Graphics2D g, Role role) {
        g.setPaint(inks.colour(role));
        use(g, inks.stroke(role));
    }

    private void use(Graphics2D g, Stroke stroke) {
        g.setStroke(mapping.marks().scaled(stroke));
    }

    private Point2D place(Point2D point) {
        return new Point2D.Double(x(point.getX()), y(point.getY()));
    }

    private double x(double place) {
        return mapping.farX(place - across.origin());
    }

    private double y(double value) {
        return mapping.farY(value - up.origin());
    }
}
