package talweg.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import talweg.formula.Token;
import talweg.method.Methods;
import talweg.problem.Directives.Assignment;
import talweg.problem.Problem;
import talweg.search.Job;
import talweg.search.Method;
import talweg.search.Settings;

/** The options of every command that runs a method. */
final class JobOptions {
    @Option(names = "--method", paramLabel = "ID", description = "The method; 'talweg methods' lists them.")
    private @Nullable String method;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A setting of the method. Repeat it for more.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop after this long, with the result so far.")
    private double timeLimit = Double.POSITIVE_INFINITY;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The most cores to use, for methods that can use more than one.")
    private @Nullable Integer threads;

    Job plan(Source source) {
        if (!(timeLimit >= 0)) {
            throw new Refusal("talweg: --time-limit needs a number of seconds from 0 up");
        }
        if (threads != null && threads < 1) {
            throw new Refusal("talweg: --threads needs a number from 1 up");
        }
        Problem problem = Refusal.locatedIn(source.name(), () -> Problem.parse(source.text(), source.folder()));
        String id = method;
        Method chosen = id == null
                ? Refusal.locatedIn(source.name(), () -> Methods.chosenFor(problem))
                : Refusal.locatedIn("--method", () -> Methods.named(Token.within(id, 0, id.length())));
        Job job = Refusal.locatedIn(source.name(), () -> Methods.plan(problem, chosen));
        for (String setting : settings) {
            Job before = job;
            job = Refusal.locatedIn("--set", () -> before.with(Assignment.parse(setting)));
        }
        if (threads != null && Settings.named(chosen, "threads").isPresent()) {
            Job before = job;
            String text = "threads=" + threads;
            job = Refusal.locatedIn("--threads", () -> before.with(Assignment.parse(text)));
        }
        return job.withTimeLimit(timeLimit);
    }
}
