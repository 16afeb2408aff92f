package talweg.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import talweg.figure.Camera;
import talweg.figure.Viewpoint;
import talweg.figure.saved.SavedView;
import talweg.figure.saved.ViewText;
import talweg.formula.Names;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.problem.Problem;
import talweg.problem.ZoneProbe;

/** The options that choose what a figure shows of a search: its axes, zoom, slice, layers and angles. */
final class ViewOptions {
    enum Scales {
        EQUAL,
        FREE
    }

    @Option(names = "--axes", paramLabel = "X,Y", description = "The two variables to plot; the first two by default.")
    private @Nullable String axes;

    @Option(
            names = "--window",
            split = ",",
            paramLabel = "END",
            description = "The part to show: left,right,bottom,top.")
    private List<Double> window = new ArrayList<>();

    @Option(
            names = "--frame",
            split = ",",
            paramLabel = "END",
            description = "What to show of infinite ranges: a lower and an upper end for each variable.")
    private List<Double> frame = new ArrayList<>();

    @Option(
            names = "--scales",
            paramLabel = "HOW",
            description = "equal or free; by default equal where the ranges are alike.")
    private @Nullable Scales scales;

    @Option(
            names = "--through",
            split = ",",
            paramLabel = "X",
            description = "The point to slice through; the best one by default.")
    private List<Double> through = new ArrayList<>();

    @Option(names = "--project", description = "Project the other variables away.")
    private boolean project;

    @Option(
            names = "--hide",
            paramLabel = "LAYER",
            description = "Switch off a layer, by its name in the legend. Repeat it for more.")
    private List<String> hidden = new ArrayList<>();

    @Option(
            names = "--angles",
            split = ",",
            paramLabel = "DEGREES",
            description = "How a surface is turned and tilted, as in 35,28.")
    private List<Double> angles = new ArrayList<>();

    @Option(names = "--zoom", paramLabel = "FACTOR", description = "How much a surface is magnified.")
    private @Nullable Double zoom;

    @Option(names = "--diagram", description = "Show a minorant's surface as its diagram, -ln.")
    private boolean diagram;

    @Option(
            names = "--gradients",
            description = "Draw the gradients of the objective and of what binds, at the optimum.")
    private boolean gradients;

    @Option(names = "--heat-map", description = "Draw the heat map under the boxes, and those as outlines.")
    private boolean heatMap;

    @Option(names = "--follow", description = "Zoom in on what is still open, in a GIF or with --step or --steps.")
    private boolean follow;

    @Option(
            names = "--cut",
            paramLabel = "Y",
            description = "Where to cut a minorant's surface; in the middle by default.")
    private @Nullable Double cut;

    @Option(names = "--level", paramLabel = "VALUE", description = "Where to cut the value axis.")
    private @Nullable Double level;

    @Option(names = "--probe", split = ",", paramLabel = "X", description = "Show and derive the zone at this point.")
    private List<Double> probe = new ArrayList<>();

    @Option(
            names = "--probe-level",
            paramLabel = "VALUE",
            description = "The level of that zone; by default --level, or 0.")
    private @Nullable Double probeLevel;

    @Option(names = "--no-saved-view", description = "Ignore the problem's view lines.")
    private boolean ignoresSavedView;

    SavedView saved(Source source, Problem problem) {
        return ignoresSavedView
                ? SavedView.NONE
                : Refusal.locatedIn(source.name(), () -> SavedView.in(source.text(), problem));
    }

