package talweg.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import talweg.export.illustration.SearchIllustration;
import talweg.export.latex.ResultLatex;
import talweg.figure.Fonts;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.panels.Panels;
import talweg.figure.saved.SavedView;
import talweg.problem.Problem;
import talweg.search.Job;
import talweg.search.Result;
import talweg.search.Summary;
import talweg.search.Trace;

@Command(name = "plot", description = "Run a method and write a figure of its search.")
final class PlotCommand extends Subcommand {
    static final class ViewReader implements ITypeConverter<View> {
        @Override
        public View convert(String word) {
            try {
                return Panels.readViews(word).get(0);
            } catch (IllegalArgumentException unknown) {
                throw new TypeConversionException(unknown.getMessage());
            }
        }
    }

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private JobOptions options = new JobOptions();

    @Mixin
    private FigureOptions figureOptions = new FigureOptions();

    @Mixin
    private ViewOptions viewOptions = new ViewOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            completionCandidates = FigureOptions.Endings.class,
            description = "The file: ${COMPLETION-CANDIDATES}. A GIF is an animation.")
    private Path file = Path.of("");

    @Option(
            names = "--view",
            split = ",",
            converter = ViewReader.class,
            paramLabel = "VIEW",
            description = "search (the default), surface, convergence, why (the argument for a step) or tree. "
                    + "Several, as in search,why, are panels of one figure.")
    private List<View> views = new ArrayList<>();

    @Option(names = "--step", paramLabel = "N", description = "Show the search after N steps, not at its end.")
    private @Nullable Integer step;

    @Option(names = "--steps", paramLabel = "N,N", description = "A panel for each of these steps, as in 20,150,end.")
    private @Nullable String steps;

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        var output = new Output(file);
        FigureOptions.Target target = figureOptions.target(output);
        Source text = source.read(cli().in);
        Job job = options.plan(text);
        Problem problem = job.problem();
        SavedView saved = viewOptions.saved(text, problem);
        Panels panels = panels(saved.panels());
        Viewpoint viewpoint = viewOptions.viewpoint(problem, saved.viewpoint());
        if (!panels.views().stream().allMatch(view -> view.suits(problem))) {
            throw new Refusal("talweg: --view surface needs a function of at least two variables");
        }
        if (problem.dimension() == 2 && panels.views().contains(View.SURFACE) && viewpoint.across() == 1) {
            throw new Refusal("talweg: a surface of two variables keeps their order; turn it with --angles");
        }
        Fonts.prepare();
        PrintWriter messages = output.messages(cli());
        Trace trace = Trace.forDimension(problem.dimension());
        Result result = cli().runner.run(job, trace);
        messages.println(
                figureOptions.printsLatex()
                        ? ResultLatex.of(result)
                        : Summary.of(result).text());
        viewpoint.probe().ifPresent(zone -> {
            messages.println(zone.verdict());
            zone.inequalities().forEach(line -> messages.println("  " + line));
            messages.println(zone.conclusion(problem));
        });
        messages.flush();
        // A single step beyond the end stands for the end, but several would be panels that are all alike.
        Optional<String> objection = panels.objection(trace)
                .filter(any -> steps != null || panels.steps().size() > 1);
        if (objection.isPresent()) {
            throw new Refusal("talweg: --steps " + panels.stepsText() + ": " + objection.get());
        }
        var figure = new SearchIllustration(text.text(), problem, Optional.of(job), trace, panels, viewpoint);
        String files = figureOptions.write(figure, target, messages);
        messages.println("Wrote " + files + " (" + shown(panels, trace) + " of " + trace.size() + ").");
        return Runner.exitStatus(result);
    }

    /** The saved panels, with each option that is given in place of its own. */
    private Panels panels(Panels saved) {
        if (step != null && (step < 0 || steps != null)) {
            throw new Refusal(
                    step < 0 ? "talweg: --step needs a number from 0 up" : "talweg: give --step or --steps, not both");
        }
        List<Integer> chosen = step == null ? saved.steps() : List.of(step);
        try {
            chosen = steps == null ? chosen : Panels.readSteps(steps);
        } catch (IllegalArgumentException unreadable) {
            throw new Refusal("talweg: --steps " + steps + ": " + unreadable.getMessage());
        }
        try {
            return new Panels(views.isEmpty() ? saved.views() : views, chosen);
        } catch (IllegalArgumentException unfit) {
            throw new Refusal("talweg: " + unfit.getMessage());
        }
    }

    private static String shown(Panels panels, Trace trace) {
        return panels.steps().stream()
                .map(one -> Integer.toString(Math.min(one, trace.size())))
                .collect(Collectors.joining(", ", panels.steps().size() > 1 ? "steps " : "step ", ""));
    }
}
