package talweg.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import talweg.problem.Problem;

/** The frame that all figures share: background, heading and legend. */
final class Charts {
    private static final int LONGEST_TITLE = 200;

    private Charts() {}

    static JFreeChart around(Plot plot) {
        var chart = new JFreeChart(null, Fonts.TITLE, plot, true) {
            @Override
            public void draw(Graphics2D g, Rectangle2D area, Point2D anchor, ChartRenderingInfo info) {
                // The JavaFX canvas forgets its pen between frames, but its Graphics2D skips settings that it thinks
                // are in force.
                g.setFont(Fonts.TEXT.deriveFont(1f));
                g.setPaint(Color.MAGENTA);
                g.setStroke(new BasicStroke(99));
                // Nothing uses the hot spots that JFreeChart would collect in the info.
                super.draw(g, area, anchor, null);
            }
        };
        // A figure is redrawn when its viewer decides, not at each change.
        chart.setNotify(false);
        chart.setBackgroundPaint(Palette.PAPER);
        chart.setPadding(new RectangleInsets(6, 6, 4, 6));
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.getRenderingHints().put(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        chart.getRenderingHints().put(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        LegendTitle legend = chart.getLegend();
        legend.setItemFont(Fonts.TEXT);
        legend.setItemPaint(Palette.TEXT);
        legend.setBackgroundPaint(null);
        legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
        return chart;
    }

    /** Heads the chart with the problem's title and its typeset goal; but on screen, those stand beside it. */
    static void head(JFreeChart chart, Problem problem, Medium medium) {
        if (medium.live()) {
            return;
        }
        String title = problem.title();
        if (!title.isEmpty()) {
            chart.setTitle(text(
                    title.length() > LONGEST_TITLE ? title.substring(0, LONGEST_TITLE) + "…" : title, Fonts.TITLE));
        }
        Problem.Typeset lines = problem.typeset();
        // A region is nothing but its constraints, so they join its line.
        List<List<String>> rows = switch (problem.goal()) {
            case REGION ->
                List.of(Stream.concat(lines.goal().stream(), lines.constraints().stream())
                        .toList());
            case LOCATE_ZERO -> List.of(lines.goal(), lines.definitions());
            default -> List.of(lines.goal(), lines.constraints());
        };
        for (List<String> row : rows) {
            if (!row.isEmpty()) {
                Latex.outline(String.join("\\quad ", row), 15)
                        .ifPresent(formula -> chart.addSubtitle(new FormulaTitle(formula)));
            }
        }
    }

    static TextTitle text(String text, Font font) {
        var title = new TextTitle(text, Fonts.ableToShow(text, font));
        title.setPaint(Palette.TEXT);
        return title;
    }
}
