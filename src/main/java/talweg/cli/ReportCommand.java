package talweg.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import talweg.export.Progress;
import talweg.export.Report;
import talweg.figure.Fonts;
import talweg.figure.Viewpoint;
import talweg.search.Job;
import talweg.search.Result;
import talweg.search.Summary;
import talweg.search.Trace;

@Command(
        name = "report",
        description = "Run a method and write one HTML page with the problem, the result, a replay and the figures.")
final class ReportCommand extends Subcommand {
    @Mixin
    private SourceOptions sourceOptions = new SourceOptions();

    @Mixin
    private JobOptions options = new JobOptions();

    @Mixin
    private ViewOptions viewOptions = new ViewOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The .html file.")
    private Path file = Path.of("");

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        var output = new Output(file);
        if (!output.isStream() && !file.toString().matches("(?is).*\\.html?")) {
            throw new Refusal("talweg: the name after -o must end in .html, unlike '" + file + "'");
        }

        Source source = sourceOptions.read(cli().in);
        Job job = options.plan(source);
        Viewpoint viewpoint = viewOptions.viewpoint(
                job.problem(), viewOptions.saved(source, job.problem()).viewpoint());
        Fonts.prepare();
        PrintWriter messages = output.messages(cli());
        Trace trace = Trace.forDimension(job.problem().dimension());
        Result result = cli().runner.run(job, trace);
        messages.println(Summary.of(result).text());
        messages.flush();
        output.write(to -> new Report(source.text(), result, trace, viewpoint).write(to, Progress.UNHEARD));
        messages.println("Wrote " + file + ".");
        return Runner.exitStatus(result);
    }
}
