package talweg.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import talweg.figure.Latex;
import talweg.figure.Style;
import talweg.figure.chart.Lettering.Align;

/** A typeset formula at some size. Its own origin is the left end of its baseline. */
public record Formula(FormulaOutline outline, double size) {
    /** Any size will do, since outlines scale. */
    private static final double SET_AT = 15;

    /** Empty if it cannot be typeset. */
    public static Optional<Formula> of(String latex) {
        return Latex.outline(latex, SET_AT).map(shape -> new Formula((FormulaOutline) shape, SET_AT));
    }

    public Formula at(double other) {
        return new Formula(outline, other);
    }

    /** The size at which its smallest letters are as small as a style allows. */
    public double leastSize(Style style) {
        return Typeface.least(style).getSize2D() / outline.leastScale();
    }

    /** At the size that is wanted, or larger if its smallest letters need that. */
    public Formula legibleAt(double wanted, Style style) {
        return at(Math.max(wanted, leastSize(style)));
    }

    public Rectangle2D bounds() {
        Rectangle2D set = outline.getBounds2D();
        return new Rectangle2D.Double(
                scale() * set.getX(), scale() * set.getY(), scale() * set.getWidth(), scale() * set.getHeight());
    }

    public double width() {
        return bounds().getWidth();
    }

    public double height() {
        return bounds().getHeight();
    }

    /** Draws in the present paint, with its left end, middle or right end at {@code x}. */
    public void draw(Graphics2D g, double x, double top, Align align) {
        Rectangle2D bounds = bounds();
        double left = x - align.share() * bounds.getWidth();
        Lettering.formula(
                g,
                outline,
                new AffineTransform(scale(), 0, 0, scale(), left - bounds.getX(), top - bounds.getY()),
                align);
    }

    private double scale() {
        return size / outline.size();
    }
}
