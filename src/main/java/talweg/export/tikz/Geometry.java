package talweg.export.tikz;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.jfree.chart.util.LineUtils;

/** Measures, compares and cuts shapes. */
final class Geometry {
    private static final double FLATNESS = 0.05;

    private Geometry() {}

    static double scaleOf(AffineTransform transform) {
        return Math.sqrt(Math.abs(transform.getDeterminant()));
    }

    static Rectangle2D grown(Rectangle2D box, double margin) {
        return new Rectangle2D.Double(
                box.getX() - margin, box.getY() - margin, box.getWidth() + 2 * margin, box.getHeight() + 2 * margin);
    }

    /** The number of points that it takes to write the shape. */
    static int points(Shape shape) {
        int count = 0;
        float[] unused = new float[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            count += switch (segments.currentSegment(unused)) {
                case PathIterator.SEG_CLOSE -> 0;
                case PathIterator.SEG_QUADTO, PathIterator.SEG_CUBICTO -> 3;
                default -> 1;
            };
        }
        return count;
    }

    static boolean isSame(Shape one, Shape other) {
        PathIterator these = one.getPathIterator(null);
        PathIterator those = other.getPathIterator(null);
        float[] here = new float[6];
        float[] there = new float[6];
        for (; !these.isDone() && !those.isDone(); these.next(), those.next()) {
            if (these.currentSegment(here) != those.currentSegment(there) || !Arrays.equals(here, there)) {
                return false;
            }
        }
        return these.isDone() && those.isDone();
    }

    static Shape areaWithin(Shape shape, Rectangle2D window) {
        var part = new Area(shape);
        part.intersect(new Area(window));
        return part;
    }

    /** The parts of the shape's outline that lie in the window. */
    static Shape linesWithin(Shape shape, Rectangle2D window) {
        var parts = new Path2D.Double();
        Point2D start = new Point2D.Double();
        Point2D from = start;
        double[] at = new double[6];
        for (PathIterator segments = shape.getPathIterator(null, FLATNESS); !segments.isDone(); segments.next()) {
            int type = segments.currentSegment(at);
            Point2D to = type == PathIterator.SEG_CLOSE ? start : new Point2D.Double(at[0], at[1]);
            var line = new Line2D.Double(from, to);
            if (type == PathIterator.SEG_MOVETO) {
                start = to;
            } else if (LineUtils.clipLine(line, window)) {
                parts.append(line, line.getP1().equals(parts.getCurrentPoint()));
            }
            from = to;
        }
        return parts;
    }
}
