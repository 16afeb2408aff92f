package talweg.figure.saved;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import talweg.figure.Camera;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.panels.Panels;
import talweg.formula.Names;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.problem.Problem;
import talweg.problem.ZoneProbe;
import talweg.problem.statement.Statement;

/**
 * What a text's view lines ask for, in the words of the options of {@code plot}.
 *
 * @param lines the options as written, to tell whether two texts save the same view
 * @param views empty if the lines name no kind of figure; several are panels
 * @param steps empty if the lines name no step; several are panels
 */
public record SavedView(List<String> lines, List<View> views, List<Integer> steps, Viewpoint viewpoint) {
    public static final SavedView NONE = new SavedView(List.of(), List.of(), List.of(), Viewpoint.WHOLE);

    private static final List<String> OPTIONS = List.of(
            "step",
            "steps",
            "axes",
            "frame",
            "window",
            "scales",
            "through",
            "project",
            "hide",
            "heat-map",
            "gradients",
            "angles",
            "zoom",
            "diagram",
            "level",
            "cut",
            "follow",
            "probe",
            "probe-level");

    /**
     * Reads the lines of a text, whose problem is given.
     *
     * @throws InputException at the first line that makes no sense
     */
    public static SavedView in(String text, Problem problem) {
        List<Statement.View> statements = ViewText.statements(text);
        // Other axes forget the window, and a probe takes its level, so the order of the lines must not matter.
        List<ViewLine> lines = statements.stream()
                .map(ViewLine::of)
                .sorted(Comparator.comparingInt(line -> OPTIONS.indexOf(line.option())))
                .toList();
        List<View> views = List.of();
        List<Integer> steps = List.of();
        Viewpoint viewpoint = Viewpoint.WHOLE;
        Set<String> seen = new HashSet<>();
        for (ViewLine line : lines) {
            boolean option = OPTIONS.contains(line.option());
            views = option ? views : kinds(line, problem);
            boolean isSteps = line.option().matches("steps?");
            if (!seen.add(isSteps ? "step" : option ? line.option() : "")
                    && !line.option().equals("hide")) {
                throw line.name()
                        .error(
                                option
                                        ? "view " + line.option() + " is given twice"
                                        : "only one kind of figure can be saved; for panels, write: view view = search, why");
            }
            if (isSteps) {
                List<View> shown = views.isEmpty() ? Panels.USUAL.views() : views;
                steps = line.read(list -> new Panels(shown, Panels.readSteps(list)).steps());
            } else if (option) {
                viewpoint = apply(line, viewpoint, problem);
            }
        }
        return new SavedView(
                statements.stream().map(line -> line.option().text()).toList(), views, steps, viewpoint);
    }

    /** The kind of figure for the window. Of several it is the last, which the others stand beside. */
    public Optional<View> view() {
        return views.stream().reduce((first, last) -> last);
    }

    /** The panels that the lines ask for; where they are silent, the search at its end. */
    public Panels panels() {
        return new Panels(
                views.isEmpty() ? Panels.USUAL.views() : views, steps.isEmpty() ? Panels.USUAL.steps() : steps);
    }

    /** {@code view surface}, or in full {@code view view = surface}, which may list several. */
    private static List<View> kinds(ViewLine line, Problem problem) {
        List<String> kinds = Stream.of(View.values()).map(ViewText::word).toList();
        boolean inFull = line.option().equals("view");
        if (!inFull && !kinds.contains(line.option())) {
            List<String> known = Stream.concat(kinds.stream(), OPTIONS.stream()).toList();
            throw line.name()
                    .error("there is no view option '" + line.name().text() + "'; "
                            + Names.nearest(line.option(), known)
                                    .map(meant -> "did you mean " + meant + "?")
                                    .orElse("there are " + String.join(", ", known)));
        }
        List<View> views =
                inFull ? line.read(Panels::readViews) : Panels.readViews(line.isOn() ? line.option() : "search");
        for (View view : views) {
            if (!view.suits(problem)) {
                throw line.name().error("view " + ViewText.word(view) + " needs a function of at least two variables");
            }
        }
        return views;
    }

    private static Viewpoint apply(ViewLine line, Viewpoint from, Problem problem) {
        Camera camera = from.camera();
        return switch (line.option()) {
            case "axes" -> withAxes(line, from, problem);
            case "frame" -> from.withFrame(Optional.of(frame(line, problem)));
            case "window" -> from.withWindow(Optional.of(window(line, problem)));
            case "scales" ->
                from.withEqualScales(Optional.of(line.choice("equal", "free").equals("equal")));
            case "through" -> from.withThrough(Optional.of(point(line, problem)));
            case "project" -> from.withProjected(line.isOn());
            case "hide" -> withHidden(line, from);
            case "heat-map" -> from.withHeatMap(line.isOn());
            case "gradients" -> from.withGradients(line.isOn());
            case "angles" -> {
                double[] angles = line.numbers(2, problem, "two numbers, as in 35, 28");
                yield from.withCamera(new Camera(angles[0], angles[1], camera.zoom()));
            }
            case "zoom" -> from.withCamera(new Camera(camera.azimuth(), camera.elevation(), line.number(problem)));
            case "diagram" -> from.withDiagram(line.isOn());
            case "level" -> from.withLevel(OptionalDouble.of(line.number(problem)));
            case "cut" -> from.withCut(OptionalDouble.of(line.number(problem)));
            case "follow" -> from.withFollows(line.isOn());
            case "probe" ->
                from.withProbe(Optional.of(ZoneProbe.at(
                        problem, point(line, problem).centre(), from.level().orElse(0))));
            default -> {
                ZoneProbe probe = from.probe().orElseThrow(() -> line.needs("a 'view probe' line"));
                yield from.withProbe(
                        Optional.of(ZoneProbe.at(problem, probe.point().centre(), line.number(problem))));
            }
        };
    }

    private static Viewpoint withAxes(ViewLine line, Viewpoint from, Problem problem) {
        List<Integer> axes = line.items().stream()
                .map(name -> problem.names().indexOf(Names.plain(name)))
                .toList();
        if (axes.size() != 2 || axes.contains(-1) || axes.get(0).equals(axes.get(1))) {
            throw line.needs("two different variables out of " + String.join(", ", problem.names()));
        }
        return from.withAxes(axes.get(0), axes.get(1));
    }

    private static Viewpoint withHidden(ViewLine line, Viewpoint from) {
        if (line.value().text().isEmpty()) {
            throw line.needs("a layer's name in the legend");
        }
        return from.withHidden(
                Stream.concat(from.hidden().stream(), Stream.of(line.value().text()))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private static Box window(ViewLine line, Problem problem) {
        String expected = "two rising pairs of numbers: left, right, bottom, top";
        double[] ends = line.numbers(4, problem, expected);
        if (!Viewpoint.canShow(ends[0], ends[1]) || !Viewpoint.canShow(ends[2], ends[3])) {
            throw line.needs(expected);
        }
        return Box.of(new Interval(ends[0], ends[1]), new Interval(ends[2], ends[3]));
    }

    private static Box frame(ViewLine line, Problem problem) {
        String expected = "a lower and an upper end for each of " + String.join(", ", problem.names());
        return ViewText.box(line.numbers(2 * problem.dimension(), problem, expected))
                .orElseThrow(() -> line.needs(expected));
    }

    private static Box point(ViewLine line, Problem problem) {
        String expected = "a value within its range for each of " + String.join(", ", problem.names());
        Box point = Box.point(line.numbers(problem.dimension(), problem, expected));
        if (!problem.box().contains(point)) {
            throw line.needs(expected);
        }
        return point;
    }
}
