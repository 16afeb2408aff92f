package talweg.figure.plan;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;
import talweg.figure.Theme;
import talweg.figure.chart.Axis;
import talweg.figure.chart.Colours;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Palette;
import talweg.figure.chart.Ticks;
import talweg.figure.scene.Graph;
import talweg.figure.scene.PlottedFunction;
import talweg.figure.scene.SearchScene;
import talweg.formula.Decimals;
import talweg.interval.Interval;
import talweg.problem.Goal;
import talweg.problem.Problem;
import talweg.search.Step;

/** The graph of a problem in one variable, and the level that the search compares it with. */
final class GraphLayer implements Layer {
    private static final Stroke DASHES =
            new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);

    /** It shows on the dark boxes and on the open ones alike. */
    private static final Color ON_DARK_BOXES = new Color(0x4c9be8);

    private final SearchScene scene;
    private final Colours colours;
    private final Goal goal;
    private final List<Graph> graphs;
    private @Nullable Mapping sampled;
    private List<Shape> paths = List.of();

    GraphLayer(SearchScene scene) {
        this.scene = scene;
        colours = Colours.of(scene.medium);
        Problem problem = scene.problem;
        goal = problem.goal();
        List<PlottedFunction> functions = switch (goal) {
            case SOLVE -> problem.equations().stream().map(PlottedFunction::of).toList();
            case REGION -> problem.slacks().stream().map(PlottedFunction::of).toList();
            default -> List.of(PlottedFunction.of(problem));
        };
        graphs = functions.stream().map(Graph::new).toList();
    }

    /** The range of the vertical axis that suits a range of the variable. */
    Interval heights(Interval across) {
        Interval all = graphs.stream()
                .map(graph -> graph.heights(across))
                .reduce(hasFreeLevel() ? Interval.EMPTY : Interval.ZERO, Interval::hull);
        return Axis.padded(all);
    }

    @Override
    public void draw(Graphics2D g, Mapping mapping) {
        if (!mapping.equals(sampled)) {
            sampled = mapping;
            paths = graphs.stream().map(graph -> graph.path(mapping)).toList();
        }
        if (!hasFreeLevel()) {
            drawLevel(g, mapping, 0, colours.text(), new BasicStroke(0.8f));
        }
        for (int k = 0; k < paths.size(); k++) {
            g.setPaint(colour(k));
            g.setStroke(mapping.marks().scaled(Palette.stroke(k, 2)));
            if (scene.shows(label(k))) {
                g.draw(paths.get(k));
            }
        }
        level().stream()
                .filter(level -> scene.shows("Level"))
                .forEach(level -> drawLevel(g, mapping, level, colours.curve(1), levelStroke()));
    }

    @Override
    public List<LegendItem> legend() {
        List<LegendItem> items = new ArrayList<>();
        for (int k = 0; k < graphs.size() && (goal == Goal.SOLVE || goal == Goal.REGION); k++) {
            items.add(LegendEntries.line(label(k), colour(k), Palette.stroke(k, 2)));
        }
        level().ifPresent(level -> items.add(LegendEntries.line(
                "Level " + Ticks.typographic(Decimals.brief(level)), colours.curve(1), levelStroke())));
        return items;
    }

    /** Blue would be lost among the boxes. */
    private Color colour(int k) {
        return k == 0 && scene.hasBoxes()
                ? scene.medium.style().theme() == Theme.DARK ? ON_DARK_BOXES : colours.text()
                : colours.curve(k);
    }

    private String label(int k) {
        return goal == Goal.SOLVE
                ? "Equation " + (k + 1) + ", left side minus right"
                : "Slack of constraint " + (k + 1);
    }

    /** In grey, short dashes would be those of a second curve. */
    private Stroke levelStroke() {
        return colours.grey() ? Palette.stroke(6, 1.4f) : DASHES;
    }

    private OptionalDouble level() {
        return scene.replay.phase().map(Step.PhaseBegun::level).orElse(OptionalDouble.empty());
    }

    private static void drawLevel(Graphics2D g, Mapping mapping, double level, Color colour, Stroke stroke) {
        g.setPaint(colour);
        g.setStroke(mapping.marks().scaled(stroke));
        double y = mapping.nearY(level);
        g.draw(new Line2D.Double(mapping.area().getMinX(), y, mapping.area().getMaxX(), y));
    }

    /** Whether the level 0 means nothing to the goal. */
    private boolean hasFreeLevel() {
        return goal.isOptimization() || goal == Goal.STATIONARY;
    }
}
