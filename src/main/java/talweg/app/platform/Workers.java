package talweg.app.platform;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;

/**
 * Where the workbench's work is done. Each kind has a thread of its own, so that none waits for another.
 *
 * @param ui the window's own thread
 * @param reader reads and typesets the text
 * @param painter samples heat maps
 * @param previewer draws thumbnails and previews
 * @param writer writes exports
 * @param draftKeeper keeps the unsaved text on disk
 */
public record Workers(
        Executor ui, Executor reader, Executor painter, Executor previewer, Executor writer, Executor draftKeeper) {
    private static final int IDLE_SECONDS = 5;
    private static final int SECONDS_FOR_DRAFTS = 5;

    /** {@code onFailure} is called on the window's thread, with whatever a background task throws. */
    public static Workers start(Consumer<Throwable> onFailure) {
        Function<String, Executor> named =
                name -> thread(name, failure -> Platform.runLater(() -> onFailure.accept(failure)));
        return new Workers(
                Platform::runLater,
                named.apply("reader"),
                named.apply("painter"),
                named.apply("previewer"),
                named.apply("writer"),
                named.apply("draft-keeper"));
    }

    /** Waits for the drafts that are being written, but not for long, since a disk may hang. */
    public void awaitDrafts() {
        CompletableFuture.runAsync(() -> {}, draftKeeper)
                .completeOnTimeout(null, SECONDS_FOR_DRAFTS, TimeUnit.SECONDS)
                .join();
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
