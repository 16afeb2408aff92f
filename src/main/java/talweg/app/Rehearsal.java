package talweg.app;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import talweg.app.run.RunModel;

/**
 * With {@code -Dtalweg.rehearsal=true}, the window solves its problem and closes by itself. A build learns from that
 * whether the app works, and which classes to archive.
 */
final class Rehearsal {
    private static final Duration TIME_TO_DRAW = Duration.seconds(2);

    private Rehearsal() {}

    static boolean isWanted() {
        return Boolean.getBoolean("talweg.rehearsal");
    }

    /** Completes with what went wrong, if anything did. */
    static CompletableFuture<Optional<String>> play(WorkbenchView window) {
        WorkbenchModel model = window.model;
        var fault = new CompletableFuture<Optional<String>>();
        model.run.state().addListener((property, old, state) -> {
            if (state == RunModel.State.FINISHED) {
                afterDrawing(() -> fault.complete(
                        Optional.of("The window met an internal error.").filter(any -> model.hasFailed())));
            }
        });
        var unused = window.whole.thenRunAsync(() -> afterDrawing(model.playback::finish), Platform::runLater);
        return fault.completeOnTimeout(Optional.of("The window reached no answer."), 2, TimeUnit.MINUTES);
    }

    private static void afterDrawing(Runnable action) {
        var pause = new PauseTransition(TIME_TO_DRAW);
        pause.setOnFinished(event -> action.run());
        pause.play();
    }
}
