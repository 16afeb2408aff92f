package talweg.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import talweg.search.Job;
import talweg.search.Result;
import talweg.search.Run;
import talweg.search.Stop;
import talweg.search.Trace;
import talweg.system.Terminal;

/** Runs a job for a command, showing progress on a terminal. */
final class Runner {
    private static final long PROGRESS_MILLIS = 500;

    private final PrintWriter err;
    private volatile @Nullable Run latest;

    Runner(PrintWriter err) {
        this.err = err;
    }

    /** Ends the run that is under way with its result so far, and tells whether there is one. */
    boolean interrupt() {
        Run run = latest;
        boolean underWay = run != null && !run.result().isDone();
        if (run != null) {
            run.cancel();
        }
        return underWay;
    }

    Result run(Job job, @Nullable Trace trace) throws InterruptedException, ExecutionException {
        var run = new Run(job, trace);
        latest = run;
        boolean onTerminal = Terminal.isAttached();
        String progress = "";
        for (long waits = 1; ; waits++) {
            try {
                Result result = run.result().get(PROGRESS_MILLIS, TimeUnit.MILLISECONDS);
                if (!progress.isEmpty()) {
                    // An old Windows console would show an escape code as text.
                    err.print("\r" + " ".repeat(progress.length()) + "\r");
                    err.flush();
                }
                return result;
            } catch (TimeoutException stillWorking) {
                if (onTerminal) {
                    progress = String.format(
                            Locale.ROOT,
                            "%s: %,d evaluations, %d s",
                            job.method().id(),
                            run.evaluations(),
                            waits * PROGRESS_MILLIS / 1000);
                    err.print("\r" + progress);
                    err.flush();
                }
            }
        }
    }

    static int exitStatus(Result result) {
        return result.answer().stop() == Stop.CONVERGED ? Cli.FINISHED : Cli.STOPPED;
    }
}
