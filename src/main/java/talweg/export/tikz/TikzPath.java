package talweg.export.tikz;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;

/** Shapes and numbers in TikZ's syntax. */
final class TikzPath {
    private static final int SEGMENTS_ON_A_LINE = 6;
    private static final int MOST_CORNERS = 5;

    private TikzPath() {}

    static String of(Shape shape, AffineTransform place) {
        if (isBox(shape)) {
            Rectangle2D box = place.createTransformedShape(shape).getBounds2D();
            return point(box.getMinX(), box.getMinY()) + " rectangle " + point(box.getMaxX(), box.getMaxY());
        }
        var path = new StringBuilder();
        double[] at = new double[6];
        double[] from = new double[2];
        int count = 0;
        for (PathIterator segments = shape.getPathIterator(place); !segments.isDone(); segments.next()) {
            int type = segments.currentSegment(at);
            path.append(count > 0 && count % SEGMENTS_ON_A_LINE == 0 ? "\n  " : "")
                    .append(segment(type, from, at));
            int end = type == PathIterator.SEG_CUBICTO ? 4 : type == PathIterator.SEG_QUADTO ? 2 : 0;
            System.arraycopy(at, end, from, 0, 2);
            count++;
        }
        return path.toString().strip();
    }

    static String point(double x, double y) {
        return "(" + number(x, 2) + "," + number(y, 2) + ")";
    }

    static String number(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String segment(int type, double[] from, double[] at) {
        return switch (type) {
            case PathIterator.SEG_MOVETO -> " " + point(at[0], at[1]);
            case PathIterator.SEG_LINETO -> "--" + point(at[0], at[1]);
            // TikZ has cubic curves only.
            case PathIterator.SEG_QUADTO ->
                curve(
                        point((from[0] + 2 * at[0]) / 3, (from[1] + 2 * at[1]) / 3),
                        point((at[2] + 2 * at[0]) / 3, (at[3] + 2 * at[1]) / 3),
                        point(at[2], at[3]));
            case PathIterator.SEG_CUBICTO -> curve(point(at[0], at[1]), point(at[2], at[3]), point(at[4], at[5]));
            default -> "--cycle";
        };
    }

    private static String curve(String first, String second, String end) {
        return "..controls" + first + "and" + second + ".." + end;
    }

    /** Three sides of a box fill the same area, but are drawn differently. */
    private static boolean isBox(Shape shape) {
        int last = PathIterator.SEG_MOVETO;
        float[] unused = new float[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            last = segments.currentSegment(unused);
        }
        return last == PathIterator.SEG_CLOSE
                && Geometry.points(shape) <= MOST_CORNERS
                && new Area(shape).isRectangular();
    }
}
