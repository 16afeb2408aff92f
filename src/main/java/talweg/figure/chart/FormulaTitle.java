package talweg.figure.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/** A typeset formula above a chart. It shrinks to fit, and is left out where it would be too small to read. */
final class FormulaTitle extends Strip {
    private static final double LEAST_SCALE = 0.55;
    private static final double GAP = 5;

    private final Shape formula;
    private final Rectangle2D size;
    private final Color colour;

    FormulaTitle(Shape formula, Color colour) {
        this.colour = colour;
        this.formula = formula;
        this.size = formula.getBounds2D();
    }

    @Override
    double heightFor(double width) {
        double scale = scaleFor(width);
        return scale == 0 ? 0 : scale * size.getHeight() + 2 * GAP;
    }

    @Override
    public void draw(Graphics2D g, Rectangle2D area) {
        double scale = scaleFor(area.getWidth());
        if (scale > 0) {
            var place = AffineTransform.getTranslateInstance(area.getCenterX(), area.getCenterY());
            place.scale(scale, scale);
            place.translate(-size.getCenterX(), -size.getCenterY());
            g.setPaint(colour);
            Lettering.formula(g, formula, place, Lettering.Align.CENTRE);
        }
    }

    private double scaleFor(double width) {
        double scale = Math.min(1, (width - 2 * GAP) / size.getWidth());
        return scale < LEAST_SCALE ? 0 : scale;
    }
}
