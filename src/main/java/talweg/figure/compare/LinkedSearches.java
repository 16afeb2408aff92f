package talweg.figure.compare;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.ui.RectangleInsets;
import talweg.figure.Comparison;
import talweg.figure.Figure;
import talweg.figure.Medium;
import talweg.figure.Navigation;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Chart;
import talweg.figure.chart.FittedPlot;
import talweg.figure.chart.Legend;
import talweg.figure.chart.Typeface;

/** The searches of a comparison side by side on the screen, each with its own legend. Zooming or panning one moves them all. */
public final class LinkedSearches implements Figure, Navigation {
    private final Comparison comparison;
    private final List<Figure> panels = new ArrayList<>();
    private final List<Rectangle2D> places = new ArrayList<>();
    private final JFreeChart chart;
    private Viewpoint viewpoint;

    public LinkedSearches(Comparison comparison, Viewpoint viewpoint, Medium medium) {
        this.comparison = comparison;
        this.viewpoint = ComparisonPanels.linked(comparison, viewpoint);
        for (Comparison.Entrant entrant : comparison.entrants()) {
            Figure panel = View.SEARCH.of(comparison.problem(), entrant.trace(), this.viewpoint, medium.forPart());
            ((Chart) panel.chart()).showTitle(ComparisonPanels.title(entrant), Typeface.TEXT.deriveFont(14f));
            panels.add(panel);
        }
        chart = new Chart(new Grid(), comparison.problem(), label -> true, medium);
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public void moveTo(int cursor) {
        for (int k = 0; k < panels.size(); k++) {
            panels.get(k).moveTo(comparison.entrants().get(k).trace().stepsWithin(cursor));
        }
    }

    @Override
    public boolean hasNews() {
        return panels.stream().anyMatch(Figure::hasNews);
    }

    @Override
    public boolean adopt(Viewpoint other) {
        viewpoint = other.withFrame(viewpoint.frame()).withFollows(false);
        return panels.stream().allMatch(panel -> panel.adopt(viewpoint));
    }

    @Override
    public Optional<String> readoutAt(double x, double y) {
        return panelAt(x, y).readoutAt(x, y);
    }

    @Override
    public Optional<String> layerAt(double x, double y) {
        return panelAt(x, y).layerAt(x, y);
    }

    @Override
    public Optional<Navigation> navigation() {
        return Optional.of(this);
    }

    @Override
    public void zoom(double x, double y, double factor) {
        moveAllLike(panelAt(x, y), view -> view.zoom(x, y, factor));
    }

    @Override
    public void drag(double dx, double dy) {
        moveAllLike(panels.get(0), view -> view.drag(dx, dy));
    }

    @Override
    public void reset() {
        moveAllLike(panels.get(0), Navigation::reset);
    }

    @Override
    public Viewpoint appliedTo(Viewpoint other) {
        return other.withWindow(viewpoint.window());
    }

    private void moveAllLike(Figure panel, Consumer<Navigation> move) {
        panel.navigation().ifPresent(move.andThen(moved -> adopt(moved.appliedTo(viewpoint))));
    }

    private Figure panelAt(double x, double y) {
        return panels.get(IntStream.range(0, places.size())
                .filter(k -> places.get(k).contains(x, y))
                .findFirst()
                .orElse(0));
    }

    private final class Grid extends Plot implements FittedPlot {
        @Override
        public String getPlotType() {
            return "Panels";
        }

        @Override
        public LegendItemCollection getLegendItems() {
            return new LegendItemCollection();
        }

        @Override
        public void draw(Graphics2D g, Rectangle2D area, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
            drawAround(g, area);
        }

        @Override
        public RectangleInsets margins(Rectangle2D frame) {
            return RectangleInsets.ZERO_INSETS;
        }

        @Override
        public void drawAround(Graphics2D g, Rectangle2D area) {
            double tall = area.getHeight();
            int count = panels.size();
            int rows = count > 2 && Math.min(area.getWidth() / 2, tall / 2) > area.getWidth() / count ? 2 : 1;
            int columns = (count + rows - 1) / rows;
            double width = area.getWidth() / columns;
            List<Legend> legends =
                    panels.stream().map(panel -> ((Chart) panel.chart()).legend).toList();
            double legendHeight = legends.stream()
                    .mapToDouble(legend -> legend.neededFor(width - 12))
                    .max()
                    .orElse(0);
            places.clear();
            for (int k = 0; k < count; k++) {
                int row = k / columns;
                places.add(new Rectangle2D.Double(
                        area.getX() + width * (k % columns), area.getY() + tall / rows * row, width, tall / rows));
                legends.get(k).reserve(legendHeight);
                panels.get(k).chart().draw(g, places.get(k));
            }
        }
    }
}
