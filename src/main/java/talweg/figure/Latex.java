package talweg.figure;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.image.ImageObserver;
import java.text.AttributedCharacterIterator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.scilab.forge.jlatexmath.DefaultTeXFontParser;
import org.scilab.forge.jlatexmath.JMathTeXException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import talweg.figure.chart.FormulaOutline;
import talweg.figure.chart.PixellessGraphics;

/** Typesets LaTeX as one shape. JLaTeXMath's own fonts come out garbled in JavaFX, SVG and PDF; outlines do not. */
public final class Latex {
    /** Longer formulas would be too small to read, and slow to set. */
    private static final int LONGEST = 3_000;

    private static final int MOST_KEPT = 100;

    /** Most formulas of a frame are those of the frame before. */
    private static final Map<String, Optional<Shape>> RECENT = new HashMap<>();

    static {
        // Outlines need no registered fonts, and to register one Java would first read all of the system's.
        DefaultTeXFontParser.registerFonts(false);
    }

    private Latex() {}

    /** The outline, with its baseline at y = 0; empty if the formula is too long or has letters that TeX lacks. */
    public static synchronized Optional<Shape> outline(String latex, double size) {
        if (RECENT.size() > MOST_KEPT) {
            RECENT.clear();
        }
        return RECENT.computeIfAbsent(size + " " + latex, key -> typeset(latex, size));
    }

    /** The size of the smallest letter as a share of the formula's: 1, or 0.7 with indices, or 0.5 with theirs. */
    public static double leastScale(String latex) {
        return outline(latex, 10).orElse(null) instanceof FormulaOutline formula ? formula.leastScale() : 1;
    }

    /** An outline as the data of an SVG path. */
    public static String pathData(Shape shape) {
        var text = new StringBuilder();
        float[] points = new float[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            // The segment types are numbered move, line, quadratic, cubic, close.
            int type = segments.currentSegment(points);
            text.append("MLQCZ".charAt(type));
            int numbers = type == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, type);
            for (int k = 0; k < numbers; k++) {
                text.append(' ').append(Math.round(100 * points[k]) / 100f);
            }
        }
        return text.toString();
    }

    private static Optional<Shape> typeset(String latex, double size) {
        if (latex.length() > LONGEST) {
            return Optional.empty();
        }
        var outline = new Path2D.Double();
        var recorder = new Recorder(outline);
        try {
            recorder.scale(size, size);
            // JLaTeXMath would set the halves of a surrogate pair one by one, unless it gets them as a text.
            new TeXFormula(latex.replaceAll("[\\x{10000}-\\x{10FFFF}]", "{\\\\jlmText{$0}}"))
                    .createTeXIcon(TeXConstants.STYLE_DISPLAY, (float) size)
                    .getBox()
                    .draw(recorder, 0, 0);
        } catch (JMathTeXException | UnsupportedOperationException untypesettable) {
            return Optional.empty();
        }
        return Optional.of(new FormulaOutline(outline, latex, size, Math.min(1, recorder.leastSize / size)));
    }

    /** Collects what is drawn on it. */
    private static final class Recorder extends PixellessGraphics {
        private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

        /** TeX's fonts keep Ω at the soft hyphen, which Java takes for invisible. Its glyph follows that of Ψ. */
        private static final String OMEGA = "\u00ad";

        private static final String PSI = "\u00aa";

        private final Path2D outline;
        private double leastSize = Double.POSITIVE_INFINITY;

        Recorder(Path2D outline) {
            super(true);
            this.outline = outline;
            gc = new GraphicContext(new AffineTransform());
        }

        @Override
        public void drawString(String text, float x, float y) {
            Font font = getFont();
            leastSize = Math.min(
                    leastSize,
                    font.getSize2D() * Math.sqrt(Math.abs(getTransform().getDeterminant())));
            var glyphs = text.equals(OMEGA)
                    ? font.createGlyphVector(
                            EXACT, new int[] {font.createGlyphVector(EXACT, PSI).getGlyphCode(0) + 1})
                    : font.createGlyphVector(EXACT, text);
            add(glyphs.getOutline(x, y));
        }

        @Override
        public void drawString(AttributedCharacterIterator text, float x, float y) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void fill(Shape shape) {
            add(shape);
        }

        @Override
        public void draw(Shape shape) {
            add(getStroke().createStrokedShape(shape));
        }

        /** An area winds one way only, so that overlapping pieces leave no holes. */
        private void add(Shape shape) {
            outline.append(new Area(getTransform().createTransformedShape(shape)), false);
        }

        @Override
        public Graphics create() {
            throw new UnsupportedOperationException();
        }

        @Override
        public FontMetrics getFontMetrics(Font font) {
            throw new UnsupportedOperationException();
        }

        @Override
        public GraphicsConfiguration getDeviceConfiguration() {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
            throw new UnsupportedOperationException();
        }
    }
}