    /** The saved viewpoint, with each option that is given in place of its own. */
    Viewpoint viewpoint(Problem problem, Viewpoint saved) {
        if (!angles.isEmpty() && (angles.size() != 2 || !angles.stream().allMatch(Double::isFinite))) {
            throw new Refusal("talweg: --angles needs two numbers, as in 35,28");
        }
        OptionalDouble cutLevel = level == null ? saved.level() : OptionalDouble.of(level);
        double zoneLevel = Objects.requireNonNullElse(
                probeLevel,
                level != null || saved.probe().isEmpty()
                        ? cutLevel.orElse(0)
                        : saved.probe().get().level());
        double magnified = Objects.requireNonNullElse(zoom, saved.camera().zoom());
        if (!Double.isFinite(magnified + zoneLevel + cutLevel.orElse(0))) {
            throw new Refusal("talweg: --zoom, --level and --probe-level need finite numbers");
        }
        Camera camera = angles.isEmpty() ? saved.camera() : new Camera(angles.get(0), angles.get(1), 1);
        Viewpoint onAxes = chosenAxes(problem, saved);
        return onAxes.withWindow(window().or(onAxes::window))
                .withFrame(frame(problem).or(saved::frame))
                .withEqualScales(
                        Optional.ofNullable(scales).map(Scales.EQUAL::equals).or(saved::equalScales))
                .withThrough(point("--through", through, problem).or(saved::through))
                .withProjected(project || (saved.projected() && through.isEmpty()))
                .withHidden(hidden.isEmpty() ? saved.hidden() : Set.copyOf(hidden))
                .withDiagram(diagram || saved.diagram())
                .withGradients(gradients || saved.gradients())
                .withHeatMap(heatMap || saved.heatMap())
                .withFollows(follow || saved.follows())
                .withCut(cut == null ? saved.cut() : cut(problem))
                .withCamera(new Camera(camera.azimuth(), camera.elevation(), magnified))
                .withLevel(cutLevel)
                .withProbe(point("--probe", probe, problem)
                        .or(() -> saved.probe().map(ZoneProbe::point))
                        .map(point -> ZoneProbe.at(problem, point.centre(), zoneLevel)));
    }

    private OptionalDouble cut(Problem problem) {
        if (cut != null && (problem.dimension() != 2 || !problem.box().side(1).contains(cut))) {
            throw new Refusal(
                    "talweg: --cut needs a problem in two variables, and a value within the range of the second");
        }
        return cut == null ? OptionalDouble.empty() : OptionalDouble.of(cut);
    }

    private Optional<Box> frame(Problem problem) {
        if (frame.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(ViewText.box(
                        frame.stream().mapToDouble(Double::doubleValue).toArray())
                .filter(box -> frame.size() == 2 * problem.dimension())
                .orElseThrow(() -> new Refusal("talweg: --frame needs a lower and an upper end for each of "
                        + String.join(", ", problem.names()))));
    }

    private Optional<Box> window() {
        if (window.isEmpty()) {
            return Optional.empty();
        }
        if (window.size() != 4
                || !Viewpoint.canShow(window.get(0), window.get(1))
                || !Viewpoint.canShow(window.get(2), window.get(3))) {
            throw new Refusal("talweg: --window needs two rising pairs of numbers, as in --window=-1,1,0,2");
        }
        return Optional.of(Box.of(2, i -> new Interval(window.get(2 * i), window.get(2 * i + 1))));
    }

    private static Optional<Box> point(String option, List<Double> values, Problem problem) {
        double[] point = values.stream().mapToDouble(Double::doubleValue).toArray();
        if (point.length > 0
                && (point.length != problem.dimension()
                        || !values.stream().allMatch(Double::isFinite)
                        || !problem.box().contains(Box.point(point)))) {
            throw new Refusal("talweg: " + option + " needs a value within its range for each of "
                    + String.join(", ", problem.names()));
        }
        return point.length == 0 ? Optional.empty() : Optional.of(Box.point(point));
    }

    private Viewpoint chosenAxes(Problem problem, Viewpoint saved) {
        if (axes == null) {
            return saved;
        }
        List<String> names = problem.names();
        int[] chosen = Arrays.stream(axes.split(",", -1))
                .mapToInt(name -> names.indexOf(Names.plain(name.strip())))
                .toArray();
        if (chosen.length != 2 || chosen[0] == chosen[1] || Math.min(chosen[0], chosen[1]) < 0) {
            throw new Refusal("talweg: --axes needs two different variables out of " + String.join(", ", names));
        }
        return chosen[0] == saved.across() && chosen[1] == saved.up() ? saved : saved.withAxes(chosen[0], chosen[1]);
    }
}
