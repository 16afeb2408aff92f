package talweg.figure.sketch;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.ui.RectangleInsets;
import talweg.figure.chart.Axis;
import talweg.figure.chart.FittedPlot;
import talweg.figure.chart.Frames;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Marks;
import talweg.figure.plan.LayeredPlot;
import talweg.figure.scene.SearchScene;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.search.Sketch;

/** The plots of a sketch, above or beside each other, and its formulas. Its frame is the hull of them all. */
final class SketchPlot extends Plot implements FittedPlot {
    /** A square plot may show this much more in one direction, to fill its place. */
    private static final double MOST_STRETCH = 1.6;

    /** Rows of formulas also use the margins, which are at least this wide. */
    private static final double OVERHANG = 34;

    private final SearchScene scene;
    private List<LayeredPlot> plots = List.of();
    private boolean stacked;
    private SketchFormulas formulas;
    private Optional<Box> square = Optional.empty();

    SketchPlot(SearchScene scene) {
        this.scene = scene;
        formulas = new SketchFormulas(List.of(), scene.medium);
        setNoDataMessage("The picture appears here during a run");
    }

    void show(Optional<Sketch> sketch) {
        stacked = sketch.filter(Sketch::stacked).isPresent();
        List<Sketch.Panel> panels = sketch.map(Sketch::panels).orElse(List.of());
        plots = IntStream.range(0, panels.size())
                .mapToObj(k -> plot(panels.get(k), !stacked || k == panels.size() - 1))
                .toList();
        if (stacked) {
            Axis.alignLabels(
                    plots.stream().map(plot -> (Axis) plot.getRangeAxis()).toList());
        }
        formulas = new SketchFormulas(sketch.map(Sketch::formulas).orElse(List.of()), scene.medium);
        square = plots.size() == 1 && plots.get(0).aspect().isPresent()
                ? Optional.of(plots.get(0).window())
                : Optional.empty();
    }

    /** As last drawn. */
    List<Mapping> mappings() {
        return plots.stream().flatMap(plot -> plot.mapping().stream()).toList();
    }

    @Override
    public String getPlotType() {
        return "Sketch";
    }

    @Override
    public LegendItemCollection getLegendItems() {
        Map<String, LegendItem> byLabel = new LinkedHashMap<>();
        plots.forEach(plot -> plot.legend().forEach(item -> byLabel.putIfAbsent(item.getLabel(), item)));
        var items = new LegendItemCollection();
        byLabel.values().forEach(items::add);
        return items;
    }

    @Override
    public RectangleInsets margins(Rectangle2D hull) {
        List<Rectangle2D> frames = frames(hull);
        RectangleInsets room = RectangleInsets.ZERO_INSETS;
        for (int k = 0; k < plots.size(); k++) {
            RectangleInsets own = plots.get(k).margins(frames.get(k));
            room = Frames.wider(
                    room,
                    frames.get(k).getX() < frames.get(0).getMaxX()
                            ? own
                            : new RectangleInsets(own.getTop(), 0, own.getBottom(), own.getRight()));
        }
        return room;
    }

    @Override
    public double filled(Rectangle2D hull) {
        return plots.isEmpty() ? Frames.area(hull) : area(frames(hull));
    }

    @Override
    public Marks marks(Rectangle2D hull) {
        return Marks.within(plots.isEmpty() ? hull : frames(hull).get(0));
    }

    @Override
    public double heightFor(double width) {
        double usual = FittedPlot.super.heightFor(width);
        return stacked ? 1.15 * usual : plots.size() > 1 ? 0.5 * width : Math.max(usual, formulas.height(width));
    }

    @Override
    public void draw(Graphics2D g, Rectangle2D area, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
        drawAround(g, frameIn(area));
    }

    @Override
    public void drawAround(Graphics2D g, Rectangle2D hull) {
        if (plots.isEmpty()) {
            drawNoDataMessage(g, hull);
            return;
        }
        List<Rectangle2D> frames = frames(hull);

        for (int k = 0; k < plots.size(); k++) {
            plots.get(k).drawAround(g, frames.get(k));
        }
        Rectangle2D whole = margins(hull).createOutsetRectangle(hull);
        if (hasFormulasBelow(hull)) {
            double height = formulas.heightOfRows(hull.getWidth() + OVERHANG);
            formulas.drawRows(
                    g, new Rectangle2D.Double(whole.getX(), whole.getMaxY() - height, whole.getWidth(), height));
        } else {
            double left = frames.get(frames.size() - 1).getMaxX() + gap(hull);
            formulas.draw(g, new Rectangle2D.Double(left, whole.getY(), whole.getMaxX() - left, whole.getHeight()));
        }
    }

