package talweg.app;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;

/**
 * Where the workbench's work is done. Each kind has a thread of its own, so that none waits for another.
 *
 * @param reader reads and typesets the text
 * @param painter samples heat maps
 * @param writer writes exports
 */
record Workers(Executor ui, Executor reader, Executor painter, Executor writer) {
    private static final int IDLE_SECONDS = 5;

    /** Failures come back on the window's thread. */
    static Workers start(Consumer<Throwable> onFailure) {
        Consumer<Throwable> onUi = failure -> Platform.runLater(() -> onFailure.accept(failure));
        return new Workers(Platform::runLater, thread("reader", onUi), thread("painter", onUi), thread("writer", onUi));
    }

    /** The thread ends when it is idle, so there is nothing to shut down. */
    private static Executor thread(String name, Consumer<Throwable> onFailure) {
        return new ThreadPoolExecutor(0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
            var thread = new Thread(work, "talweg-" + name);
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((failed, failure) -> onFailure.accept(failure));
            return thread;
        });
    }
}
