package talweg.figure.plan;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;
import talweg.figure.chart.Legend;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Mapping;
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

    private record Arrow(Box from, List<Double> gradient, String name, double length, Color colour) {}

    private final SearchScene scene;
    private @Nullable List<Arrow> arrows;

    GradientLayer(SearchScene scene) {
        this.scene = scene;
    }

    @Override
    public void drawBeside(Graphics2D g, Mapping mapping) {
        if (scene.shows(Legend.GRADIENTS)) {
            var tags = new Tags(mapping.area(), scene.medium.style());
            arrows().forEach(arrow -> draw(g, mapping, arrow, tags));
        }
    }

    @Override
    public List<LegendItem> legend() {
        return arrows().isEmpty()
                ? List.of()
                : List.of(LegendEntries.line(Legend.GRADIENTS, Palette.DECIDED, Palette.stroke(0, 2)));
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

    private void draw(Graphics2D g, Mapping mapping, Arrow arrow, Tags tags) {
        int across = scene.viewpoint.across();
        int up = scene.viewpoint.up();
        Box window = mapping.window();
        // The gradient is taken in the picture's own units, so that it stands at right angles to the contours at any
        // scales.
        double dx =
                arrow.gradient.get(across) * window.width(0) / mapping.area().getWidth();
        double dy = -arrow.gradient.get(up) * window.width(1) / mapping.area().getHeight();
        if (!(Math.hypot(dx, dy) > 0) || !window.contains(Box.point(arrow.from.mid(across), arrow.from.mid(up)))) {
            return;
        }
        var place =
                AffineTransform.getTranslateInstance(mapping.x(arrow.from.mid(across)), mapping.y(arrow.from.mid(up)));
        place.rotate(dx, dy);
        place.scale(mapping.marks().weight(), mapping.marks().weight());
        var shape = new Path2D.Double();
        shape.moveTo(0, 0);
        shape.lineTo(arrow.length, 0);
        shape.moveTo(arrow.length - HEAD, -HEAD / 2);
        shape.lineTo(arrow.length, 0);
        shape.lineTo(arrow.length - HEAD, HEAD / 2);
        mapping.marks().outline(g, place.createTransformedShape(shape), arrow.colour);
        if (!arrow.name.isEmpty()) {
            // The two names go to opposite sides, since their arrows often coincide.
            double aside = (arrow.length == OBJECTIVE_LENGTH ? -1 : 1) * (16 + 18 * Math.abs(dy) / Math.hypot(dx, dy));
            tags.draw(
                    g, arrow.name, place.transform(new Point2D.Double(arrow.length - HEAD, aside), null), arrow.colour);
        }
    }
}
