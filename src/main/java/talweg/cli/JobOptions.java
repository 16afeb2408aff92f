package talweg.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import talweg.formula.Token;
import talweg.method.Methods;
import talweg.problem.Directives.Assignment;
import talweg.problem.Problem;
import talweg.search.Job;
import talweg.search.Method;

/** The options of every command that runs a method. */
final class JobOptions {
    @Option(names = "--method", paramLabel = "ID", description = "The method; 'talweg methods' lists them.")
    private @Nullable String method;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A setting of the method. Repeat it for more.")
    private List<String> settings = new ArrayList<>();

    @Mixin
    private LimitOptions limits = new LimitOptions();

    Job plan(Source source) {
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
        return limits.appliedTo(job);
    }
}
