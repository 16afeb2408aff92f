package talweg.figure.layout;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.awt.image.ImageObserver;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import talweg.figure.chart.FormulaOutline;
import talweg.figure.chart.Frames;
import talweg.figure.chart.Lettering;

/** A graphics that notes each text and formula drawn on it, and passes nothing on. A proof-reader then looks for faults. */
final class Proofs extends DefaultGraphics2D implements Lettering.Setter {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    /**
     * A line of text or a formula, in the units of the page.
     *
     * @param place the box around its ink, which may be turned
     * @param leastSize of its smallest letter
     */
    record Writing(String text, Shape place, double leastSize, boolean clipped) {}

    final List<Writing> writings = new ArrayList<>();

    /** Of the plots, which clip to their frames before they draw their data. */
    final Set<Rectangle2D> frames = new LinkedHashSet<>();

    private final Rectangle2D page;

    Proofs(Rectangle2D page) {
        super(false);
        this.page = page;
        gc = new GraphicContext(new AffineTransform());
        setRenderingHint(Lettering.SETTER, this);
        clip(page);
    }

    /** What is wrong, in words. */
    List<String> faults(double leastSize) {
        List<String> faults = new ArrayList<>();
        for (int k = 0; k < writings.size(); k++) {
            Writing one = writings.get(k);
            if (one.leastSize() < leastSize) {
                faults.add("too small: " + one.text());
            }
            if (one.clipped()) {
                faults.add("clipped: " + one.text());
            }
            if (frames.stream()
                    .anyMatch(frame -> one.place().intersects(frame)
                            && !frame.contains(one.place().getBounds2D()))) {
                faults.add("across a frame: " + one.text());
            }
            writings.subList(0, k).stream()
                    .filter(other -> overlap(one.place(), other.place()))
                    .forEach(other -> faults.add("overlap: " + other.text() + " and " + one.text()));
        }
        return faults;
    }

    /** The share of the page that lies within frames. */
    double share() {
        return frames.stream().mapToDouble(Frames::area).sum() / Frames.area(page);
    }

    @Override
    public void clip(Shape shape) {
        Rectangle2D frame = getTransform().createTransformedShape(shape).getBounds2D();
        if (shape instanceof Rectangle2D && Frames.area(frame) < Frames.area(page) - 1e-6) {
            frames.add(frame);
        }
        super.clip(shape);
    }

    @Override
    public void drawString(String text, float x, float y) {
        Shape ink = getFont().createGlyphVector(EXACT, text).getOutline(x, y);
        note(text, ink, getTransform(), getFont().getSize2D());
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        throw new AssertionError("Text that the proofs would miss");
    }

    @Override
    public void formula(Graphics2D g, FormulaOutline formula, AffineTransform place, Lettering.Align align) {
        AffineTransform onPage = getTransform();
        onPage.concatenate(place);
        note(formula.latex(), formula, onPage, formula.size() * formula.leastScale());
    }

    @Override
    public Lettering.Align align(Lettering.Align next) {
        return next;
    }

    @Override
    public FontRenderContext getFontRenderContext() {
        return EXACT;
    }

    @Override
    public void draw(Shape shape) {}

    @Override
    public void fill(Shape shape) {}

    @Override
    public void dispose() {}

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        return true;
    }

    private void note(String text, Shape ink, AffineTransform onPage, double size) {
        if (ink.getBounds2D().isEmpty()) {
            return;
        }
        Shape place = onPage.createTransformedShape(ink.getBounds2D());
        var outside = new Area(place);
        outside.subtract(new Area(getTransform().createTransformedShape(getClip())));
        writings.add(new Writing(text, place, size * Math.sqrt(Math.abs(onPage.getDeterminant())), !outside.isEmpty()));
    }

    private static boolean overlap(Shape one, Shape other) {
        if (!one.intersects(other.getBounds2D())) {
            return false;
        }
        var both = new Area(one);
        both.intersect(new Area(other));
        return !both.isEmpty();
    }
}
