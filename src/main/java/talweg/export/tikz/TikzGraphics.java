package talweg.export.tikz;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Composite;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.text.AttributedCharacterIterator;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import talweg.export.latex.TexFormula;
import talweg.figure.chart.FormulaOutline;
import talweg.figure.chart.Lettering;
import talweg.figure.chart.Lettering.Align;
import talweg.figure.chart.PixellessGraphics;

/** Turns what is drawn on it into the marks of a {@link Recording}. */
final class TikzGraphics extends PixellessGraphics implements Lettering.Setter {
    private final Recording recording;
    private final Graphics2D measurer;
    private Align align = Align.CENTRE;

    TikzGraphics(Recording recording) {
        super(false);
        this.recording = recording;
        measurer = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics();
        measurer.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        measurer.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        gc = new GraphicContext(new AffineTransform());
        setRenderingHint(Lettering.SETTER, this);
    }

    private TikzGraphics(TikzGraphics parent) {
        super(parent);
        recording = parent.recording;
        measurer = parent.measurer;
        align = parent.align;
        setRenderingHint(Lettering.SETTER, this);
    }

    @Override
    public void fill(Shape shape) {
        Shape placed = getTransform().createTransformedShape(shape);
        if (getPaint() instanceof Color) {
            recording.path(placed, colour(), Optional.empty(), placedClip());
        } else {
            Shape copy = new AffineTransform().createTransformedShape(shape);
            addPixels(copy, g -> g.fill(copy));
        }
    }

    @Override
    public void draw(Shape shape) {
        AffineTransform place = getTransform();
        if (getPaint() instanceof Color && getStroke() instanceof BasicStroke pen && keepsAngles(place)) {
            Optional<BasicStroke> stroke = Optional.of(scaled(pen, (float) Geometry.scaleOf(place)));
            recording.path(place.createTransformedShape(shape), colour(), stroke, placedClip());
        } else {
            fill(getStroke().createStrokedShape(shape));
        }
    }

    @Override
    public void drawString(String text, float x, float y) {
        if (text.isBlank()) {
            return;
        }
        Font font = getFont();
        double width = font.getStringBounds(text, getFontRenderContext()).getWidth();
        String latex = Glyphs.text(text);
        if (!addLabel(
                font.isBold() ? "\\bfseries " + latex : latex, getTransform(), x, y, width, font.getSize2D(), align)) {
            fill(font.createGlyphVector(getFontRenderContext(), text).getOutline(x, y));
        }
    }

    @Override
    public Align align(Align next) {
        Align before = align;
        align = next;
        return before;
    }

    @Override
    public void formula(Graphics2D g, FormulaOutline formula, AffineTransform place, Align side) {
        AffineTransform whole = getTransform();
        whole.concatenate(place);
        Rectangle2D ink = formula.getBounds2D();
        Optional<String> latex =
                TexFormula.of(formula.latex(), Glyphs::text).map(safe -> "$\\displaystyle " + safe + "$");
        if (latex.isEmpty() || !addLabel(latex.get(), whole, ink.getX(), 0, ink.getWidth(), formula.size(), side)) {
            fill(place.createTransformedShape(formula));
        }
    }

    /** Tells whether LaTeX can set the line, which starts at (x, y) in the frame. */
    private boolean addLabel(
            String latex, AffineTransform frame, double x, double y, double width, double size, Align side) {
        var place = new AffineTransform(frame);
        place.translate(x + side.share() * width, y);
        place.scale(size, size);
        return keepsAngles(place)
                && recording.label(new Mark.Label(latex, colour(), place, side, width / size, placedClip()));
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        var plain = new StringBuilder();
        for (char c = text.first(); c != AttributedCharacterIterator.DONE; c = text.next()) {
            plain.append(c);
        }
        drawString(plain.toString(), x, y);
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        return drawImage(image, x, y, image.getWidth(observer), image.getHeight(observer), observer);
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        // A figure may paint over its image before the marks are written.
        var copy =
                new BufferedImage(image.getWidth(observer), image.getHeight(observer), BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D copier = copy.createGraphics();
        copier.drawImage(image, 0, 0, observer);
        copier.dispose();
        addPixels(new Rectangle2D.Double(x, y, width, height), g -> g.drawImage(copy, x, y, width, height, null));
        return true;
    }

    private void addPixels(Shape extent, Consumer<Graphics2D> painting) {
        AffineTransform place = getTransform();
        Paint paint = getPaint();
        Composite composite = getComposite();
        recording.pixels(place.createTransformedShape(extent).getBounds2D(), placedClip(), g -> {
            g.transform(place);
            g.setPaint(paint);
            g.setComposite(composite);
            painting.accept(g);
        });
    }

    private Color colour() {
        Color colour = getPaint() instanceof Color plain ? plain : Color.BLACK;
        float opacity = getComposite() instanceof AlphaComposite blend ? blend.getAlpha() : 1;
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), Math.round(opacity * colour.getAlpha()));
    }

    private Shape placedClip() {
        Shape clip = getClip();
        return clip == null ? recording.area() : getTransform().createTransformedShape(clip);
    }

    private static boolean keepsAngles(AffineTransform place) {
        double slack = 1e-6 * Geometry.scaleOf(place);
        return Math.abs(place.getScaleX() - place.getScaleY()) < slack
                && Math.abs(place.getShearX() + place.getShearY()) < slack;
    }

    private static BasicStroke scaled(BasicStroke pen, float scale) {
        float[] dashes = pen.getDashArray();
        for (int k = 0; dashes != null && k < dashes.length; k++) {
            dashes[k] *= scale;
        }
        return new BasicStroke(
                scale * pen.getLineWidth(),
                pen.getEndCap(),
                pen.getLineJoin(),
                pen.getMiterLimit(),
                dashes,
                scale * pen.getDashPhase());
    }

    @Override
    public Graphics create() {
        return new TikzGraphics(this);
    }

    @Override
    public FontRenderContext getFontRenderContext() {
        return measurer.getFontRenderContext();
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return measurer.getFontMetrics(font);
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return measurer.getDeviceConfiguration();
    }
}
