package talweg.figure.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.LegendItemSource;
import talweg.figure.Medium;
import talweg.figure.Theme;
import talweg.figure.Viewpoint;
import talweg.figure.chart.page.LegendBlock;

/** The legend. On screen its entries are the switches of their layers; in a file, those that are off are left out. */
public final class Legend {
    public static final String GRADIENTS = "Gradients";
    public static final String HEAT_MAP = "Heat map";
    /** The heat map behind boxes, clusters or facets. Like the gradients, it starts switched off. */
    public static final String HEAT_BEHIND = "Heat map behind";

    private static final Pattern COUNT = Pattern.compile(" \\([0-9,]+\\)$");

    private final LegendItemSource source;
    private final Predicate<String> shows;
    private final Medium medium;
    private List<LegendBlock.Entry> drawn = List.of();
    private Point2D corner = new Point2D.Double();
    private double leastHeight;
    private double lastWidth;
    private double lastHeight;

    Legend(LegendItemSource source, Predicate<String> shows, Medium medium) {
        this.source = source;
        this.shows = shows;
        this.medium = medium;
    }

    /** A layer's name is its label without the count or the number that changes during a run. */
    public static String nameOf(String label) {
        return label.replaceFirst(" \\(.*\\)$|(?<=^Level) .*", "");
    }

    /** A label without the number of boxes or points at its end. */
    public static String withoutCount(String label) {
        return label.endsWith(")") ? COUNT.matcher(label).replaceFirst("") : label;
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

    public double neededFor(double width) {
        return LegendBlock.below(entries(), LegendBlock.Type.FULL, width, false).height();
    }

    /** In rows of switches. Unless it keeps the rows that it once needed, the plot jumps, and is painted anew, as entries go. */
    LegendBlock onScreen(List<LegendItem> entries, double width, boolean keepsRows) {
        LegendBlock block = LegendBlock.below(entries, LegendBlock.Type.FULL, width, false);
        lastHeight = Math.max(keepsRows && width == lastWidth ? lastHeight : 0, block.height());
        lastWidth = width;
        return new LegendBlock(block.entries(), block.type(), width, Math.max(leastHeight, lastHeight));
    }

    public Optional<String> layerAt(double x, double y) {
        return drawn.stream()
                .filter(entry -> entry.place().contains(x - corner.getX(), y - corner.getY()))
                .map(entry -> nameOf(entry.item().getLabel()))
                .findFirst();
    }

    List<LegendItem> entries() {
        if (!medium.style().legend()) {
            return List.of();
        }
        LegendItemCollection items = source.getLegendItems();
        return IntStream.range(0, items.getItemCount())
                .mapToObj(items::get)
                .filter(item -> medium.live() || shows.test(item.getLabel()))
                .toList();
    }

    /** Symbols and lines have the size that {@code marks} gives them in the plot. */
    void draw(Graphics2D g, LegendBlock block, Point2D topLeft, Marks marks) {
        drawn = block.entries();
        corner = topLeft;
        drawn.forEach(entry -> draw(g, entry, block.type(), marks));
    }

    private void draw(Graphics2D g, LegendBlock.Entry entry, LegendBlock.Type type, Marks marks) {
        boolean on = shows.test(entry.item().getLabel());
        double left = corner.getX() + entry.place().getX();
        double middle = corner.getY() + entry.place().getY() + type.row() / 2;
        g.setPaint(on ? Colours.of(medium).text() : Colours.of(medium).quiet());
        for (int k = 0; k < entry.lines().size(); k++) {
            Typeface.write(
                    g,
                    entry.lines().get(k),
                    type.font(),
                    left + type.symbol(),
                    middle + k * type.leading(),
                    Lettering.Align.LEFT);
        }
        if (on) {
            double width = type.symbol() - type.font().getSize2D() / 3;
            drawSymbol(
                    g, entry.item(), new Rectangle2D.Double(left, middle - type.row() / 2, width, type.row()), marks);
        } else {
            g.setStroke(new BasicStroke(1));
            g.draw(new Line2D.Double(left, middle, left + entry.place().getWidth(), middle));
        }
    }

    private void drawSymbol(Graphics2D g, LegendItem item, Rectangle2D cell, Marks marks) {
        Shape symbol = symbol(item, cell, marks);
        Paint ink = item.isLineVisible() ? item.getLinePaint() : item.getOutlinePaint();
        if (medium.style().theme() == Theme.DARK && ink instanceof Color colour && Palette.lightness(colour) < 0.25) {
            marks.outline(g, symbol, Palette.HALO);
        }
        if (item instanceof LegendEntries.Symbol area) {
            area.ink.paint(g, symbol, marks.scaled(item.getOutlineStroke()));
        } else {
            marks.line(g, symbol, ink, item.getLineStroke());
        }
    }

    /** A line spans its cell, and a swatch is as large as its row allows: in grey as wide as the cell, to show its hatching. */
    private Shape symbol(LegendItem item, Rectangle2D cell, Marks marks) {
        if (item.isLineVisible()) {
            return new Line2D.Double(cell.getMinX() + 0.5, cell.getCenterY(), cell.getMaxX() - 0.5, cell.getCenterY());
        }
        if (medium.style().grey() && item.getShape() instanceof Rectangle2D) {
            double height = Math.min(12, cell.getHeight() - 3);
            return new Rectangle2D.Double(cell.getX() + 1, cell.getCenterY() - height / 2, cell.getWidth() - 2, height);
        }
        double fitting = Math.min(1, (cell.getHeight() - 3) / LegendEntries.SWATCH.getHeight());
        double scale = item.getShape() instanceof Rectangle2D
                ? fitting
                : Math.min(
                        Math.max(marks.scale(), 0.65),
                        (cell.getHeight() - 1) / item.getShape().getBounds2D().getHeight());
        return new Marks(scale).placed(item.getShape(), new Point2D.Double(cell.getCenterX(), cell.getCenterY()));
    }
}
