package talweg.export.replay;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes shapes as lists of {@link Outline}s, of which it keeps a catalogue. */
final class Shapes {
    private static final int MOST_NUMBERS_REMEMBERED = 2_000_000;

    final Catalogue outlines = new Catalogue();

    /** Most shapes of a frame are those of the frame before, and finding them is far quicker than writing them. */
    private final Map<DoubleBuffer, String> remembered = new HashMap<>();

    private int numbersRemembered;

    /** For each segment of the shape at hand, its type and then its coordinates. */
    private double[] segments = new double[64];

    /** For each outline, its number and the way from the start of the one before; all separated by commas. */
    String written(Shape shape, AffineTransform ontoGrid) {
        int length = read(shape.getPathIterator(ontoGrid));
        String written = remembered.get(DoubleBuffer.wrap(segments, 0, length));
        if (written == null) {
            written = write(split(length));
            if (numbersRemembered > MOST_NUMBERS_REMEMBERED) {
                remembered.clear();
                numbersRemembered = 0;
            }
            remembered.put(DoubleBuffer.wrap(Arrays.copyOf(segments, length)), written);
            numbersRemembered += length;
        }
        return written;
    }

    private int read(PathIterator path) {
        int length = 0;
        double[] coordinates = new double[6];
        for (; !path.isDone(); path.next()) {
            if (length + 1 + coordinates.length > segments.length) {
                segments = Arrays.copyOf(segments, 2 * segments.length);
            }
            int type = path.currentSegment(coordinates);
            segments[length++] = type;
            for (int k = 0; k < 2 * pointsOf(type); k++) {
                segments[length++] = coordinates[k];
            }
        }
        return length;
    }

    private List<Outline> split(int length) {
        List<Outline> parts = new ArrayList<>();
        for (int at = 0; at < length; ) {
            int type = (int) segments[at++];
            List<Point2D> points = new ArrayList<>(3);
            for (; points.size() < pointsOf(type); at += 2) {
                points.add(new Point2D.Double(segments[at], segments[at + 1]));
            }
            if (!points.stream().allMatch(point -> Double.isFinite(point.getX() + point.getY()))) {
                continue; // Java 2D passes over these too.
            }
            if (type != PathIterator.SEG_MOVETO && !parts.isEmpty()) {
                parts.get(parts.size() - 1).add(type, points);
            } else if (!points.isEmpty()) {
                parts.add(new Outline(points.get(points.size() - 1)));
            }
        }
        return parts;
    }

    private String write(List<Outline> parts) {
        var written = new StringJoiner(",");
        long x = 0;
        long y = 0;
        for (Outline part : parts) {
            long across = Math.round(part.start.getX()) - x;
            long down = Math.round(part.start.getY()) - y;
            written.add(outlines.numberOf('"' + part.data() + '"') + "," + across + "," + down);
            x += across;
            y += down;
        }
        return written.toString();
    }

    private static int pointsOf(int type) {
        return switch (type) {
            case PathIterator.SEG_CLOSE -> 0;
            case PathIterator.SEG_QUADTO -> 2;
            case PathIterator.SEG_CUBICTO -> 3;
            default -> 1;
        };
    }
}
