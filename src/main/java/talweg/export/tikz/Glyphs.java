package talweg.export.tikz;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import talweg.export.latex.TexText;

/** The text of a label. Letters that pdfLaTeX lacks, such as Chinese ones, are drawn from a font of the system. */
final class Glyphs {
    /** The outlines are in hundredths of an em. */
    private static final Font FONT = new Font(Font.SERIF, Font.PLAIN, 100);

    private Glyphs() {}

    static String text(String text) {
        return TexText.of(text, Glyphs::drawn);
    }

    private static String drawn(String letters) {
        if (FONT.canDisplayUpTo(letters) >= 0) {
            return TexText.codePoints(letters);
        }
        var line = new TextLayout(letters, FONT, new FontRenderContext(null, true, true));
        var upward = AffineTransform.getScaleInstance(1, -1);
        return "\\tikz[baseline=0pt,x=0.01em,y=0.01em]{\\useasboundingbox "
                + TikzPath.of(new Rectangle2D.Double(0, -70, line.getAdvance(), 70), upward) + ";\n  \\fill "
                + TikzPath.of(line.getOutline(null), upward) + ";}";
    }
}
