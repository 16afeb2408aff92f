package talweg.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import talweg.export.Export;
import talweg.figure.Fonts;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.saved.SavedView;
import talweg.problem.Problem;
import talweg.search.Job;
import talweg.search.Result;
import talweg.search.Summary;
import talweg.search.Trace;

@Command(name = "plot", description = "Run a method and write a figure of its search.")
final class PlotCommand extends Subcommand {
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
            paramLabel = "VIEW",
            description = "search (the default), surface, convergence, why (the argument for a step) or tree.")
    private @Nullable View chosenView;

    @Option(names = "--step", paramLabel = "N", description = "Show the search after N steps, not at its end.")
    private int step = Integer.MAX_VALUE;

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        var output = new Output(file);
        FigureOptions.Target target = figureOptions.target(output);
        if (step < 0) {
            throw new Refusal("talweg: --step needs a number from 0 up");
        }
        Source text = source.read(cli().in);
        Job job = options.plan(text);
        Problem problem = job.problem();
        SavedView saved = viewOptions.saved(text, problem);
        View view = Optional.ofNullable(chosenView).or(saved::view).orElse(View.SEARCH);
        Viewpoint viewpoint = viewOptions.viewpoint(problem, saved.viewpoint());
        if (!view.suits(problem)) {
            throw new Refusal("talweg: --view surface needs a function of at least two variables");
        }
        if (problem.dimension() == 2 && view == View.SURFACE && viewpoint.across() == 1) {
            throw new Refusal("talweg: a surface of two variables keeps their order; turn it with --angles");
        }
        Fonts.prepare();
        PrintWriter messages = output.messages(cli());
        Trace trace = Trace.forDimension(problem.dimension());
        Result result = cli().runner.run(job, trace);
        messages.println(Summary.of(result).text());
        viewpoint.probe().ifPresent(zone -> {
            messages.println(zone.verdict());
            zone.inequalities().forEach(line -> messages.println("  " + line));
            messages.println(zone.conclusion(problem));
        });
        messages.flush();
        int cursor = Math.min(step, trace.size());
        figureOptions.write(Export.of(problem, trace, cursor, view, viewpoint, target.page()), target);
        messages.println("Wrote " + file + " (step " + cursor + " of " + trace.size() + ").");
        return Runner.exitStatus(result);
    }
}
