package talweg.app;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;

/** Slow work for the window's thread, done a step at a time so that keys are answered in between. */
final class Backlog {
    /** Enough for a key that came during one step to reach the screen before the next. */
    static final int PULSES_PER_STEP = 5;

    final CompletableFuture<Void> done = new CompletableFuture<>();

    private final Queue<Runnable> steps;
    private int pulses;

    Backlog(List<Runnable> steps) {
        this.steps = new ArrayDeque<>(steps);
    }

    /** A step that fails is not tried again, and the others are still done. */
    void pulse() {
        if (steps.isEmpty()) {
            done.complete(null);
        } else if (++pulses % PULSES_PER_STEP == 0) {
            steps.remove().run();
        }
    }
}
