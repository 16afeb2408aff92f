package talweg.search;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A job at work on a background thread. */
public final class Run {
    private final Job job;
    private final @Nullable Trace trace;
    private final Search search;
    private final CompletableFuture<Result> result;

    /** Starts at once; the steps go to the trace, if there is one. */
    public Run(Job job, @Nullable Trace trace) {
        this.job = job;
        this.trace = trace;
        search = new Search(job, trace);
        result = CompletableFuture.supplyAsync(() -> job.solve(search), work -> {
            var thread = new Thread(work, "talweg-solver");
            thread.setDaemon(true);
            thread.start();
        });
    }

    public Job job() {
        return job;
    }

    /** Completes with the result, also after {@link #cancel()}; or with the solver's failure. */
    public CompletableFuture<Result> result() {
        return result;
    }

    /** The count so far, for a progress display; it may lag. */
    public long evaluations() {
        return search.evaluations();
    }

    /** Asks for the result so far. */
    public void cancel() {
        search.interrupt(Stop.CANCELLED);
        if (trace != null) {
            trace.allow(Trace.UNLIMITED);
        }
    }
}
