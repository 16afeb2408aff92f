package talweg.export.replay;

import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;

/**
 * One connected piece of a shape, as the data of an SVG path that starts at the origin. A letter or a marker thus has
 * the same data wherever it stands.
 */
final class Outline {
    /** How far a thinned line may stray from the true one, in units of the grid. */
    private static final double TOLERANCE = 1.5;

    final Point2D start;
    private final StringBuilder data = new StringBuilder();

    /** The corners that are not written yet, after the last point that is. */
    private final List<Point2D> corners = new ArrayList<>();

    private char command;
    private long x;
    private long y;

    Outline(Point2D start) {
        this.start = start;
        corners.add(start);
    }

    /** Takes a segment of a {@link PathIterator} other than a move. */
    void add(int type, List<Point2D> points) {
        if (type == PathIterator.SEG_LINETO) {
            corners.addAll(points);
            return;
        }
        writeCorners();
        if (type == PathIterator.SEG_CLOSE) {
            data.append('z');
            command = 'z';
            x = 0;
            y = 0;
        } else {
            write(type == PathIterator.SEG_QUADTO ? 'q' : 'c', points);
        }
        corners.set(0, points.isEmpty() ? start : points.get(points.size() - 1));
    }

    String data() {
        writeCorners();
        return data.toString();
    }

    /** Leaves out the corners that make no visible difference, by Douglas and Peucker's method. */
    private void writeCorners() {
        List<Integer> ends = new ArrayList<>(List.of(corners.size() - 1));
        for (int from = 0; from < corners.size() - 1; ) {
            int to = ends.get(ends.size() - 1);
            int stray = farthestStray(from, to);
            if (stray < 0) {
                write('l', List.of(corners.get(to)));
                from = ends.remove(ends.size() - 1);
            } else {
                ends.add(stray);
            }
        }
        corners.subList(0, corners.size() - 1).clear();
    }

    /** The corner between two others that is farthest from their chord; −1 if all are within the tolerance. */
    private int farthestStray(int from, int to) {
        var chord = new Line2D.Double(corners.get(from), corners.get(to));
        int farthest = -1;
        // A small shape has no corner to spare.
        double greatest = to - from < 2 || corners.size() <= 5 ? -1 : TOLERANCE * TOLERANCE;
        for (int k = from + 1; k < to; k++) {
            double distance = chord.ptSegDistSq(corners.get(k));
            if (distance > greatest) {
                greatest = distance;
                farthest = k;
            }
        }
        return farthest;
    }

    /** Rounds the distances from the start, and not those between neighbours, whose errors would add up. */
    private void write(char next, List<Point2D> points) {
        data.append(next == command ? ' ' : next);
        command = next;
        long fromX = x;
        long fromY = y;
        for (int k = 0; k < points.size(); k++) {
            x = Math.round(points.get(k).getX() - start.getX());
            y = Math.round(points.get(k).getY() - start.getY());
            data.append(k == 0 ? "" : " ").append(x - fromX).append(' ').append(y - fromY);
        }
    }
}
