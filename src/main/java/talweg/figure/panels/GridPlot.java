package talweg.figure.panels;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.ui.RectangleInsets;
import talweg.figure.chart.FittedPlot;
import talweg.figure.chart.Frames;
import talweg.figure.chart.Marks;

/** Stands for all panels in their chart, and chooses the number of columns that suits its room. */
final class GridPlot extends Plot implements FittedPlot {
    // The narrowest frames that can be read: a plan is about 2.1 cm in a column, and a chart needs room for its
    // numbers.
    private static final double NARROWEST_PLAN = 88;
    private static final double NARROWEST_CHART = 130;

    /** A wide figure has room for more than the narrowest frames. */
    private static final double MOST_ACROSS = 5.5;

    /** A grid with an empty cell must give its frames half as much area again. */
    private static final double COST_OF_A_HOLE = Math.log(1.5);

    private final List<Panel> panels;
    private final int run;
    private final Predicate<String> shows;
    private List<Heading> headings = List.of();

    /** The panels come in runs of so many, and each run starts a new row. */
    GridPlot(List<Panel> panels, int run, Predicate<String> shows) {
        this.panels = panels;
        this.run = run;
        this.shows = shows;
    }

    void show(List<Heading> next) {
        headings = next;
    }

    @Override
    public String getPlotType() {
        return "Panels";
    }

    @Override
    public LegendItemCollection getLegendItems() {
        return SharedLegend.of(panels, shows);
    }

    @Override
    public RectangleInsets margins(Rectangle2D frame) {
        return RectangleInsets.ZERO_INSETS;
    }

    @Override
    public Rectangle2D frameIn(Rectangle2D area) {
        return bestFor(area).centredIn(area);
    }

    @Override
    public double filled(Rectangle2D frame) {
        return bestFor(frame).frames().stream().mapToDouble(Frames::area).sum();
    }

    /** The legend's symbols are as large as those in the first panel. */
    @Override
    public Marks marks(Rectangle2D frame) {
        return panels.get(0).plot().marks(bestFor(frame).frames().get(0));
    }

    /** That of the grid with the most columns whose frames can still be read. */
    @Override
    public double heightFor(double width) {
        return grids(width, Double.POSITIVE_INFINITY)
                .reduce((fewer, more) -> isLegible(more, width) ? more : fewer)
                .orElseThrow()
                .height();
    }

    @Override
    public void drawAround(Graphics2D g, Rectangle2D frame) {
        bestFor(frame).draw(g, frame);
    }

    @Override
    public void draw(Graphics2D g, Rectangle2D area, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
        drawAround(g, area);
    }

    private Grid bestFor(Rectangle2D area) {
        return grids(area.getWidth(), area.getHeight())
                .max(Comparator.comparingDouble(GridPlot::worth))
                .orElseThrow();
    }

    private static double worth(Grid grid) {
        return grid.frames().stream()
                .mapToDouble(frame -> worth(frame) - (grid.isRagged() ? COST_OF_A_HOLE : 0))
                .sum();
    }

    /** The logarithm makes a small frame count for most. A long strip is worth no more than a frame of a usual shape. */
    private static double worth(Rectangle2D frame) {
        return frame.isEmpty()
                ? 0
                : Math.log1p(Math.min(frame.getWidth(), 2.5 * frame.getHeight())
                        * Math.min(frame.getHeight(), 1.2 * frame.getWidth()));
    }

    private boolean isLegible(Grid grid, double width) {
        return IntStream.range(0, panels.size()).allMatch(k -> {
            double narrowest = panels.get(k).plot().aspect().isPresent() ? NARROWEST_PLAN : NARROWEST_CHART;
            return grid.frames().get(k).getWidth() >= Math.max(narrowest, width / MOST_ACROSS);
        });
    }

    /** By rising number of columns. A last row may be short only where a tall stack would be the other choice. */
    private Stream<Grid> grids(double width, double height) {
        int count = Grid.bodyOf(panels).size();
        boolean mayBeRagged =
                run == count && (count > 4 || panels.get(0).plot().aspect().isPresent());
        return IntStream.rangeClosed(1, run)
                .filter(columns -> run % columns == 0 || (mayBeRagged && isEven(count, columns)))
                .mapToObj(columns -> new Grid(panels, headings, columns, width, height));
    }

    /** Whether fewer columns would need more rows. */
    private static boolean isEven(int count, int columns) {
        return (columns - 1) * ((count + columns - 1) / columns) < count;
    }
}
