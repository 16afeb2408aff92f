package talweg.figure.plan;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import talweg.figure.Medium;
import talweg.figure.chart.Axis;
import talweg.figure.chart.FramedPlot;
import talweg.figure.chart.Frames;
import talweg.figure.chart.Mapping;
import talweg.interval.Box;

/** A pair of axes around a stack of layers. */
public final class LayeredPlot extends FramedPlot {

    private final Axis across;
    private final Axis up;
    private final List<Layer> layers = new ArrayList<>();
    private Box window;
    private boolean equalScales;
    private @Nullable Mapping mapping;

    public LayeredPlot(Axis across, Axis up, Box window, Medium medium) {
        super(across, up, medium);
        this.across = across;
        this.up = up;
        this.window = window;
        show(window);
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

    List<Rectangle2D> covered(Mapping drawn) {
        return layers.stream().flatMap(layer -> layer.covers(drawn).stream()).toList();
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
    public OptionalDouble aspect() {
        return equalScales
                ? OptionalDouble.of(Math.max(0.02, Math.min(window.width(0) / window.width(1), 50)))
                : OptionalDouble.empty();
    }

    @Override
    public RectangleInsets margins(Rectangle2D frame) {
        var placed = new Mapping(window, frame);
        double right = layers.stream()
                .mapToDouble(layer -> layer.roomAtRight(placed))
                .max()
                .orElse(0);
        return Frames.wider(super.margins(frame), new RectangleInsets(0, 0, 0, right));
    }

    @Override
    public void drawAround(Graphics2D g, Rectangle2D frame) {
        mapping = null;
        super.drawAround(g, frame);
        mapping().ifPresent(drawn -> layers.forEach(layer -> layer.drawBeside(g, drawn)));
    }

    @Override
    public void drawAnnotations(Graphics2D g, Rectangle2D area, PlotRenderingInfo info) {
        var drawn = new Mapping(window, (Rectangle2D) area.clone());
        mapping = drawn;
        layers.forEach(layer -> layer.draw(g, drawn));
        layers.forEach(layer -> layer.drawOver(g, drawn));
    }
}
