package talweg.figure.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/**
 * Symbols and lines in the size that suits a plot. A pale halo keeps them visible on any ground.
 *
 * @param scale of symbols: 1 in a large plot, and less in a small one
 */
public record Marks(double scale) {
    public static final float LINE_WIDTH = 1.6f;
    public static final String BEST = "Best point";
    public static final double STAR_RADIUS = 8.5;
    public static final Shape STAR = star(STAR_RADIUS);

    /** The side of the least square frame whose marks have their full size. */
    private static final double FULL_SIZE_FROM = 400;

    private static final double LEAST_SCALE = 0.5;

    public static Marks within(Rectangle2D frame) {
        return new Marks(Math.max(LEAST_SCALE, Math.min(Math.sqrt(Frames.area(frame)) / FULL_SIZE_FROM, 1)));
    }

    public static Shape disc(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    /** Through the points (x, y) whose coordinates are given in turn. */
    public static Shape polygon(double... corners) {
        var path = new Path2D.Double();
        path.moveTo(corners[0], corners[1]);
        for (int k = 2; k < corners.length; k += 2) {
            path.lineTo(corners[k], corners[k + 1]);
        }
        path.closePath();
        return path;
    }

    /** A length that goes from one value in the smallest plots to another in large ones. */
    public double between(double small, double large) {
        return small + (large - small) * (scale - LEAST_SCALE) / (1 - LEAST_SCALE);
    }

    /** The scale of lines. They shrink less than symbols, or they would fade in print. */
    public float weight() {
        return (float) between(0.62, 1);
    }

    public Stroke scaled(Stroke stroke) {
        if (scale == 1 || !(stroke instanceof BasicStroke basic)) {
            return stroke;
        }
        float[] dashes = basic.getDashArray();
        for (int k = 0; dashes != null && k < dashes.length; k++) {
            dashes[k] *= weight();
        }
        return new BasicStroke(
                weight() * basic.getLineWidth(),
                basic.getEndCap(),
                basic.getLineJoin(),
                basic.getMiterLimit(),
                dashes,
                0);
    }

    /** A symbol at a point, in its size for this plot. */
    public Shape placed(Shape symbol, Point2D at) {
        return new AffineTransform(scale, 0, 0, scale, at.getX(), at.getY()).createTransformedShape(symbol);
    }

    public void line(Graphics2D g, Shape shape, Paint colour, Stroke stroke) {
        g.setPaint(colour);
        g.setStroke(scaled(stroke));
        g.draw(shape);
    }

    public void symbol(Graphics2D g, Shape shape, Point2D at, Color colour) {
        Shape placed = placed(shape, at);
        line(g, placed, Palette.HALO, Palette.stroke(0, 1.8f));
        g.setPaint(colour);
        g.fill(placed);
    }

    public void outline(Graphics2D g, Shape shape, Color colour) {
        outline(g, shape, colour, Palette.stroke(0, LINE_WIDTH));
    }

    public void outline(Graphics2D g, Shape shape, Color colour, Stroke stroke) {
        line(g, shape, Palette.alpha(Palette.HALO, 200), Palette.stroke(0, LINE_WIDTH + 1.8f));
        line(g, shape, colour, stroke);
    }

    /** Highlights what the user has clicked on. */
    public void picked(Graphics2D g, Shape shape) {
        line(g, shape, Palette.INK, Palette.stroke(0, 5));
        line(g, shape, Color.YELLOW, Palette.stroke(0, 2.4f));
    }

    private static Shape star(double radius) {
        var star = new Path2D.Double();
        star.moveTo(0, -radius);
        for (int corner = 1; corner < 10; corner++) {
            double reach = corner % 2 == 0 ? radius : 0.42 * radius;
            star.lineTo(reach * Math.sin(corner * Math.PI / 5), -reach * Math.cos(corner * Math.PI / 5));
        }
        star.closePath();
        return star;
    }
}
