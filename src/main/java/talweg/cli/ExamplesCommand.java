package talweg.cli;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import talweg.problem.Example;

@Command(name = "examples", description = "List the built-in examples, or print one.")
final class ExamplesCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The example to print.")
    private @Nullable String name;

    @Override
    public Integer call() {
        if (name != null) {
            cli().out.print(Source.example(name).text());
        } else {
            for (Example example : Example.all()) {
                cli().out.println(String.format(Locale.ROOT, "%-22s %s", example.name(), example.title()));
            }
        }
        return Cli.FINISHED;
    }
}
