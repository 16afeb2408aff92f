package talweg.figure.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import talweg.figure.Fonts;
import talweg.figure.Medium;
import talweg.figure.Style;
import talweg.text.Texts;

/** The fonts that figures write in, made from the file of {@link Fonts}. */
public final class Typeface {
    private static final Font FACE = load();
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    public static final Font TITLE = FACE.deriveFont(16f);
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

    /** For words inside a plot, which are small in a small one. A screen is too coarse for that. */
    public static Font within(Rectangle2D frame, Medium medium) {
        return !medium.live() && Marks.within(frame).scale() < 0.8 ? least(medium.style()) : TEXT;
    }

    public static double width(String text) {
        return width(text, TEXT);
    }

    public static double width(String text, Font font) {
        return ableToShow(text, font).getStringBounds(text, EXACT).getWidth();
    }

    /** Writes a line in the present paint, with the middle of its digits at the height {@code y}. */
    public static void write(Graphics2D g, String text, Font font, double x, double y, Lettering.Align align) {
        g.setFont(ableToShow(text, font));
        Lettering.text(g, text, x, y + 0.35 * font.getSize2D(), align);
    }

    /** From one line of text to the next. */
    public static double leading(Font font) {
        return 1.2 * font.getSize2D();
    }

    /** The text in lines of at most a width. Long words are broken, but never a character such as 𝑓. */
    public static List<String> wrapped(String text, Font font, double width) {
        Predicate<String> fits = line -> width(line.strip(), font) <= width;
        if (text.indexOf('\n') < 0 && fits.test(text)) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\n", -1)) {
            String line = "";
            // Only at spaces: the usual rules would also break a number after its point.
            for (String word : paragraph.split("(?<= )", -1)) {
                if (!line.isBlank() && !fits.test(line + word)) {
                    lines.add(line.strip());
                    line = "";
                }
                line += word;
                while (!line.isBlank() && !fits.test(line)) {
                    String head = Texts.longestStart(line, fits);
                    lines.add(head.strip());
                    line = line.substring(head.length()).stripLeading();
                }
            }
            if (!line.isBlank() || paragraph.isBlank()) {
                lines.add(line.strip());
            }
        }
        return lines;
    }

    /** The text or, if it is wider, as much of it as fits before an ellipsis. */
    public static String shortened(String text, Font font, double width) {
        String shown = text;
        for (int kept = text.length() - 1; kept >= 0 && width(shown, font) > width; kept--) {
            shown = Texts.shortened(text, kept);
        }
        return shown;
    }
}
