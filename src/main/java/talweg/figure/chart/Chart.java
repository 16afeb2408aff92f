package talweg.figure.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import talweg.figure.Latex;
import talweg.figure.Medium;
import talweg.problem.Problem;
import talweg.text.Texts;

/** What surrounds the plot of every figure: background, heading and legend. */
public final class Chart extends JFreeChart {
    private static final int LONGEST_TITLE = 200;
    private static final int MOST_CONSTANTS = 6;

    public final Legend legend;
    private final Medium medium;

    /** {@code shows} tells which entries of the legend are switched on. */
    public Chart(Plot plot, Problem problem, Predicate<String> shows, Medium medium) {
        super(null, Typeface.TITLE, plot, false);
        this.medium = medium;
        legend = new Legend(plot, shows, medium);
        // A figure is redrawn when its viewer decides, not at each change.
        setNotify(false);
        setBackgroundPaint(Colours.of(medium).paper());
        setPadding(new RectangleInsets(6, 6, 4, 6));
        getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        getRenderingHints().put(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        getRenderingHints().put(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        plot.setNoDataMessageFont(Typeface.TEXT);
        plot.setNoDataMessagePaint(Colours.of(medium).quiet());
        if (medium.style().legend()) {
            addSubtitle(legend);
        }
        if (medium.style().title()) {
            addHeading(problem);
        }
    }

    @Override
    public void draw(Graphics2D g, Rectangle2D area, @Nullable Point2D anchor, @Nullable ChartRenderingInfo info) {
        // The JavaFX canvas forgets its font, paint and stroke between frames, but its Graphics2D skips settings that
        // it
        // thinks are in force. Values that no figure uses make it apply the next ones.
        g.setFont(Typeface.TEXT.deriveFont(1f));
        g.setPaint(Color.MAGENTA);
        g.setStroke(new BasicStroke(99));
        double scale = medium.style().magnification();
        AffineTransform before = g.getTransform();
        g.scale(scale, scale);
        // Nothing uses the hot spots that JFreeChart would collect in the info.
        super.draw(
                g,
                new Rectangle2D.Double(
                        area.getX() / scale, area.getY() / scale, area.getWidth() / scale, area.getHeight() / scale),
                null,
                null);
        g.setTransform(before);
    }

    /** The height that the figure needs at a width, both in its own units. */
    public double heightFor(double width) {
        return (getPlot() instanceof FittedPlot plot ? plot.heightFor(width) : 0.7 * width) + legend.neededFor(width);
    }

    public void showTitle(String text, Font font) {
        var title = new WrappedTitle(font, Colours.of(medium).text());
        title.show(Texts.shortened(text, LONGEST_TITLE));
        setTitle(title);
    }

    private void addHeading(Problem problem) {
        if (!problem.title().isEmpty()) {
            showTitle(problem.title(), Typeface.TITLE);
        }
        Problem.Typeset lines = problem.typeset();
        // A region is nothing but its constraints, and a differential equation nothing but its coefficients.
        List<List<String>> rows = switch (problem.goal()) {
            case REGION ->
                List.of(Stream.of(lines.goal().stream(), lines.constraints().stream(), constants(lines))
                        .flatMap(row -> row)
                        .toList());
            case LOCATE_ZERO -> List.of(lines.goal(), lines.definitions());
            default ->
                List.of(Stream.concat(lines.goal().stream(), constants(lines)).toList(), lines.constraints());
        };
        for (List<String> row : rows) {
            if (!row.isEmpty()) {
                Latex.outline(String.join("\\quad ", row), 15)
                        .ifPresent(formula -> addSubtitle(
                                new FormulaTitle(formula, Colours.of(medium).text())));
            }
        }
    }

    /** The first few short definitions that take no parameters, such as that of a slider's constant. */
    static Stream<String> constants(Problem.Typeset lines) {
        return lines.definitions().stream()
                .filter(line -> line.matches("[^(=]+ = .{1,30}"))
                .limit(MOST_CONSTANTS)
                .map(line -> "(" + line + ")");
    }
}
