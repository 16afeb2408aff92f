package talweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import talweg.cli.json.ResultJson;
import talweg.export.Csv;
import talweg.export.Progress;
import talweg.export.illustration.LatexPart;
import talweg.export.latex.ProblemLatex;
import talweg.search.Job;
import talweg.search.Result;
import talweg.search.Summary;
import talweg.search.Trace;

@Command(name = "solve", description = "Run a method and print the result.")
final class SolveCommand extends Subcommand {
    /** Lets {@code --latex} stand alone, also in front of the problem's file. */
    static final class AllPartsByDefault implements IParameterPreprocessor {
        @Override
        @SuppressWarnings("JdkObsolete") // The stack is picocli's.
        public boolean preprocess(
                Stack<String> arguments, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            boolean named = "=".equals(info.get("separator"))
                    || (!arguments.isEmpty() && arguments.peek().matches("(?i)(problem|result|table)(,.*)?"));
            if (!named) {
                arguments.push("problem,result,table");
            }
            return false;
        }
    }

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

    @Option(
            names = "--latex",
            split = ",",
            paramLabel = "PART",
            preprocessor = AllPartsByDefault.class,
            description = "Print LaTeX: the problem, the result and the method's table, or only the parts named.")
    private List<LatexPart> latex = new ArrayList<>();

    @Option(names = "--step", paramLabel = "N", description = "Write the steps and the table only up to step N.")
    private int step = Integer.MAX_VALUE;

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        if (step < 0) {
            throw new Refusal("talweg: --step needs a number from 0 up");
        }
        if (json && !latex.isEmpty()) {
            throw new Refusal("talweg: give --json or --latex, not both");
        }
        Optional<Output> steps = Optional.ofNullable(stepsFile).map(Output::new);
        Optional<Output> table = Optional.ofNullable(tableFile).map(Output::new);
        Job job = options.plan(source.read(cli().in));
        boolean writesCsv = steps.isPresent() || table.isPresent();
        if (!writesCsv && latex.equals(List.of(LatexPart.PROBLEM))) {
            cli().out.println(ProblemLatex.of(job.problem()).strip());
            return Cli.FINISHED;
        }
        Trace trace =
                writesCsv || !latex.isEmpty() ? Trace.forDimension(job.problem().dimension()) : null;
        Result result = cli().runner.run(job, trace);
        if (trace == null || latex.isEmpty()) {
            cli().out.println(json ? ResultJson.of(result) : Summary.of(result).text());
        } else {
            printLatex(result, trace);
        }
        // A file may be standard output itself.
        cli().out.flush();
        if (trace != null) {
            var csv = new Csv(job.problem(), trace, Math.min(step, trace.size()));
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

    private void printLatex(Result result, Trace trace) {
        cli().out
                .println(latex.stream()
                        .map(part -> part.of(
                                        result.job().problem(),
                                        Optional.of(result),
                                        trace,
                                        Math.min(step, trace.size()))
                                .map(String::strip)
                                .orElse("% " + result.job().method().id() + " has kept no table."))
                        .collect(Collectors.joining(System.lineSeparator().repeat(2))));
    }
}
