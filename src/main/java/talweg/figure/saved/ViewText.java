package talweg.figure.saved;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import talweg.figure.Camera;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.panels.Panels;
import talweg.formula.Decimals;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.problem.Problem;
import talweg.problem.statement.Statement;
import talweg.problem.statement.StatementParser;

/** Writes a view into a problem's text, and takes it out again. The text must be readable. */
public final class ViewText {
    private ViewText() {}

    /** The text with these {@code view} lines at its end, in place of those that it had. Numbers are rounded for reading. */
    public static String with(String text, Problem problem, Optional<View> view, Viewpoint viewpoint) {
        return with(text, options(text, problem, view, viewpoint, /* exactly= */ false));
    }

    /** The same with all that it takes to draw the very figure again. */
    public static String withFigure(String text, Problem problem, Panels panels, Viewpoint viewpoint) {
        List<String> options = options(text, problem, Optional.empty(), viewpoint, /* exactly= */ true);
        options.add(0, "view = " + panels.viewsText().replace(",", ", "));
        options.add(
                1,
                (panels.steps().size() > 1 ? "steps = " : "step = ")
                        + panels.stepsText().replace(",", ", "));
        options.add("follow = " + viewpoint.follows());
        viewpoint.frame().ifPresent(box -> options.add("frame = " + exact(ends(box))));
        return with(text, options);
    }

    /** The lower and the upper end of each side, as the options of a window and a frame list them. */
    public static double[] ends(Box box) {
        return IntStream.range(0, box.dimension())
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(box.lo(i), box.hi(i)))
                .toArray();
    }

    /** The box with these {@link #ends}, if they make a finite one. */
    public static Optional<Box> box(double[] ends) {
        int sides = ends.length / 2;
        return DoubleStream.of(ends).allMatch(Double::isFinite)
                        && IntStream.range(0, sides).allMatch(i -> ends[2 * i] <= ends[2 * i + 1])
                ? Optional.of(Box.of(sides, i -> new Interval(ends[2 * i], ends[2 * i + 1])))
                : Optional.empty();
    }

    private static String with(String text, List<String> options) {
        return without(text).stripTrailing() + "\n"
                + options.stream().map(option -> "view " + option + "\n").collect(Collectors.joining());
    }

    private static List<String> options(
            String text, Problem problem, Optional<View> view, Viewpoint viewpoint, boolean exactly) {
        List<String> options = new ArrayList<>();
        // Where view is also a variable's name, a switch that stood alone would be read as a product.
        String on = Pattern.compile("\\bview\\b").matcher(without(text)).find() ? " = true" : "";
        Map<String, Boolean> switches = new LinkedHashMap<>();
        view.ifPresent(kind -> switches.put(word(kind), true));
        switches.put("project", viewpoint.projected());
        switches.put("heat-map", viewpoint.heatMap());
        switches.put("gradients", viewpoint.gradients());
        switches.put("diagram", viewpoint.diagram());
        switches.forEach((name, wanted) -> {
            if (wanted) {
                options.add(name + on);
            }
        });
        if (viewpoint.across() != 0 || viewpoint.up() != 1) {
            options.add("axes = " + problem.names().get(viewpoint.across()) + ", "
                    + problem.names().get(viewpoint.up()));
        }
        viewpoint
                .window()
                .ifPresent(box -> options.add("window = "
                        + (exactly ? exact(ends(box)) : rounded(box.side(0)) + ", " + rounded(box.side(1)))));
        viewpoint.equalScales().ifPresent(equal -> options.add("scales = " + (equal ? "equal" : "free")));
        viewpoint.through().ifPresent(point -> options.add("through = " + exact(point.centre())));
        Camera camera = viewpoint.camera();
        if (camera.azimuth() != Camera.USUAL.azimuth() || camera.elevation() != Camera.USUAL.elevation()) {
            options.add("angles = "
                    + (exactly
                            ? exact(camera.azimuth(), camera.elevation())
                            : exact(Math.rint(camera.azimuth()), Math.rint(camera.elevation()))));
        }
        if (camera.zoom() != Camera.USUAL.zoom()) {
            options.add("zoom = " + (exactly ? exact(camera.zoom()) : Decimals.rounded(camera.zoom(), 3)));
        }
        viewpoint.level().ifPresent(level -> options.add("level = " + exact(level)));
        viewpoint.cut().ifPresent(cut -> options.add("cut = " + (exactly ? exact(cut) : Decimals.brief(cut))));
        viewpoint
                .probe()
                .ifPresent(probe -> options.addAll(
                        List.of("probe = " + exact(probe.point().centre()), "probe-level = " + exact(probe.level()))));
        viewpoint.hidden().stream().sorted().forEach(layer -> options.add("hide = " + layer));
        return options;
    }

    public static String without(String text) {
        return without(text, option -> true);
    }

    /** The text without the lines that name a place, which other ranges would leave behind. */
    public static String withoutPlaces(String text) {
        return without(text, option -> option.matches("(?i)(window|frame|through|probe)\\b.*"));
    }

    private static String without(String text, Predicate<String> options) {
        var rest = new StringBuilder(text);
        List<Statement.View> lines = statements(text);
        for (int k = lines.size() - 1; k >= 0; k--) {
            if (options.test(lines.get(k).option().text())) {
                int keyword = lines.get(k).keyword().span().start();
                int end = text.indexOf('\n', keyword);
                rest.delete(text.lastIndexOf('\n', keyword) + 1, end < 0 ? text.length() : end + 1);
            }
        }
        return rest.toString();
    }

    static List<Statement.View> statements(String text) {
        // Most texts have none, and a long one is not worth parsing again to learn that.
        return text.toLowerCase(Locale.ROOT).contains("view")
                ? StatementParser.parse(text).stream()
                        .filter(Statement.View.class::isInstance)
                        .map(Statement.View.class::cast)
                        .toList()
                : List.of();
    }

    static String word(View view) {
        return view.name().toLowerCase(Locale.ROOT);
    }

    /** With as many digits as a screen can tell apart. */
    private static String rounded(Interval side) {
        int digits = Math.min(17, (int) Math.ceil(Math.log10(side.magnitude() / side.width())) + 4);
        return Decimals.rounded(side.lo(), digits) + ", " + Decimals.rounded(side.hi(), digits);
    }

    private static String exact(double... numbers) {
        return DoubleStream.of(numbers).mapToObj(Decimals::exact).collect(Collectors.joining(", "));
    }
}
