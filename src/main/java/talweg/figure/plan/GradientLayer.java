package talweg.figure.plan;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import talweg.figure.chart.Colours;
import talweg.figure.chart.Legend;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Marks;
import talweg.figure.chart.Palette;
import talweg.figure.chart.Tags;
import talweg.figure.scene.SearchScene;
import talweg.interval.Box;
import talweg.problem.Goal;
import talweg.problem.Problem;
import talweg.search.answer.Binding;

/** Arrows at the answer's points: the directions in which the objective, and the left side of each binding condition, grow. */
final class GradientLayer implements Layer {
    private static final int MOST_POINTS = 12;
    private static final int MOST_CONDITIONS = 6;
    private static final double OBJECTIVE_LENGTH = 72;
    private static final double CONDITION_LENGTH = 40;
    private static final double HEAD = 9;
    private static final double RIM = 4;

    private record Arrow(Box from, List<Double> gradient, String name, double length, Color colour) {}

    private record Placed(Arrow arrow, Shape shape, Point2D nameAt) {}

    private final SearchScene scene;
    private @Nullable List<Arrow> arrows;

    GradientLayer(SearchScene scene) {
        this.scene = scene;
    }

    @Override
    public void drawBeside(Graphics2D g, Mapping mapping) {
        var tags = new Tags(mapping.area(), scene.medium);
        for (Placed one : shown(mapping)) {
            Color colour = Colours.of(scene.medium).ink(one.arrow.colour);
            mapping.marks().outline(g, one.shape, colour);
            if (!one.arrow.name.isEmpty()) {
                tags.draw(g, one.arrow.name, one.nameAt, colour);
            }
        }
    }

    @Override
    public List<Rectangle2D> covers(Mapping mapping) {
        var tags = new Tags(mapping.area(), scene.medium);
        return shown(mapping).stream()
                .flatMap(one -> Stream.of(one.shape.getBounds2D(), tags.place(one.arrow.name, one.nameAt)))
                .toList();
    }

    private List<Placed> shown(Mapping mapping) {
        return scene.shows(Legend.GRADIENTS)
                ? arrows().stream()
                        .flatMap(arrow -> placed(arrow, mapping).stream())
                        .toList()
                : List.of();
    }

    @Override
    public List<LegendItem> legend() {
        return arrows().isEmpty()
                ? List.of()
                : List.of(LegendEntries.mark(
                        Legend.GRADIENTS,
                        AffineTransform.getTranslateInstance(-9, 0).createTransformedShape(arrow(18)),
                        new Palette.Ink(Palette.alpha(Palette.HALO, 0), Palette.DECIDED),
                        Marks.LINE_WIDTH));
    }

    private List<Arrow> arrows() {
        Problem problem = scene.problem;
        if (scene.answer().isEmpty()
                || problem.table().isPresent()
                || !(problem.goal().isOptimization() || problem.goal() == Goal.STATIONARY)) {
            return List.of();
        }
        arrows = arrows != null
                ? arrows
                : scene.markers().stream()
                        .limit(MOST_POINTS)
                        .flatMap(marker -> arrowsAt(marker.point().point()).stream())
                        .toList();
        return arrows;
    }

    /** None where nothing binds, since the gradient is then 0. */
    private List<Arrow> arrowsAt(Box point) {
        List<Binding> binding = Binding.at(scene.problem, point.centre());
        List<Arrow> all = new ArrayList<>();
        if (binding.stream().anyMatch(one -> !(Math.abs(one.multiplier()) < 1e-9))) {
            List<Double> slope = Arrays.stream(Binding.gradientAt(scene.problem.objective(), point.centre()))
                    .boxed()
                    .toList();
            all.add(new Arrow(point, slope, "grad f", OBJECTIVE_LENGTH, Palette.DECIDED));
        }
        binding.stream()
                .limit(MOST_CONDITIONS)
                .forEach(one -> all.add(new Arrow(
                        point,
                        one.gradient(),
                        one.constraint() > 0
                                ? "grad g" + (scene.problem.constraints().size() > 1 ? one.constraint() : "")
                                : "",
                        CONDITION_LENGTH,
                        Palette.INK)));
        return all;
    }

    private static Shape arrow(double length) {
        var shape = new Path2D.Double();
        shape.moveTo(0, 0);
        shape.lineTo(length, 0);
        shape.moveTo(length - HEAD, -HEAD / 2);
        shape.lineTo(length, 0);
        shape.lineTo(length - HEAD, HEAD / 2);
        return shape;
    }

    /** In a file, an arrow ends before it would run into the axes or off the page. */
    private Optional<Placed> placed(Arrow arrow, Mapping mapping) {
        int across = scene.viewpoint.across();
        int up = scene.viewpoint.up();
        Box window = mapping.window();
        // The gradient is taken in the picture's own units, so that it stands at right angles to the contours at any
        // scales.
        double dx =
                arrow.gradient.get(across) * window.width(0) / mapping.area().getWidth();
        double dy = -arrow.gradient.get(up) * window.width(1) / mapping.area().getHeight();
        if (!(Math.hypot(dx, dy) > 0) || !window.contains(Box.point(arrow.from.mid(across), arrow.from.mid(up)))) {
            return Optional.empty();
        }
        var place =
                AffineTransform.getTranslateInstance(mapping.x(arrow.from.mid(across)), mapping.y(arrow.from.mid(up)));
        place.rotate(dx, dy);
        place.scale(mapping.marks().weight(), mapping.marks().weight());
        double length = arrow.length;
        Rectangle2D room = new RectangleInsets(RIM, RIM, RIM, RIM).createOutsetRectangle(mapping.area());
        while (!scene.medium.live()
                && length > HEAD
                && !room.contains(place.transform(new Point2D.Double(length, 0), null))) {
            length--;
        }
        // The two names go to opposite sides, since their arrows often coincide.
        double aside = (arrow.length == OBJECTIVE_LENGTH ? -1 : 1) * (16 + 18 * Math.abs(dy) / Math.hypot(dx, dy));
        return Optional.of(new Placed(
                arrow,
                place.createTransformedShape(arrow(length)),
                place.transform(new Point2D.Double(length - HEAD, aside), null)));
    }
}
