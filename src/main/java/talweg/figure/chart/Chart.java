package talweg.figure.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import talweg.figure.Medium;
import talweg.figure.chart.page.Arrangement;
import talweg.figure.chart.page.Heading;
import talweg.figure.chart.page.PageLayout;
import talweg.figure.chart.page.Statement;
import talweg.problem.Problem;
import talweg.text.Texts;

/** What surrounds the plot of every figure: background, heading and legend. */
public final class Chart extends JFreeChart {
    private static final int LONGEST_TITLE = 200;

    public final Legend legend;
    private final Medium medium;
    private final Statement statement;
    private boolean holdsStill;

    /** {@code shows} tells which entries of the legend are switched on. */
    public <P extends Plot & FittedPlot> Chart(P plot, Problem problem, Predicate<String> shows, Medium medium) {
        super(null, Typeface.TITLE, plot, false);
        this.medium = medium;
        legend = new Legend(plot, shows, medium);
        // A figure is redrawn when its viewer decides, not at each change.
        setNotify(false);
        setBackgroundPaint(Colours.of(medium).paper());

        getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        getRenderingHints().put(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        getRenderingHints().put(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        plot.setNoDataMessageFont(Typeface.TEXT);
        plot.setNoDataMessagePaint(Colours.of(medium).quiet());
        statement = medium.style().title() ? Statement.of(problem) : Statement.NONE;
        if (medium.style().title() && !problem.title().isEmpty()) {
            showTitle(problem.title(), Typeface.TITLE);
        }
    }

    @Override
    public void draw(Graphics2D g, Rectangle2D area, @Nullable Point2D anchor, @Nullable ChartRenderingInfo info) {
        // The JavaFX canvas forgets its font, paint and stroke between frames, but its Graphics2D skips settings
        // that it thinks are in force. Values that no figure uses make it apply the next ones.
        g.setFont(Typeface.TEXT.deriveFont(1f));
        g.setPaint(Color.MAGENTA);
        g.setStroke(new BasicStroke(99));
        double scale = medium.style().magnification();
        AffineTransform before = g.getTransform();
        g.scale(scale, scale);
        var page = new Rectangle2D.Double(
                area.getX() / scale, area.getY() / scale, area.getWidth() / scale, area.getHeight() / scale);
        Shape clip = g.getClip();
        g.clip(page);
        g.addRenderingHints(getRenderingHints());
        g.setPaint(getBackgroundPaint());
        g.fill(page);
        drawParts(g, rim(page.getWidth()).createInsetRectangle(page));
        g.setClip(clip);
        g.setTransform(before);
    }

    /** The height that the figure needs at a width, both in its own units. */
    public double heightFor(double width) {
        RectangleInsets rim = rim(width);
        return rim.extendHeight(layout(legend.entries()).heightFor(rim.trimWidth(width)));
    }

    /** The texts of the lines under the heading. */
    public List<String> remarks() {
        return captions().stream()
                .map(TextTitle::getText)
                .filter(text -> !text.isBlank())
                .toList();
    }

    /** For a series of pictures: from now on the legend stays below the plot, and gives no rows back, as on screen. */
    public void holdStill() {
        holdsStill = true;
    }

    public boolean holdsStill() {
        return holdsStill;
    }

    public void showTitle(String text, Font font) {
        var title = new WrappedTitle(font, Colours.of(medium).text());
        title.show(Texts.shortened(text, LONGEST_TITLE));
        setTitle(title);
    }

    private void drawParts(Graphics2D g, Rectangle2D area) {
        List<LegendItem> entries = legend.entries();
        PageLayout layout = layout(entries);
        Arrangement parts = medium.live() || medium.part() || holdsStill
                ? layout.onScreen(area, legend.onScreen(entries, area.getWidth(), medium.live() || holdsStill))
                : layout.within(area);
        parts.drawHeading(g, area.getCenterX(), Colours.of(medium).text());
        legend.draw(
                g,
                parts.legend(),
                parts.corner(),
                medium.live() ? new Marks(1) : layout.plot().marks(parts.frame()));
        if (!parts.frame().isEmpty()) {
            layout.plot().drawAround(g, parts.frame());
        }
    }

    private List<TextTitle> captions() {
        return IntStream.range(0, getSubtitleCount())
                .mapToObj(this::getSubtitle)
                .filter(title -> title instanceof TextTitle && title.isVisible())
                .map(TextTitle.class::cast)
                .toList();
    }

    private PageLayout layout(List<LegendItem> entries) {
        var heading = new Heading(
                Optional.ofNullable(getTitle()).filter(TextTitle::isVisible), statement, captions(), medium);
        return new PageLayout(heading, (FittedPlot) getPlot(), entries, medium);
    }

    /** The blank edge. A page in print has margins of its own. */
    private RectangleInsets rim(double width) {
        return medium.live() || width > Frames.NARROW + 12
                ? new RectangleInsets(6, 6, 4, 6)
                : new RectangleInsets(1, 2, 1, 2);
    }
}
