package talweg.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The typeface of all figures. It ships with PDFBox, so text has the same size on every machine and in every format. */
public final class Fonts {
    private static final Font FACE = load();

    static final Font TITLE = FACE.deriveFont(16f);
    static final Font TEXT = FACE.deriveFont(12f);

    private Fonts() {}

    /** Loads the fonts now. Java cannot do so once it has begun to shut down, as it has after Ctrl-C. */
    public static void prepare() {
        Latex.outline("x", 1);
    }

    /** The TrueType file, for those who must register or embed it. */
    public static InputStream open() {
        return Objects.requireNonNull(
                Fonts.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
    }

    /** The font itself or, if it lacks a letter of the text, the system's. */
    static Font ableToShow(String text, Font font) {
        return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, Font.PLAIN, font.getSize());
    }

    private static Font load() {
        try (InputStream in = open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("Cannot load the figures' font; is fontconfig installed?", e);
        }
    }

    static double width(String text) {
        return TEXT.getStringBounds(text, new FontRenderContext(null, true, true))
                .getWidth();
    }
}
