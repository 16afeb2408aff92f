package talweg.figure.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;

/**
 * Draws text and formulas, and tells how they are aligned. A format that sets them in another font needs to know which
 * end must stay in place.
 */
public final class Lettering {
    public enum Align {
        LEFT,
        CENTRE,
        RIGHT;

        /** The part of the width that lies to the left of the anchor. */
        public double share() {
            return switch (this) {
                case LEFT -> 0;
                case CENTRE -> 0.5;
                case RIGHT -> 1;
            };
        }
    }

    /** Sets text and formulas by itself. */
    public interface Setter {
        /** Aligns the strings that are drawn from now on, and returns the alignment before. At first they are centred. */
        Align align(Align next);

        void formula(Graphics2D g, FormulaOutline formula, AffineTransform place, Align align);
    }

    /** The rendering hint under which a graphics may offer a {@link Setter}. */
    public static final RenderingHints.Key SETTER = new RenderingHints.Key(0) {
        @Override
        public boolean isCompatibleValue(Object value) {
            return value instanceof Setter;
        }
    };

    private Lettering() {}

    /** Draws in the current font and paint, with the text's left end, middle or right end at {@code x}. */
    public static void text(Graphics2D g, String text, double x, double baseline, Align align) {
        double width =
                g.getFont().getStringBounds(text, g.getFontRenderContext()).getWidth();
        float left = (float) (x - align.share() * width);
        if (g.getRenderingHint(SETTER) instanceof Setter setter) {
            Align before = setter.align(align);
            g.drawString(text, left, (float) baseline);
            setter.align(before);
        } else {
            g.drawString(text, left, (float) baseline);
        }
    }

    /** Fills an outline from {@link talweg.figure.Latex#outline} where {@code place} takes it. The alignment does not move it. */
    public static void formula(Graphics2D g, Shape outline, AffineTransform place, Align align) {
        if (g.getRenderingHint(SETTER) instanceof Setter setter && outline instanceof FormulaOutline formula) {
            setter.formula(g, formula, place, align);
        } else {
            g.fill(place.createTransformedShape(outline));
        }
    }
}
