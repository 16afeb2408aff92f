package talweg.figure;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.Size2D;
import org.jspecify.annotations.Nullable;

/** A typeset formula above a chart. It shrinks to fit, and is left out where it would be too small to read. */
final class FormulaTitle extends Title {
    private static final double LEAST_SCALE = 0.55;
    private static final double GAP = 5;

    private final Shape formula;
    private final Rectangle2D size;

    FormulaTitle(Shape formula) {
        this.formula = formula;
        this.size = formula.getBounds2D();
    }

    @Override
    public Size2D arrange(Graphics2D g, RectangleConstraint constraint) {
        double scale = scaleFor(constraint.getWidth());
        return new Size2D(constraint.getWidth(), scale == 0 ? 0 : scale * size.getHeight() + 2 * GAP);
    }

    @Override
    public void draw(Graphics2D g, Rectangle2D area) {
        double scale = scaleFor(area.getWidth());
        if (scale > 0) {
            var place = AffineTransform.getTranslateInstance(area.getCenterX(), area.getCenterY());
            place.scale(scale, scale);
            place.translate(-size.getCenterX(), -size.getCenterY());
            g.setPaint(Palette.TEXT);
            g.fill(place.createTransformedShape(formula));
        }
    }

    @Override
    public @Nullable Object draw(Graphics2D g, Rectangle2D area, Object parameters) {
        draw(g, area);
        return null;
    }

    private double scaleFor(double width) {
        double scale = Math.min(1, (width - 2 * GAP) / size.getWidth());
        return scale < LEAST_SCALE ? 0 : scale;
    }
}
