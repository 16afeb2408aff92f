package talweg.figure.plan;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;
import talweg.figure.Medium;
import talweg.figure.chart.ColourScale;
import talweg.figure.chart.Colours;
import talweg.figure.chart.Images;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Marks;
import talweg.figure.chart.Palette;
import talweg.figure.scene.PlottedFunction;
import talweg.figure.scene.SearchScene;
import talweg.figure.scene.Section;
import talweg.figure.scene.ValueGrid;
import talweg.formula.Expr;
import talweg.problem.Goal;
import talweg.problem.Problem;

/** A problem's objective over one window, as a heat map or as labelled contours, and the curves of its conditions. */
final class HeatMap {
    enum Look {
        /** Colours, with a contour at each level of the colour bar. */
        HEAT,
        /** Labelled contours, to lie over the boxes. */
        CONTOURS,
        /** Not even those. */
        BARE
    }

    /**
     * What to sample. The mapping is onto the image, which has {@code density} pixels to a unit of the figure.
     *
     * @param dashes of the contours, as {@link Palette#stroke} numbers them
     * @param hatched whether to hatch where a point does not count
     * @param marked places that labels keep away from, in the figure's units from the frame's top left
     */
    record Request(
            Section section,
            Mapping mapping,
            double density,
            Look look,
            Color lineColour,
            int dashes,
            boolean hatched,
            Medium medium,
            List<Rectangle2D> marked) {
        /** The size in the figure's units. */
        Rectangle2D frame() {
            return new Rectangle2D.Double(
                    0, 0, mapping.area().getWidth() / density, mapping.area().getHeight() / density);
        }
    }

    static final float CONTOUR_WIDTH = 0.7f;
    private static final float CURVE_WIDTH = 1.8f;
    private static final int MOST_CURVES = 12;
    private static final double PIXELS_PER_SAMPLE = 2.5;
    private static final double MOST_SAMPLES_ACROSS = 360;

    final Request request;
    final ColourScale scale;
    private final ContourMap contours;
    private final List<Shape> curves;
    private @Nullable BufferedImage image;

    /** With {@code linesInImage}, the contours become pixels: thousands of segments are too many to stroke in every frame. */
    HeatMap(Problem problem, Request request, boolean linesInImage) {
        this.request = request;
        Rectangle2D size = request.mapping().area();
        ValueGrid heights = sample(PlottedFunction.of(problem, request.section()));
        boolean sliced = !request.section().projected();
        boolean region = problem.goal() == Goal.REGION;
        Optional<ValueGrid> slack = PlottedFunction.leastSlack(problem)
                .filter(least -> sliced)
                .map(PlottedFunction::of)
                .map(this::sample);
        curves = curves(problem).stream()
                .filter(curve -> sliced)
                .<Shape>map(curve -> Contours.of(sample(PlottedFunction.of(curve)), 0))
                .toList();
        contours = new ContourMap(request.frame(), request.medium(), request.marked(), curves);
        if (request.look() == Look.HEAT) {
            scale = ColourScale.of(heights.sortedValues());
            image = paint(heights, slack, region);
            for (int k = 0; k < scale.levelCount(); k++) {
                contours.lines.append(Contours.of(heights, scale.level(k)), false);
            }
        } else {
            scale = ColourScale.sparse(request.look() == Look.BARE ? new double[0] : heights.sortedValues());
            contours.addContours(heights, scale);

            contours.addHatching(at -> !region
                    && request.hatched()
                    && (Double.isNaN(heights.between(at.getX(), at.getY())) || !holds(slack, at.getX(), at.getY())));
        }
        if (linesInImage && (contours.lines.getCurrentPoint() != null || contours.hatching.getCurrentPoint() != null)) {
            image = image != null ? image : Images.blank(size);
            Graphics2D g = Images.smoothGraphics(image);
            drawLines(g, size, (float) request.density());
            g.dispose();
            contours.lines.reset();
            contours.hatching.reset();
        }
    }

