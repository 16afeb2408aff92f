package talweg.method.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import talweg.method.Methods;
import talweg.problem.Problem;
import talweg.search.Job;
import talweg.search.Method;
import talweg.search.Trace;

/** The runs of a comparison. They go one after the other, so that their times are comparable. */
public final class Lineup {
    public static final int LEAST_ENTRIES = 2;
    public static final int MOST_ENTRIES = 4;
    public static final double SECONDS_EACH = 10;

    /** A run that has yet to be made, with the trace to record it in. */
    public record Starter(String name, Job job, Trace trace) {}

    private Lineup() {}

    /** Plans all entries before any is run, so that a fault in the last costs no time. */
    public static List<Starter> of(List<Entry> entries, Function<Entry, Job> planning) {
        List<Starter> starters = new ArrayList<>();
        for (Entry entry : entries) {
            Job job = planning.apply(entry);
            starters.add(new Starter(
                    (starters.size() + 1) + ". " + entry.name(),
                    Double.isFinite(job.timeLimit()) ? job : job.withTimeLimit(SECONDS_EACH),
                    Trace.oneOf(entries.size(), job.problem().dimension())));
        }
        return starters;
    }

    /** An entry to add: the problem's own method at first, then one that is not yet compared, or else the best again. */
    public static Optional<Entry> suggestion(Problem problem, Optional<Method> own, List<Entry> entries) {
        List<Method> applicable = Methods.applicableTo(problem);
        List<Method> used = entries.stream().map(Entry::method).toList();
        return Stream.of(
                        own.stream().filter(method -> used.isEmpty() && applicable.contains(method)),
                        applicable.stream().filter(method -> !used.contains(method)),
                        applicable.stream())
                .flatMap(methods -> methods)
                .findFirst()
                .map(method -> new Entry(method, ""));
    }
}
