package talweg.export.replay;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jspecify.annotations.Nullable;
import talweg.figure.chart.PixellessGraphics;

/** Turns what is drawn on it into the marks of one frame. */
final class Recorder extends PixellessGraphics {
    /** The number of a pen, and what it draws as the rest of a JSON array. */
    record Mark(int pen, String what) {}

    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    private static final Graphics2D MEASURER = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();

    static {
        MEASURER.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    final List<Mark> marks;
    private final Film film;
    private final Rasters rasters;

    /** The clip as the film writes it; null while it is yet to be written. */
    private @Nullable String clip;

    Recorder(Film film, Rasters rasters) {
        this(film, rasters, new GraphicContext(new AffineTransform()), new ArrayList<>());
    }

    private Recorder(Film film, Rasters rasters, GraphicContext context, List<Mark> marks) {
        super(true);
        this.film = film;
        this.rasters = rasters;
        this.marks = marks;
        gc = context;
    }

    @Override
    public void fill(Shape shape) {
        boolean evenOdd = shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
        add(new Pen.Fill(colour(), evenOdd), film.shapes.written(shape, ontoGrid()));
    }

    @Override
    public void draw(Shape shape) {
        AffineTransform onto = ontoGrid();
        if (getStroke() instanceof BasicStroke stroke && (onto.getType() & AffineTransform.TYPE_GENERAL_SCALE) == 0) {
            double scale = Math.sqrt(Math.abs(onto.getDeterminant()));
            add(new Pen.Line(colour(), stroke, scale), film.shapes.written(shape, onto));
        } else {
            fill(getStroke().createStrokedShape(shape));
        }
    }

    @Override
    public void drawString(String text, float x, float y) {
        AffineTransform onto = ontoGrid();
        onto.translate(x, y);
        onto.concatenate(getFont().getTransform());
        var turn = new AffineTransform(onto.getScaleX(), onto.getShearY(), onto.getShearX(), onto.getScaleY(), 0, 0);
        double width = getFont().getStringBounds(text, EXACT).getWidth();
        add(
                new Pen.Text(colour(), getFont(), turn),
                Json.quoted(text) + "," + Math.round(onto.getTranslateX()) + "," + Math.round(onto.getTranslateY())
                        + "," + (long) Math.ceil(width));
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        fill(new TextLayout(text, getFontRenderContext()).getOutline(AffineTransform.getTranslateInstance(x, y)));
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        Rectangle place = ontoGrid()
                .createTransformedShape(new Rectangle(x, y, width, height))
                .getBounds();
        add(
                new Pen.Image(),
                rasters.numberOf((BufferedImage) image) + "," + place.x + "," + place.y + "," + place.width + ","
                        + place.height);
        return true;
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        return drawImage(image, x, y, image.getWidth(null), image.getHeight(null), observer);
    }

    @Override
    public void clip(Shape shape) {
        super.clip(shape);
        clip = null;
    }

    @Override
    public void setClip(@Nullable Shape shape) {
        super.setClip(shape);
        clip = null;
    }

    @Override
    public void clipRect(int x, int y, int width, int height) {
        clip(new Rectangle(x, y, width, height));
    }

    @Override
    public void setClip(int x, int y, int width, int height) {
        setClip(new Rectangle(x, y, width, height));
    }

    private void add(Pen pen, String what) {
        if (clip == null) {
            Shape shape = getClip();
            clip = shape == null ? "null" : "[" + film.shapes.written(shape, ontoGrid()) + "]";
        }
        if (!what.isEmpty()) {
            marks.add(new Mark(film.numberOf(pen, clip), what));
        }
    }

    private AffineTransform ontoGrid() {
        var onto = AffineTransform.getScaleInstance(Film.GRID, Film.GRID);
        onto.concatenate(getTransform());
        return onto;
    }

    private Color colour() {
        if (getPaint() instanceof Color colour) {
            return colour;
        }
        throw new UnsupportedOperationException("A film holds flat colours only");
    }

    @Override
    public Graphics create() {
        return new Recorder(film, rasters, (GraphicContext) gc.clone(), marks);
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return MEASURER.getFontMetrics(font);
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return MEASURER.getDeviceConfiguration();
    }
}
