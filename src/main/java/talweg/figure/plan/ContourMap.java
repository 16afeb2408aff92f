package talweg.figure.plan;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import talweg.figure.Medium;
import talweg.figure.chart.ColourScale;
import talweg.figure.chart.Lettering;
import talweg.figure.chart.Marks;
import talweg.figure.chart.Palette;
import talweg.figure.chart.Typeface;
import talweg.figure.scene.ValueGrid;

/** Contours with their levels written into gaps, and hatching where a point does not count. All lie over the unit square. */
final class ContourMap {
    private static final float LARGEST_FONT = 11;
    private static final double HATCH_SPACING = 17;
    /** How far a label keeps from the edge, from other labels, and from those of its own level. */
    private static final double MARGIN = 12;

    private static final double APART = 22;
    private static final double APART_ON_A_LEVEL = 260;
    private static final int MOST_LABELS_OF_A_LEVEL = 2;

    /** Its place is in the figure's units, with y upward. */
    private record Label(String text, Point2D at, double angle, double reach) {}

    final Path2D lines = new Path2D.Double();
    final Path2D hatching = new Path2D.Double();
    private final List<Label> labels = new ArrayList<>();
    private final double width;
    private final double height;
    private final Font font;
    private final double scale;
    private final boolean grey;
    private final List<Rectangle2D> marked;
    private final List<Point2D> onCurves = new ArrayList<>();

    /** For a frame in the figure's units. Labels keep away from the marked places in it, and from curves in the unit square. */
    ContourMap(Rectangle2D frame, Medium medium, List<Rectangle2D> marked, List<Shape> curves) {
        width = frame.getWidth();
        height = frame.getHeight();
        float size = Math.min(LARGEST_FONT, Typeface.within(frame, medium).getSize2D());
        font = Typeface.TEXT.deriveFont(
                Math.max(size, Typeface.least(medium.style()).getSize2D()));
        scale = Marks.within(frame).scale();
        grey = medium.style().grey();
        this.marked = marked;
        curves.forEach(curve -> polylines(curve).forEach(onCurves::addAll));
    }

    void addContours(ValueGrid heights, ColourScale levels) {
        List<List<Point2D>> all = new ArrayList<>();
        for (int k = 0; k < levels.levelCount(); k++) {
            List<List<Point2D>> level = polylines(Contours.of(heights, levels.level(k)));
            level.sort(Comparator.comparingInt(line -> -line.size()));
            int enough = labels.size() + MOST_LABELS_OF_A_LEVEL;
            for (int n = 0; n < level.size() && labels.size() < enough; n++) {
                placeLabel(levels.levelLabel(k), level.get(n)).ifPresent(labels::add);
            }
            all.addAll(level);
        }
        double[] reaches = labels.stream().mapToDouble(Label::reach).toArray();
        all.forEach(line -> trace(
                line,
                point -> IntStream.range(0, reaches.length)
                        .allMatch(k -> labels.get(k).at().distance(point) > reaches[k])));
    }

    /** Hatches the points of the unit square that the test picks. */
    void addHatching(Predicate<Point2D> picked) {
        for (double start = -height; start < width; start += scale * HATCH_SPACING) {
            List<Point2D> diagonal = new ArrayList<>();
            for (double y = Math.max(0, -start); y <= height && start + y <= width; y += 1.5) {
                diagonal.add(new Point2D.Double(start + y, y));
            }
            Point2D from = null;
            for (int k = 0; k < diagonal.size(); k++) {
                Point2D point = inUnitSquare(diagonal.get(k));
                boolean inside = k < diagonal.size() - 1 && picked.test(point);
                if (from != null && !inside) {
                    hatching.append(new Line2D.Double(from, point), false);
                }
                from = !inside ? null : from != null ? from : point;
            }
        }
    }

    void drawLabels(Graphics2D g, Rectangle2D place, Color colour) {

        AffineTransform before = g.getTransform();
        for (Label label : labels) {
            Point2D at = inUnitSquare(label.at());
            g.translate(
                    place.getMinX() + at.getX() * place.getWidth(), place.getMaxY() - at.getY() * place.getHeight());
            g.rotate(-label.angle());
            if (grey) {
                // Hatching would run through the digits.
                double half = Typeface.width(label.text(), font) / 2 + 1;
                g.setPaint(Palette.HALO);
                g.fill(new Rectangle2D.Double(-half, -0.48 * font.getSize2D(), 2 * half, 0.96 * font.getSize2D()));
            }
            g.setPaint(colour);
            Typeface.write(g, label.text(), font, 0, 0, Lettering.Align.CENTRE);
            g.setTransform(before);
        }
    }

    /** Where the line is straightest and nearest to level, among the places with room. */
    private Optional<Label> placeLabel(String text, List<Point2D> line) {
        double reach = Math.max(Typeface.width(text, font), font.getSize2D()) / 2 + 2;
        int span = (int) Math.ceil(reach / 2) + 1;
        Label best = null;
        double bestScore = 0;
        for (int k = span; k < line.size() - span && line.size() > 6 * span; k += 2) {
            Point2D from = line.get(k - span);
            Point2D to = line.get(k + span);
            Point2D at = line.get(k);
            double angle = Math.atan((to.getY() - from.getY()) / (to.getX() - from.getX()));
            double score = (2 + Math.cos(angle))
                    / (2 + Line2D.ptLineDist(from.getX(), from.getY(), to.getX(), to.getY(), at.getX(), at.getY()));
            if (score > bestScore && hasRoom(text, at, reach)) {
                best = new Label(text, at, angle, reach);
                bestScore = score;
            }
        }
        return Optional.ofNullable(best);
    }

    private boolean hasRoom(String text, Point2D at, double reach) {
        return Math.min(Math.min(at.getX(), width - at.getX()), Math.min(at.getY(), height - at.getY()))
                        > scale * MARGIN + reach
                && marked.stream()
                        .noneMatch(place ->
                                place.intersects(at.getX() - reach, height - at.getY() - reach, 2 * reach, 2 * reach))
                && labels.stream()
                        .allMatch(other -> other.at().distance(at)
                                > (other.text().equals(text)
                                        ? APART_ON_A_LEVEL
                                        : scale * APART + reach + other.reach()))
                && onCurves.stream().allMatch(point -> at.distanceSq(point) > reach * reach);
    }

    private void trace(List<Point2D> line, Predicate<Point2D> drawn) {
        boolean joined = false;
        for (Point2D point : line) {
            Point2D at = inUnitSquare(point);
            boolean wanted = drawn.test(point);
            if (wanted && joined) {
                lines.lineTo(at.getX(), at.getY());
            } else if (wanted) {
                lines.moveTo(at.getX(), at.getY());
            }
            joined = wanted;
        }
    }

    private List<List<Point2D>> polylines(Shape path) {
        List<List<Point2D>> all = new ArrayList<>();
        double[] point = new double[6];
        for (PathIterator part = path.getPathIterator(AffineTransform.getScaleInstance(width, height));
                !part.isDone();
                part.next()) {
            if (part.currentSegment(point) == PathIterator.SEG_MOVETO) {
                all.add(new ArrayList<>());
            }
            all.get(all.size() - 1).add(new Point2D.Double(point[0], point[1]));
        }
        return all;
    }

    private Point2D inUnitSquare(Point2D point) {
        return new Point2D.Double(point.getX() / width, point.getY() / height);
    }
}