    private LayeredPlot plot(Sketch.Panel panel, boolean withAxisBelow) {
        Axis across = Axis.typeset(panel.across(), panel.across(), scene.medium);
        across.setVisible(withAxisBelow);
        Box window = Box.of(2, i -> Axis.showable(panel.window().side(i)));
        var plot = new LayeredPlot(across, Axis.typeset(panel.up(), panel.up(), scene.medium), window, scene.medium);
        plot.add(new SketchLayer(panel.marks(), scene));
        plot.useEqualScales(!stacked && window.side(0).equals(window.side(1)));
        return plot;
    }

    /** Also gives a square plot the window that suits its frame, since its ticks and margins depend on that. */
    private List<Rectangle2D> frames(Rectangle2D hull) {
        List<Rectangle2D> frames = framesIn(hasFormulasBelow(hull) ? aboveFormulas(hull) : besideFormulas(hull));
        square.ifPresent(window -> plots.get(0).show(stretched(window, frames.get(0))));
        return frames;
    }

    /** The formulas go where they leave the plots more room. */
    private boolean hasFormulasBelow(Rectangle2D hull) {
        return !aboveFormulas(hull).isEmpty()
                && area(framesIn(aboveFormulas(hull))) > area(framesIn(besideFormulas(hull)));
    }

    private Rectangle2D aboveFormulas(Rectangle2D hull) {
        double rows = formulas.heightOfRows(hull.getWidth() + OVERHANG);
        return new Rectangle2D.Double(hull.getX(), hull.getY(), hull.getWidth(), hull.getHeight() - rows);
    }

    private Rectangle2D besideFormulas(Rectangle2D hull) {
        double column = formulas.width(hull.getWidth());
        return new Rectangle2D.Double(
                hull.getX(), hull.getY(), hull.getWidth() - (column > 0 ? column + gap(hull) : 0), hull.getHeight());
    }

    private static double area(List<Rectangle2D> frames) {
        return frames.stream().mapToDouble(Frames::area).sum();
    }

    private List<Rectangle2D> framesIn(Rectangle2D hull) {
        int count = plots.size();
        double width = hull.getWidth();
        if (stacked || (count > 1 && hull.getHeight() > MOST_STRETCH * width)) {
            // The gap holds half a tick label of each neighbour, and an axis if they do not share one.
            double gap = Marks.within(hull).between(10, 14)
                    + (stacked ? 0 : plots.get(0).margins(hull).getBottom());
            double pitch = (hull.getHeight() + gap) / count;
            return IntStream.range(0, count)
                    .mapToObj(k -> whole(
                            hull.getX(),
                            hull.getY() + k * pitch,
                            width,
                            pitch - gap,
                            plots.get(k).aspect()))
                    .toList();
        }
        if (square.isPresent()) {
            double aspect = Math.max(1 / MOST_STRETCH, Math.min(width / hull.getHeight(), MOST_STRETCH));
            return List.of(whole(hull.getX(), hull.getY(), width, hull.getHeight(), OptionalDouble.of(aspect)));
        }
        var guess = new Rectangle2D.Double(0, 0, width / count, hull.getHeight());
        double gap = gap(hull)
                + plots.stream()
                        .skip(1)
                        .mapToDouble(plot -> plot.margins(guess).getLeft() + 4)
                        .max()
                        .orElse(0);
        double pitch = (width + gap) / count;
        // A square among them sets the height of all.
        double height = plots.stream().anyMatch(plot -> plot.aspect().isPresent())
                ? Math.min(hull.getHeight(), pitch - gap)
                : hull.getHeight();
        return IntStream.range(0, count)
                .mapToObj(k -> whole(
                        hull.getX() + k * pitch,
                        Math.floor(hull.getCenterY() - height / 2),
                        pitch - gap,
                        height,
                        plots.get(k).aspect()))
                .toList();
    }

    /** The window with its scales equal in a frame that is not quite square. */
    private static Box stretched(Box window, Rectangle2D frame) {
        double side = Math.max(1, Math.min(frame.getWidth(), frame.getHeight()));
        return Box.of(2, i -> {
            double half = window.width(i) / 2 * Math.max(side, i == 0 ? frame.getWidth() : frame.getHeight()) / side;
            return new Interval(window.mid(i) - half, window.mid(i) + half);
        });
    }

    private static Rectangle2D whole(double x, double y, double width, double height, OptionalDouble aspect) {
        return Frames.largestIn(new Rectangle2D.Double(x, y, width, height), aspect);
    }

    private static double gap(Rectangle2D hull) {
        return Marks.within(hull).between(6, 24);
    }
}
