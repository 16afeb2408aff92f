package talweg.figure.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.LegendItemSource;
import org.jfree.chart.ui.RectangleEdge;
import talweg.figure.Medium;
import talweg.figure.Theme;
import talweg.figure.Viewpoint;

/** The legend. On screen its entries are the switches of their layers; in a file, those that are off are left out. */
public final class Legend extends Strip {
    public static final String GRADIENTS = "Gradients";
    public static final String HEAT_MAP = "Heat map";
    /** The heat map behind boxes, clusters or facets. Like the gradients, it starts switched off. */
    public static final String HEAT_BEHIND = "Heat map behind";

    private static final double ROW = 19;
    private static final double SYMBOL = 24;
    private static final double GAP = 12;

    private record Entry(LegendItem item, Rectangle2D place) {}

    private final LegendItemSource source;
    private final Predicate<String> shows;
    private final Medium medium;
    private List<Entry> drawn = List.of();
    private double leastHeight;
    private double lastWidth;
    private double lastHeight;

    Legend(LegendItemSource source, Predicate<String> shows, Medium medium) {
        this.source = source;
        this.shows = shows;
        this.medium = medium;
        setPosition(RectangleEdge.BOTTOM);
    }

    /** A layer's name is its label without the count or the number that changes during a run. */
    public static String nameOf(String label) {
        return label.replaceFirst(" \\(.*\\)$|(?<=^Level) .*", "");
    }

    /** A label without the number of boxes or points at its end. */
    public static String withoutCount(String label) {
        return label.replaceFirst(" \\([0-9,]+\\)$", "");
    }

    /** Whether the layer with this label is switched on. */
    public static boolean shows(Viewpoint viewpoint, String label) {
        if (label.equals(GRADIENTS)) {
            return viewpoint.gradients();
        }
        if (label.equals(HEAT_BEHIND)) {
            return viewpoint.heatMap() && shows(viewpoint, HEAT_MAP);
        }
        return viewpoint.hidden().isEmpty() || !viewpoint.hidden().contains(nameOf(label));
    }

    /** Keeps room for more rows, so that figures side by side have plots of one size. */
    public void reserve(double height) {
        leastHeight = height;
    }

    public Optional<String> layerAt(double x, double y) {
        return drawn.stream()
                .filter(entry -> entry.place().contains(x, y))
                .map(entry -> nameOf(entry.item().getLabel()))
                .findFirst();
    }

    public double neededFor(double width) {
        return ROW * rows(width).size() + 2;
    }

    @Override
    double heightFor(double width) {
        // On screen it keeps the rows that it once needed, or the plot would jump, and be painted anew, as entries go.
        boolean keepsRows = medium.live() && width == lastWidth;
        lastHeight = Math.max(keepsRows ? lastHeight : 0, neededFor(width));
        lastWidth = width;
        return Math.max(leastHeight, lastHeight);
    }

    @Override
    public void draw(Graphics2D g, Rectangle2D area) {
        List<Entry> entries = new ArrayList<>();
        double top = area.getY() + 2;
        for (List<LegendItem> row : rows(area.getWidth())) {
            double left =
                    area.getCenterX() - (row.stream().mapToDouble(Legend::width).sum() - GAP) / 2;
            for (LegendItem item : row) {
                entries.add(new Entry(item, new Rectangle2D.Double(left, top, width(item) - GAP, ROW)));
                left += width(item);
            }
            top += ROW;
        }
        entries.forEach(entry -> draw(g, entry.item(), entry.place()));
        drawn = entries;
    }

    private void draw(Graphics2D g, LegendItem item, Rectangle2D place) {
        boolean on = shows.test(item.getLabel());
        var centre = AffineTransform.getTranslateInstance(place.getX() + 10, place.getCenterY());
        g.setFont(Typeface.ableToShow(item.getLabel(), Typeface.TEXT));
        g.setPaint(on ? Colours.of(medium).text() : Colours.of(medium).quiet());
        g.drawString(item.getLabel(), (float) (place.getX() + SYMBOL), (float) place.getCenterY() + 4);
        if (!on) {
            g.setStroke(new BasicStroke(1));
            g.draw(new Line2D.Double(place.getX(), place.getCenterY(), place.getMaxX(), place.getCenterY()));
            return;
        }
        Shape symbol = centre.createTransformedShape(item.isLineVisible() ? item.getLine() : item.getShape());
        Paint ink = item.isLineVisible() ? item.getLinePaint() : item.getOutlinePaint();
        if (medium.style().theme() == Theme.DARK && ink instanceof Color colour && Palette.lightness(colour) < 0.25) {
            Marks.outline(g, symbol, Palette.HALO);
        }
        if (!item.isLineVisible()) {
            g.setPaint(item.getFillPaint());
            g.fill(symbol);
        }
        g.setPaint(ink);
        g.setStroke(item.isLineVisible() ? item.getLineStroke() : item.getOutlineStroke());
        g.draw(symbol);
    }

    private List<List<LegendItem>> rows(double width) {
        List<List<LegendItem>> rows = new ArrayList<>();
        LegendItemCollection items = source.getLegendItems();
        double used = Double.POSITIVE_INFINITY;
        for (int k = 0; k < items.getItemCount(); k++) {
            LegendItem item = items.get(k);
            if (medium.live() || shows.test(item.getLabel())) {
                if (used + width(item) - GAP > width) {
                    rows.add(new ArrayList<>());
                    used = 0;
                }
                rows.get(rows.size() - 1).add(item);
                used += width(item);
            }
        }
        return rows;
    }

    private static double width(LegendItem item) {
        return SYMBOL + Typeface.width(item.getLabel()) + GAP;
    }
}
