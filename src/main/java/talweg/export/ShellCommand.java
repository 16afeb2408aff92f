package talweg.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import talweg.figure.Camera;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.panels.Panels;
import talweg.figure.saved.ViewText;
import talweg.formula.Decimals;
import talweg.problem.Example;
import talweg.problem.Problem;
import talweg.system.OperatingSystem;
import talweg.system.Shell;

/** Writes the shell command that makes an export again, without a window. */
public final class ShellCommand {
    private final String text;
    private final List<String> words = new ArrayList<>();
    private final boolean fromInput;

    /** The problem is named by its file if that holds the text, or else as an example; failing both, the text is spelled out. */
    public ShellCommand(String command, String text, Optional<Path> file) {
        this.text = text;
        Optional<Example> example =
                Example.all().stream().filter(one -> one.text().equals(text)).findFirst();
        fromInput = file.isEmpty() && example.isEmpty();
        words.addAll(List.of("talweg", command));
        words.addAll(file.map(path -> List.of(path.toAbsolutePath().toString()))
                .or(() -> example.map(one -> List.of("--example", one.name())))
                .orElse(List.of("-")));
    }

    /** For a POSIX shell. */
    public static String quoted(String word) {
        return Shell.POSIX.quoted(word);
    }

    /** A value that starts with a minus sign is joined to its option. */
    public ShellCommand with(String option, String value) {
        words.addAll(value.startsWith("-") ? List.of(option + "=" + value) : List.of(option, value));
        return this;
    }

    /** Adds an option that takes no value, if it is wanted. */
    public ShellCommand flag(String option, boolean wanted) {
        if (wanted) {
            words.add(option);
        }
        return this;
    }

    /** Follow mode shows only in a search that is not over, so {@link #with(Problem, View, Viewpoint)} leaves it out. */
    public ShellCommand following(boolean follows) {
        return flag("--follow", follows);
    }

    public ShellCommand with(Page page) {
        String height = page.heightFollows() ? "" : "x" + Decimals.exact(page.height());
        with("--size", Decimals.exact(page.width()) + height + page.suffix());
        page.dpi().ifPresent(dpi -> numbers("--dpi", dpi));
        page.fontSize().ifPresent(size -> numbers("--font-size", size));
        flag("--no-title", !page.title());
        flag("--no-legend", !page.legend());
        flag("--grey", page.grey());
        return this;
    }

    public ShellCommand with(Problem problem, View view, Viewpoint viewpoint) {
        return with(problem, List.of(view), view == View.SURFACE ? viewpoint : viewpoint.withCamera(Camera.USUAL));
    }

    /** Several views are panels of one figure. The angles are written for any view, since a report has a 3D one too. */
    public ShellCommand with(Problem problem, List<View> views, Viewpoint viewpoint) {
        // The options below say all of the view, also where it has left the one that the text saves.
        flag("--no-saved-view", text.lines().anyMatch(line -> line.matches("(?i)\\h*view\\h.*")));
        if (!views.equals(Panels.USUAL.views())) {
            with("--view", new Panels(views, Panels.USUAL.steps()).viewsText());
        }
        if (viewpoint.across() != 0 || viewpoint.up() != 1) {
            with(
                    "--axes",
                    problem.names().get(viewpoint.across()) + ","
                            + problem.names().get(viewpoint.up()));
        }
        viewpoint.frame().ifPresent(box -> numbers("--frame", ViewText.ends(box)));
        viewpoint.window().ifPresent(box -> numbers("--window", ViewText.ends(box)));
        Camera camera = viewpoint.camera();
        if (!camera.equals(Camera.USUAL)) {
            numbers("--angles", camera.azimuth(), camera.elevation());
            numbers("--zoom", camera.zoom());
        }
        viewpoint.level().ifPresent(level -> numbers("--level", level));
        viewpoint.through().ifPresent(point -> numbers("--through", point.centre()));
        viewpoint.equalScales().ifPresent(equal -> with("--scales", equal ? "equal" : "free"));
        viewpoint.probe().ifPresent(probe -> {
            numbers("--probe", probe.point().centre());
            numbers("--probe-level", probe.level());
        });
        flag("--project", viewpoint.projected());
        flag("--diagram", viewpoint.diagram());
        flag("--gradients", viewpoint.gradients());
        flag("--heat-map", viewpoint.heatMap());
        viewpoint.cut().ifPresent(y -> numbers("--cut", y));
        viewpoint.hidden().stream().sorted().forEach(layer -> with("--hide", layer));
        return this;
    }

    /** As it must be typed on a system: for PowerShell on Windows, and for a POSIX shell elsewhere. */
    public String on(OperatingSystem system) {
        return in(system.shell());
    }

    /** For a POSIX shell. */
    @Override
    public String toString() {
        return in(Shell.POSIX);
    }

    private String in(Shell shell) {
        return fromInput ? shell.command(words, text) : shell.command(words);
    }

    private void numbers(String option, double... values) {
        with(option, DoubleStream.of(values).mapToObj(Decimals::exact).collect(Collectors.joining(",")));
    }
}
