package talweg.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import talweg.cli.json.ResultJson;
import talweg.export.Csv;
import talweg.export.Progress;
import talweg.search.Job;
import talweg.search.Result;
import talweg.search.Summary;
import talweg.search.Trace;

@Command(name = "solve", description = "Run a method and print the result.")
final class SolveCommand extends Subcommand {
    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private JobOptions options = new JobOptions();

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Option(names = "--trace", paramLabel = "CSV", description = "Write every step to this file.")
    private @Nullable Path stepsFile;

    @Option(names = "--table", paramLabel = "CSV", description = "Write the method's table to this file.")
    private @Nullable Path tableFile;

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        Optional<Output> steps = Optional.ofNullable(stepsFile).map(Output::new);
        Optional<Output> table = Optional.ofNullable(tableFile).map(Output::new);
        Job job = options.plan(source.read(cli().in));
        Trace trace = steps.isPresent() || table.isPresent()
                ? Trace.forDimension(job.problem().dimension())
                : null;
        Result result = cli().runner.run(job, trace);
        cli().out.println(json ? ResultJson.of(result) : Summary.of(result).text());
        // A file may be standard output itself.
        cli().out.flush();
        if (trace != null) {
            var csv = new Csv(job.problem(), trace, trace.size());
            steps.ifPresent(output -> output.write(to -> csv.writeSteps(to, Progress.UNHEARD)));
            table.ifPresent(output -> output.write(csv::writeTables));
            if (steps.isPresent() && trace.omitted() > 0) {
                cli().err
                        .println("talweg: the run was too long to keep whole; " + trace.omitted()
                                + " minor steps are left out");
            }
        }
        return Runner.exitStatus(result);
    }
}
