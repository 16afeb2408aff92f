package talweg.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import talweg.problem.Directives.Assignment;
import talweg.search.Job;
import talweg.search.Settings;

/** The options that limit a run's time and cores. */
final class LimitOptions {
    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop a run after this long, with the result so far.")
    private double timeLimit = Double.POSITIVE_INFINITY;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The most cores to use, for methods that can use more than one.")
    private @Nullable Integer threads;

    Job appliedTo(Job job) {
        if (!(timeLimit >= 0)) {
            throw new Refusal("talweg: --time-limit needs a number of seconds from 0 up");
        }
        if (threads != null && threads < 1) {
            throw new Refusal("talweg: --threads needs a number from 1 up");
        }
        Job timed = job.withTimeLimit(timeLimit);
        return threads == null || Settings.named(job.method(), "threads").isEmpty()
                ? timed
                : Refusal.locatedIn("--threads", () -> timed.with(Assignment.parse("threads=" + threads)));
    }
}
