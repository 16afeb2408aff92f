package talweg.figure.grey;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/**
 * Parallel lines or rows of dots. They lie on one lattice over the whole figure, so that they run on from box to box,
 * and a crowd of small boxes of one kind reads as one hatched area.
 */
public record Hatch(List<Rule> rules) {
    /**
     * One family of lines.
     *
     * @param degrees anticlockwise from level
     * @param spacing between lines, and between the dots of a dotted one
     */
    public record Rule(double degrees, double spacing, boolean dotted) {}

    public static final Hatch NONE = new Hatch(List.of());

    private static final Color INK = new Color(0x7c7c7c);
    private static final float LINE_WIDTH = 0.45f;
    private static final float DOT_SIZE = 1.1f;

    /** How finely a line is tested against an area, in the figure's units. */
    private static final double STEP = 0.25;

    static Hatch lines(double spacing, double... degrees) {
        return new Hatch(DoubleStream.of(degrees)
                .mapToObj(angle -> new Rule(angle, spacing, false))
                .toList());
    }

    static Hatch dots(double spacing) {
        return new Hatch(List.of(new Rule(45, spacing, true)));
    }

    /** For small symbols. */
    public Hatch finer() {
        return new Hatch(rules.stream()
                .map(rule -> new Rule(rule.degrees, 0.6 * rule.spacing, rule.dotted))
                .toList());
    }

    public void fill(Graphics2D g, Shape shape) {
        if (rules.isEmpty()) {
            return;
        }
        if (shape instanceof Rectangle2D rectangle) {
            fill(g, rectangle, point -> true);
            return;
        }
        Shape clip = g.getClip();
        g.clip(shape);
        fill(g, shape.getBounds2D(), point -> true);
        g.setClip(clip);
    }

    /** Hatches where an image, drawn at a place, has the colours that are picked. It is still made of strokes. */
    public void fill(Graphics2D g, Rectangle2D place, BufferedImage image, IntPredicate picked) {
        fill(g, place, point -> {
            int column = (int) ((point.getX() - place.getX()) / place.getWidth() * image.getWidth());
            int row = (int) ((point.getY() - place.getY()) / place.getHeight() * image.getHeight());
            return picked.test(
                    image.getRGB(Math.min(column, image.getWidth() - 1), Math.min(row, image.getHeight() - 1)));
        });
    }

    private void fill(Graphics2D g, Rectangle2D bounds, Predicate<Point2D> inside) {
        // Lines that were moved onto whole pixels would be unevenly spaced.
        Object control = g.getRenderingHint(RenderingHints.KEY_STROKE_CONTROL);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        for (Rule rule : rules) {
            Path2D path = path(rule, bounds, inside);
            if (path.getCurrentPoint() != null) {
                g.setPaint(INK);
                g.setStroke(stroke(rule));
                g.draw(path);
            }
        }
        g.setRenderingHint(
                RenderingHints.KEY_STROKE_CONTROL, control == null ? RenderingHints.VALUE_STROKE_DEFAULT : control);
    }

    /** One segment for each stretch of a line that lies inside, however many boxes it crosses. */
    private static Path2D path(Rule rule, Rectangle2D bounds, Predicate<Point2D> inside) {
        // In turned coordinates the lines are level.
        double angle = Math.toRadians(rule.degrees);
        Rectangle2D turned = AffineTransform.getRotateInstance(angle)
                .createTransformedShape(bounds)
                .getBounds2D();
        var back = AffineTransform.getRotateInstance(-angle);
        double step = rule.dotted ? rule.spacing : STEP;
        double first = Math.floor(turned.getMinX() / step);
        var path = new Path2D.Double();
        var point = new Point2D.Double();
        for (double line = Math.ceil(turned.getMinY() / rule.spacing); line * rule.spacing < turned.getMaxY(); line++) {
            double y = line * rule.spacing;
            boolean drawing = false;
            for (double k = first; (k - 1) * step <= turned.getMaxX(); k++) {
                point.setLocation(k * step, y);
                back.transform(point, point);
                boolean wanted = bounds.contains(point) && inside.test(point);
                if (wanted && !drawing) {
                    path.moveTo(k * step, y);
                } else if (drawing && !wanted) {
                    path.lineTo((k - 0.5) * step, y);
                }
                drawing = wanted;
            }
        }
        path.transform(back);
        return path;
    }

    private static Stroke stroke(Rule rule) {
        float[] dots = {0.05f, (float) rule.spacing - 0.05f};
        return rule.dotted
                ? new BasicStroke(DOT_SIZE, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dots, 0)
                : new BasicStroke(LINE_WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    }
}
