package talweg.figure.sketch;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import talweg.figure.Figure;
import talweg.figure.Latex;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Axis;
import talweg.figure.chart.Chart;
import talweg.figure.chart.Colours;
import talweg.figure.chart.Ticks;
import talweg.figure.plan.LayeredPlot;
import talweg.figure.scene.SearchScene;
import talweg.interval.Box;
import talweg.search.Sketch;
import talweg.search.Summary;

/** The picture of a method that searches no box, and so sketches its own. */
public final class SketchFigure implements Figure {
    private static final double FORMULA_SIZE = 17;
    private static final double FORMULA_GAP = 16;
    private static final double ROOM_FOR_TICKS = 72;
    private static final double ROOM_FOR_AXIS = 42;

    private final SearchScene scene;
    private final Colours colours;
    private final JFreeChart chart;
    private Optional<Sketch> sketch = Optional.empty();
    private List<LayeredPlot> plots = List.of();

    public SketchFigure(SearchScene scene) {
        this.scene = scene;
        colours = Colours.of(scene.medium);
        chart = new Chart(new SketchPlot(), scene.problem, scene::shows, scene.medium);
    }

    @Override
    public boolean adopt(Viewpoint viewpoint) {
        return scene.adopt(viewpoint);
    }

    @Override
    public Optional<String> readoutAt(double x, double y) {
        return plots.stream()
                .flatMap(plot -> plot.mapping().stream())
                .filter(drawn -> drawn.area().contains(x, y))
                .map(drawn -> Ticks.typographic(Summary.coordinates(Box.point(drawn.across(x), drawn.up(y)))))
                .findFirst();
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public void moveTo(int cursor) {
        scene.replay.moveTo(cursor);
        sketch = scene.replay.sketch();
        plots = sketch.map(shown -> IntStream.range(0, shown.panels().size())
                        .mapToObj(k -> plot(shown, k))
                        .toList())
                .orElse(List.of());
    }

    private LayeredPlot plot(Sketch sketch, int index) {
        Sketch.Panel panel = sketch.panels().get(index);
        Axis across = Axis.typeset(panel.across(), panel.across(), colours);
        Box window = Box.of(2, i -> Axis.showable(panel.window().side(i)));
        var plot = new LayeredPlot(across, Axis.typeset(panel.up(), panel.up(), colours), window, colours);
        plot.add(new SketchLayer(panel.marks(), scene));
        if (sketch.stacked()) {
            var room = new AxisSpace();
            room.setLeft(ROOM_FOR_TICKS);
            plot.setFixedRangeAxisSpace(room);
            across.setVisible(index == sketch.panels().size() - 1);
        } else if (window.side(0).equals(window.side(1))) {
            plot.useEqualScales(true);
        }
        return plot;
    }

    private final class SketchPlot extends Plot {
        SketchPlot() {
            setNoDataMessage("The picture appears here during a run");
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
        public void draw(Graphics2D g, Rectangle2D area, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
            if (sketch.isEmpty()) {
                drawNoDataMessage(g, area);
                return;
            }
            List<String> formulas = sketch.get().formulas();
            double width = area.getWidth() * (formulas.isEmpty() ? 1 : 0.5);
            int count = plots.size();
            double height = (area.getHeight() - ROOM_FOR_AXIS) / count;
            for (int k = 0; k < count; k++) {
                var place = sketch.get().stacked()
                        ? new Rectangle2D.Double(
                                area.getX(),
                                area.getY() + k * height,
                                width,
                                height + (k == count - 1 ? ROOM_FOR_AXIS : 0))
                        : new Rectangle2D.Double(
                                area.getX() + k * width / count, area.getY(), width / count, area.getHeight());
                plots.get(k).draw(g, place, anchor, parent, info);
            }
            drawFormulas(
                    g,
                    formulas,
                    new Rectangle2D.Double(
                            area.getX() + width + 12,
                            area.getY() + 8,
                            area.getWidth() - width - 24,
                            area.getHeight() - 16));
        }

        private void drawFormulas(Graphics2D g, List<String> formulas, Rectangle2D area) {
            List<Shape> shapes = formulas.stream()
                    .flatMap(line -> Latex.outline(line, FORMULA_SIZE).stream())
                    .toList();
            double tall = shapes.stream()
                    .mapToDouble(shape -> shape.getBounds2D().getHeight() + FORMULA_GAP)
                    .sum();
            double fit = Math.min(1, area.getHeight() / tall);
            double top = area.getCenterY() - fit * tall / 2;
            g.setPaint(colours.text());
            for (Shape shape : shapes) {
                Rectangle2D size = shape.getBounds2D();
                double scale = Math.min(fit, area.getWidth() / size.getWidth());
                g.fill(new AffineTransform(
                                scale, 0, 0, scale, area.getX() - scale * size.getX(), top - scale * size.getY())
                        .createTransformedShape(shape));
                top += scale * size.getHeight() + fit * FORMULA_GAP;
            }
        }
    }
}
