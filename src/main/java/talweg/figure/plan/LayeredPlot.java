package talweg.figure.plan;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import talweg.figure.chart.Axis;
import talweg.figure.chart.Colours;
import talweg.figure.chart.Mapping;
import talweg.interval.Box;

/** A pair of axes around a stack of layers. */
public final class LayeredPlot extends XYPlot {
    private static final double LEAST_ROOM_AT_RIGHT = 16;

    private final Axis across;
    private final Axis up;
    private final List<Layer> layers = new ArrayList<>();
    private Box window;
    private boolean equalScales;
    private @Nullable Mapping mapping;

    public LayeredPlot(Axis across, Axis up, Box window, Colours colours) {
        super(null, across, up, null);
        this.across = across;
        this.up = up;
        this.window = window;
        show(window);
        setBackgroundPaint(colours.paper());
        setOutlinePaint(colours.text());
        setOutlineStroke(new BasicStroke(0.8f));
        setAxisOffset(RectangleInsets.ZERO_INSETS);
    }

    public void add(Layer layer) {
        layers.add(layer);
    }

    /** Gives a unit the same length on both axes, so that cubes look like cubes. */
    public void useEqualScales(boolean equal) {
        equalScales = equal;
    }

    public Box window() {
        return window;
    }

    public void show(Box other) {
        window = other;
        across.show(other.side(0));
        up.show(other.side(1));
    }

    /** As last drawn. */
    public Optional<Mapping> mapping() {
        return Optional.ofNullable(mapping);
    }

    boolean hasNews() {
        return layers.stream().anyMatch(Layer::hasNews);
    }

    @Override
    public LegendItemCollection getLegendItems() {
        var items = new LegendItemCollection();
        legend().forEach(items::add);
        return items;
    }

    public List<LegendItem> legend() {
        return layers.stream().flatMap(layer -> layer.legend().stream()).toList();
    }

    @Override
    public void draw(Graphics2D g, Rectangle2D area, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
        mapping = null;
        double roomAtRight = layers.stream().mapToDouble(Layer::roomAtRight).reduce(LEAST_ROOM_AT_RIGHT, Math::max);
        setInsets(new RectangleInsets(8, 6, 2, roomAtRight), false);
        super.draw(g, equalScales ? fitted(g, area) : area, anchor, parent, info);
        mapping().ifPresent(drawn -> layers.forEach(layer -> layer.drawBeside(g, drawn)));
    }

    @Override
    public void drawAnnotations(Graphics2D g, Rectangle2D area, PlotRenderingInfo info) {
        var drawn = new Mapping(window, (Rectangle2D) area.clone());
        mapping = drawn;
        layers.forEach(layer -> layer.draw(g, drawn));
        layers.forEach(layer -> layer.drawOver(g, drawn));
    }

    /** The largest centred part of the area that leaves the data a rectangle of the window's shape. */
    private Rectangle2D fitted(Graphics2D g, Rectangle2D area) {
        Rectangle2D inner = getInsets().createInsetRectangle(area);
        Rectangle2D data = calculateAxisSpace(g, inner).shrink(inner, null);
        double aspect = Math.max(0.02, Math.min(window.width(0) / window.width(1), 50));
        double spareWidth = Math.max(0, data.getWidth() - data.getHeight() * aspect);
        double spareHeight = Math.max(0, data.getHeight() - data.getWidth() / aspect);
        return new Rectangle2D.Double(
                area.getX() + spareWidth / 2,
                area.getY() + spareHeight / 2,
                area.getWidth() - spareWidth,
                area.getHeight() - spareHeight);
    }
}