    /** The formulas whose zero curves are drawn. */
    static List<Expr> curves(Problem problem) {
        List<Expr> curves = new ArrayList<>(problem.equations());
        curves.addAll(problem.slacks());
        return curves.subList(0, Math.min(curves.size(), MOST_CURVES));
    }

    static LegendItem curveInLegend(SearchScene scene, int k) {
        boolean onBoxes = scene.hasBoxes() && !scene.showsHeat();
        Colours colours = Colours.of(scene.medium);
        return k < scene.problem.equations().size()
                ? LegendEntries.line(
                        "Equation " + (k + 1),
                        onBoxes ? colours.curve(k + 1) : colours.ink(Palette.curve(k + 1)),
                        Palette.stroke(k, CURVE_WIDTH))
                : LegendEntries.line(
                        "Constraints",
                        onBoxes ? colours.text() : Palette.INK,
                        colours.stroke(scene.problem.equations().size(), CURVE_WIDTH));
    }

    /** The mapping may show another window than the one sampled, while a new heat map is being sampled. */
    void draw(Graphics2D g, Mapping mapping) {
        mapping.placeOfImage(request.mapping().window()).ifPresent(place -> {
            if (image != null) {
                Images.draw(g, image, place);
            }
            drawLines(g, place, 1);
            contours.drawLabels(g, place, Palette.alpha(request.lineColour(), 255));
        });
    }

    void drawCurves(Graphics2D g, Mapping mapping, SearchScene scene) {
        mapping.placeOfImage(request.mapping().window()).ifPresent(place -> {
            for (int k = 0; k < curves.size(); k++) {
                LegendItem pen = curveInLegend(scene, k);
                if (scene.shows(pen.getLabel())) {
                    stroke(
                            g,
                            curves.get(k),
                            place,
                            pen.getLinePaint(),
                            mapping.marks().scaled(pen.getLineStroke()));
                }
            }
        });
    }

    private void drawLines(Graphics2D g, Rectangle2D place, float pixelsPerUnit) {
        float width =
                pixelsPerUnit * CONTOUR_WIDTH * Marks.within(request.frame()).weight();
        Color colour = request.lineColour();
        stroke(g, contours.hatching, place, Palette.alpha(colour, colour.getAlpha() / 3), Palette.stroke(0, width));
        stroke(g, contours.lines, place, colour, Palette.stroke(request.dashes(), width));
    }

    private ValueGrid sample(PlottedFunction formula) {
        Rectangle2D size = request.mapping().area();
        double spacing = Math.max(PIXELS_PER_SAMPLE, Math.max(size.getWidth(), size.getHeight()) / MOST_SAMPLES_ACROSS);
        return new ValueGrid(
                formula,
                request.section(),
                request.mapping().window(),
                size.getWidth() / spacing,
                size.getHeight() / spacing);
    }

    private BufferedImage paint(ValueGrid heights, Optional<ValueGrid> slack, boolean plain) {
        BufferedImage picture = Images.blank(request.mapping().area());
        int[] pixels = Images.pixels(picture);
        int width = picture.getWidth();
        int height = picture.getHeight();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                double across = (x + 0.5) / width;
                double up = 1 - (y + 0.5) / height;
                double value = heights.between(across, up);
                int colour = Double.isNaN(value)
                        ? Palette.UNDEFINED.getRGB()
                        : plain
                                ? Palette.REGION.getRGB()
                                : Palette.heat(
                                        scale.position(value), request.medium().style());
                pixels[y * width + x] = holds(slack, across, up) ? colour : Palette.faded(colour);
            }
        }
        return picture;
    }

    private static boolean holds(Optional<ValueGrid> slack, double across, double up) {
        return slack.isEmpty() || slack.get().between(across, up) >= 0;
    }

    private static void stroke(Graphics2D g, Shape lines, Rectangle2D place, Paint colour, Stroke stroke) {
        if (lines.getPathIterator(null).isDone()) {
            return;
        }
        var onto = new AffineTransform(place.getWidth(), 0, 0, -place.getHeight(), place.getMinX(), place.getMaxY());
        g.setPaint(colour);
        g.setStroke(stroke);
        g.draw(new Path2D.Double(lines, onto));
    }
}
