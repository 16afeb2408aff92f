package talweg.figure.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import talweg.figure.Fonts;
import talweg.figure.Style;

/** The fonts that figures write in, made from the file of {@link Fonts}. */
public final class Typeface {
    private static final Font FACE = load();
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    static final Font TITLE = FACE.deriveFont(16f);
    public static final Font TEXT = FACE.deriveFont(12f);

    private Typeface() {}

    /** The font itself or, if it lacks a letter of the text, the system's. */
    static Font ableToShow(String text, Font font) {
        return font.canDisplayUpTo(text) < 0
                ? font
                : new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(font.getSize2D());
    }

    private static Font load() {
        try (InputStream in = Fonts.open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("Cannot load the figures' font; is fontconfig installed?", e);
        }
    }

    /** The smallest font that a figure may use. */
    public static Font least(Style style) {
        return FACE.deriveFont((float) (TEXT.getSize2D() * style.leastType()));
    }

    public static double width(String text) {
        return width(text, TEXT);
    }

    public static double width(String text, Font font) {
        return ableToShow(text, font).getStringBounds(text, EXACT).getWidth();
    }

    /** Writes a line in the present paint, from the left end of its baseline. */
    public static void write(Graphics2D g, String text, Font font, double x, double y) {
        g.setFont(ableToShow(text, font));
        g.drawString(text, (float) x, (float) y);
    }
}
