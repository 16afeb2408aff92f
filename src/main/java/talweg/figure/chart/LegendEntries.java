package talweg.figure.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.LegendItem;

/** The kinds of legend entry. */
public final class LegendEntries {
    public static final Rectangle2D SWATCH = new Rectangle2D.Double(-5.5, -5.5, 11, 11);

    /** A symbol with its ink, since a legend item has no place for hatching. */
    public static final class Symbol extends LegendItem {
        public final transient Palette.Ink ink;

        Symbol(String label, Shape shape, Palette.Ink ink, Stroke outline) {
            super(label, null, null, null, shape, ink.fill(), outline, ink.line());
            this.ink = ink;
        }
    }

    private LegendEntries() {}

    public static LegendItem swatch(String label, Palette.Ink ink, float lineWidth) {
        return mark(label, SWATCH, ink, lineWidth);
    }

    public static LegendItem mark(String label, Shape shape, Palette.Ink ink, float lineWidth) {
        return mark(label, shape, ink, new BasicStroke(lineWidth));
    }

    public static LegendItem mark(String label, Shape shape, Palette.Ink ink, Stroke outline) {
        return new Symbol(label, shape, ink, outline);
    }

    /** The same symbol under another label. */
    public static LegendItem renamed(LegendItem item, String label) {
        return item instanceof Symbol symbol
                ? new Symbol(label, item.getShape(), symbol.ink, item.getOutlineStroke())
                : new LegendItem(label, null, null, null, item.getLine(), item.getLineStroke(), item.getLinePaint());
    }

    public static LegendItem line(String label, Color colour, Stroke stroke) {
        return new LegendItem(label, null, null, null, new Line2D.Double(-9, 0, 9, 0), stroke, colour);
    }
}
