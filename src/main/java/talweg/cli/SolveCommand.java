package talweg.cli;

import java.util.concurrent.ExecutionException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import talweg.search.Result;
import talweg.search.Summary;

@Command(name = "solve", description = "Run a method and print the result.")
final class SolveCommand extends Subcommand {
    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private JobOptions options = new JobOptions();

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        Result result = Runner.run(options.plan(source.read(cli().in)), null, cli().err);
        cli().out.println(json ? ResultJson.of(result) : Summary.of(result).text());
        return Runner.exitStatus(result);
    }
}
