package talweg.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.Optional;
import org.jfree.chart.ui.RectangleEdge;
import talweg.figure.Style;
import talweg.figure.chart.Lettering.Align;

/**
 * The name of an axis, as it fits along that axis.
 *
 * @param formula empty if the name is written as {@code words}
 * @param turned whether it reads upward
 */
record AxisLabel(Optional<Formula> formula, String words, boolean turned) {
    /** A wider name beside a plot would take the plot's room if it stood upright. In units of its size. */
    private static final double WIDEST_UPRIGHT = 2;

    /** A name too long for its axis shrinks, and is then cut short. */
    static AxisLabel along(
            double length, boolean beside, Optional<Formula> typeset, String words, double size, Style style) {
        Optional<Formula> formula = typeset.map(one -> one.legibleAt(size, style));
        if (beside
                && formula.filter(one -> one.width() <= WIDEST_UPRIGHT * one.size())
                        .isPresent()) {
            return new AxisLabel(formula, "", false);
        }
        formula = formula.map(one -> one.legibleAt(one.size() * Math.min(1, length / one.width()), style))
                .filter(one -> one.width() <= length + 0.01);
        return new AxisLabel(
                formula, formula.isPresent() ? "" : Typeface.shortened(words, Typeface.TEXT, length), beside);
    }

    /** Its extent at right angles to the axis. */
    double depth(boolean beside) {
        return formula.map(one -> beside && !turned ? one.width() : one.height())
                .orElse(words.isBlank() ? 0.0 : Typeface.TEXT.getSize2D());
    }

    /** Draws it on the far side of a point, as seen from the plot at whose edge the axis lies. */
    void draw(Graphics2D g, double x, double y, RectangleEdge edge) {
        boolean beside = RectangleEdge.isLeftOrRight(edge);
        if (beside && !turned) {
            Align align = edge.equals(RectangleEdge.LEFT) ? Align.RIGHT : Align.LEFT;
            formula.ifPresent(one -> one.draw(g, x, y - one.height() / 2, align));
            return;
        }
        double depth = depth(beside);
        double top = edge.equals(RectangleEdge.LEFT) ? -depth : 0;
        AffineTransform before = g.getTransform();
        g.translate(x, y);
        g.rotate(turned ? -Math.PI / 2 : 0);
        if (formula.isPresent()) {
            formula.get().draw(g, 0, top, Align.CENTRE);
        } else if (depth > 0) {
            Typeface.write(g, words, Typeface.TEXT, 0, top + 0.42 * depth, Align.CENTRE);
        }
        g.setTransform(before);
    }
}
