package talweg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import talweg.figure.Camera;
import talweg.figure.Export;
import talweg.figure.Format;
import talweg.figure.Size;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.formula.Names;
import talweg.interval.Box;
import talweg.problem.Problem;
import talweg.problem.SafeFiles;
import talweg.problem.ZoneProbe;
import talweg.search.Job;
import talweg.search.Result;
import talweg.search.Summary;
import talweg.search.Trace;

@Command(name = "plot", description = "Run a method and write a figure of its search.")
final class PlotCommand extends Subcommand {
    private static final Pattern SIZE = Pattern.compile("([0-9]{1,9})[xX×]([0-9]{1,9})");

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private JobOptions options = new JobOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file: .png, .svg or .pdf.")
    private Path output = Path.of("");

    @Option(names = "--view", paramLabel = "VIEW", description = "search (the default), surface or convergence.")
    private View view = View.SEARCH;

    @Option(names = "--size", paramLabel = "WxH", description = "In pixels; 1600x1200 by default.")
    private @Nullable String size;

    @Option(names = "--step", paramLabel = "N", description = "Show the search after N steps, not at its end.")
    private int step = Integer.MAX_VALUE;

    @Option(names = "--axes", paramLabel = "X,Y", description = "The two variables to plot; the first two by default.")
    private @Nullable String axes;

    @Option(
            names = "--angles",
            split = ",",
            paramLabel = "DEGREES",
            description = "How a surface is turned and tilted, as in 35,28.")
    private List<Double> angles = new ArrayList<>();

    @Option(names = "--diagram", description = "Show a minorant's surface as its diagram, -ln.")
    private boolean diagram;

    @Option(
            names = "--level",
            paramLabel = "VALUE",
            description = "Where to cut the value axis, and the level for --probe.")
    private @Nullable Double level;

    @Option(names = "--probe", split = ",", paramLabel = "X", description = "Show and derive the zone at this point.")
    private List<Double> probe = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        Format format = Format.of(output)
                .orElseThrow(() -> new Refusal(
                        "talweg: the name after -o must end in .png, .svg or .pdf, unlike '" + output + "'"));
        Path folder = output.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new Refusal("talweg: cannot write " + output + ": there is no folder " + folder);
        }
        if (step < 0) {
            throw new Refusal("talweg: --step needs a number from 0 up");
        }
        Size pixels = size();
        Job job = options.plan(source.read(cli().in));
        Viewpoint viewpoint = viewpoint(job.problem());
        Trace trace = Trace.forDimension(job.problem().dimension());
        Result result = Runner.run(job, trace, cli().err);
        cli().out.println(Summary.of(result).text());
        viewpoint.probe().ifPresent(zone -> {
            cli().out.println(zone.verdict());
            zone.inequalities().forEach(line -> cli().out.println("  " + line));
            cli().out.println(zone.conclusion(job.problem()));
        });
        int cursor = Math.min(step, trace.size());
        try {
            new Export(job.problem(), trace, cursor, view, viewpoint, pixels).write(output, format);
        } catch (IOException failure) {
            throw new Refusal(Cli.FAILED, "talweg: cannot write " + output + ": " + SafeFiles.cause(failure));
        }
        cli().out.println("Wrote " + output + " (step " + cursor + " of " + trace.size() + ").");
        return Runner.exitStatus(result);
    }

    private Size size() {
        if (size == null) {
            return Size.USUAL;
        }
        Matcher sides = SIZE.matcher(size);
        if (!sides.matches()) {
            throw new Refusal("talweg: --size needs a width and a height like 1600x1000, not '" + size + "'");
        }
        try {
            return new Size(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
        } catch (IllegalArgumentException outOfBounds) {
            throw new Refusal("talweg: --size " + size + ": " + outOfBounds.getMessage());
        }
    }

    private Viewpoint viewpoint(Problem problem) {
        if (!view.suits(problem)) {
            throw new Refusal("talweg: --view surface needs a function of at least two variables");
        }
        if (!angles.isEmpty() && (angles.size() != 2 || !angles.stream().allMatch(Double::isFinite))) {
            throw new Refusal("talweg: --angles needs two numbers, as in 35,28");
        }
        double[] point = probe.stream().mapToDouble(Double::doubleValue).toArray();
        if (point.length > 0
                && (point.length != problem.dimension()
                        || !probe.stream().allMatch(Double::isFinite)
                        || !problem.box().contains(Box.point(point)))) {
            throw new Refusal(
                    "talweg: --probe needs a value within its range for each of " + String.join(", ", problem.names()));
        }
        return chosenAxes(problem)
                .withDiagram(diagram)
                .withCamera(angles.isEmpty() ? Camera.USUAL : new Camera(angles.get(0), angles.get(1), 1))
                .withLevel(level == null ? OptionalDouble.empty() : OptionalDouble.of(level))
                .withProbe(
                        point.length == 0
                                ? Optional.empty()
                                : Optional.of(ZoneProbe.at(problem, point, level == null ? 0 : level)));
    }

    private Viewpoint chosenAxes(Problem problem) {
        if (axes == null) {
            return Viewpoint.WHOLE;
        }
        List<String> names = problem.names();
        int[] chosen = Arrays.stream(axes.split(",", -1))
                .mapToInt(name -> names.indexOf(Names.plain(name.strip())))
                .toArray();
        if (chosen.length != 2 || chosen[0] == chosen[1] || Math.min(chosen[0], chosen[1]) < 0) {
            throw new Refusal("talweg: --axes needs two different variables out of " + String.join(", ", names));
        }
        if (names.size() == 2 && view == View.SURFACE && chosen[0] == 1) {
            throw new Refusal("talweg: a surface of two variables keeps their order; turn it with --angles");
        }
        return Viewpoint.of(chosen[0], chosen[1]);
    }
}
