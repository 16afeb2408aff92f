package talweg.figure.plan;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import talweg.figure.Figure;
import talweg.figure.Navigation;
import talweg.figure.Spot;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Axis;
import talweg.figure.chart.Chart;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Ticks;
import talweg.figure.scene.Caption;
import talweg.figure.scene.PlottedFunction;
import talweg.figure.scene.SearchScene;
import talweg.figure.scene.Section;
import talweg.formula.Decimals;
import talweg.formula.Typesetter;
import talweg.interval.Box;
import talweg.problem.Goal;
import talweg.problem.Problem;

/** The search itself: over a graph for one variable, and otherwise over the plan of a slice or a projection. */
public final class SearchFigure implements Figure {
    /** Ranges that differ more than this get a scale each, unless the user says otherwise. */
    private static final double GREATEST_ASPECT = 2.5;

    private final SearchScene scene;

    private final LayeredPlot plot;
    private Box home;
    private Box frame;
    private @Nullable GraphLayer graph;
    private final Follower follower;
    private final Chart chart;
    private final Caption caption;
    private @Nullable PlottedFunction values;

    public SearchFigure(SearchScene scene) {
        this.scene = scene;

        frame = scene.frame();
        plot = scene.problem.dimension() == 1 ? graph() : plan();
        plot.add(new PointLayer(scene));
        if (scene.problem.dimension() > 1) {
            plot.add(new GradientLayer(scene));
        }
        plot.add(new MarkLayer(scene));
        home = plot.window();
        follower =
                new Follower(scene, open -> graph == null ? open : Box.of(open.side(0), graph.heights(open.side(0))));
        plot.add(new OverviewLayer(
                scene, () -> Optional.of(home).filter(all -> follower.isOn() && !all.equals(plot.window()))));
        chart = new Chart(plot, scene.problem, scene::shows, scene.medium);
        caption = new Caption(scene, chart);
        adopt(scene.viewpoint);
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public void moveTo(int cursor) {
        scene.replay.moveTo(cursor);
        if (!frame.equals(scene.frame())) {
            frame = scene.frame();
            boolean atHome = plot.window().equals(home);
            home = whole();
            if (atHome) {
                adopt(scene.viewpoint.withWindow(Optional.empty()));
            }
        }
        if (follower.isOn()) {
            plot.show(follower.next(plot.window(), home));
        }
        caption.update(/* cutsValueAxis= */ true);
    }

    @Override
    public boolean hasNews() {
        return plot.hasNews() || follower.isMoving();
    }

    @Override
    public Optional<Navigation> navigation() {
        return Optional.of(
                new PlanNavigation(plot, () -> home, () -> scene.viewpoint = scene.viewpoint.withFollows(false)));
    }

    @Override
    public boolean adopt(Viewpoint viewpoint) {
        if (!scene.adopt(viewpoint)) {
            return false;
        }
        boolean alike = scene.problem.dimension() > 1
                && Math.abs(Math.log(home.width(0) / home.width(1))) <= Math.log(GREATEST_ASPECT);
        if (!follower.isOn()) {
            plot.show(viewpoint.window().orElse(home));
        }
        plot.useEqualScales(viewpoint.equalScales().orElse(alike));
        return true;
    }

    @Override
    public Optional<Mapping> mapping() {
        return plot.mapping();
    }

    @Override
    public Optional<Spot> spotAt(double x, double y) {
        Section section = scene.section();
        return drawnAt(x, y)
                .map(drawn -> section.spot(drawn.across(x), drawn.up(y)))
                .filter(spot -> scene.problem.box().contains(spot.point()));
    }

    @Override
    public OptionalInt stepAt(double x, double y) {
        return drawnAt(x, y)
                .map(drawn -> new PlanPicker(scene, x, y).stepAt(drawn))
                .orElse(OptionalInt.empty());
    }

    @Override
    public Optional<String> readoutAt(double x, double y) {
        Section section = scene.section();
        Problem problem = scene.problem;
        return drawnAt(x, y).map(drawn -> {
            Box at = drawn.pointAt(x, y);
            double[] point = section.spot(at.lo(0), at.lo(1)).point().centre();
            int digits = Math.max(
                    4,
                    Math.max(
                                    Decimals.digitsFor(drawn.window().side(0)),
                                    Decimals.digitsFor(drawn.window().side(1)))
                            - 1);
            List<String> parts = IntStream.of(section.across(), section.up())
                    .filter(i -> i != Section.VALUE)
                    .mapToObj(i -> problem.names().get(i) + " = " + Decimals.rounded(point[i], digits))
                    .collect(Collectors.toList());
            if (problem.goal() != Goal.REGION) {
                PlottedFunction function = section.projected() ? PlottedFunction.of(problem, section) : values();
                parts.add((problem.goal() == Goal.SOLVE ? "residual" : "f") + " = "
                        + Decimals.rounded(function.at(point), digits + 1));
            }
            return Ticks.typographic(String.join(", ", parts));
        });
    }

    private PlottedFunction values() {
        values = values == null ? PlottedFunction.of(scene.problem) : values;
        return values;
    }

    private Optional<Mapping> drawnAt(double x, double y) {
        return plot.mapping().filter(drawn -> drawn.area().contains(x, y));
    }

    /** The window that shows all of the scene's frame. */
    private Box whole() {
        return graph != null
                ? Box.of(scene.range(0), graph.heights(scene.range(0)))
                : Box.of(scene.range(scene.viewpoint.across()), scene.range(scene.viewpoint.up()));
    }

    private LayeredPlot graph() {
        var layer = new GraphLayer(scene);
        graph = layer;
        var graphPlot = new LayeredPlot(axis(0), valueAxis(), whole(), scene.medium);
        graphPlot.add(new BoxLayer(scene));
        graphPlot.add(layer);
        graphPlot.add(new MinorantLayer(scene));
        return graphPlot;
    }

    private LayeredPlot plan() {
        int across = scene.viewpoint.across();
        int up = scene.viewpoint.up();

        var planPlot = new LayeredPlot(axis(across), axis(up), whole(), scene.medium);
        planPlot.add(new HeatLayer(scene, this::covered));
        planPlot.add(new BoxLayer(scene));
        planPlot.add(new FacetLayer(scene));
        return planPlot;
    }

    /** Curves of conditions are named in the legend, and the window has the formula beside it. */
    private Axis valueAxis() {
        Goal goal = scene.problem.goal();
        return scene.medium.live() || goal == Goal.SOLVE || goal == Goal.REGION
                ? new Axis("", scene.medium)
                : Axis.typeset("f", "f", scene.medium);
    }

    /** In a series of pictures the marks move, and the labels of contours must not. */
    private List<Rectangle2D> covered(Mapping mapping) {
        return chart.holdsStill() ? List.of() : plot.covered(mapping);
    }

    private Axis axis(int variable) {
        String name = scene.problem.names().get(variable);
        return Axis.typeset(Typesetter.name(name), name, scene.medium);
    }
}
