package talweg.app.run;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import org.jspecify.annotations.Nullable;
import talweg.problem.Problem;
import talweg.search.Job;
import talweg.search.Landmark;
import talweg.search.Method;
import talweg.search.Result;
import talweg.search.Run;
import talweg.search.Trace;

/** The run in the window. The solver may not get ahead of the steps that are shown, so Pause and Stop act on what is seen. */
public final class RunModel {
    public enum State {
        READY,
        RUNNING,
        PAUSED,
        FINISHED
    }

    /** In seconds. A longer frame counts as this long, so that the search does not leap after the window has stalled. */
    private static final double LONGEST_PULSE = 0.25;

    /** The steps that the solver may run ahead in one frame, while a jump looks for its target. */
    private static final int LEAST_LOOKAHEAD = 200;

    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(State.READY);
    private final ReadOnlyObjectWrapper<Optional<ShownRun>> shownRun = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Result>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyIntegerWrapper cursor = new ReadOnlyIntegerWrapper();
    private final ReadOnlyIntegerWrapper length = new ReadOnlyIntegerWrapper();
    private final DoubleProperty speed = new SimpleDoubleProperty(Pace.DEFAULT);
    private final Consumer<Throwable> onFailure;
    private @Nullable Run run;
    private Trace trace = Trace.forDimension(1);

    /** How many steps may be shown by now. Its fraction carries over to the next frame. */
    private double stepsAllowed;

    private boolean atFullSpeed;

    /** What a jump is waiting for the solver to reach. */
    private @Nullable Landmark jumpTarget;

    public RunModel(Consumer<Throwable> onFailure) {
        this.onFailure = onFailure;
    }

    public ReadOnlyObjectProperty<State> state() {
        return state.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<ShownRun>> shownRun() {
        return shownRun.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Result>> result() {
        return result.getReadOnlyProperty();
    }

    /** The result, unless the run is rewound to before it. */
    Optional<Result> resultInView() {
        return result.get().filter(any -> state.get() == State.FINISHED);
    }

    /** The number of steps shown. */
    public ReadOnlyIntegerProperty cursor() {
        return cursor.getReadOnlyProperty();
    }

    public DoubleProperty speed() {
        return speed;
    }

    /** The number of steps that the cursor can be put on. */
    public ReadOnlyIntegerProperty length() {
        return length.getReadOnlyProperty();
    }

    /** Whether there are steps to come, from the solver or from a run that has been rewound. */
    boolean isUnderWay() {
        return run != null || cursor.get() < trace.size();
    }

    /** Drops any run, and shows the problem by itself. */
    public void show(Problem problem, Optional<Method> method) {
        abandon();
        trace = Trace.forDimension(problem.dimension());
        jumpTarget = null;
        cursor.set(0);
        length.set(0);
        result.set(Optional.empty());
        shownRun.set(Optional.of(new ShownRun(problem, method, trace)));
        state.set(State.READY);
    }

    /** Starts the job, paused before its first step. */
    public void start(Job job) {
        show(job.problem(), Optional.of(job.method()));
        stepsAllowed = 0;
        atFullSpeed = false;
        trace.allow(0);
        run = new Run(job, trace);
        state.set(State.PAUSED);
    }

    public void resume() {
        if (isUnderWay()) {
            state.set(State.RUNNING);
        }
    }

    public void pause() {
        if (isUnderWay()) {
            seek(cursor.get());
        }
    }

    /** Pauses at this number of steps, or at the last that the solver has made. */
    public void seek(int steps) {
        if (run != null || trace.size() > 0) {
            atFullSpeed = false;
            jumpTarget = null;
            allow(Math.max(0, Math.min(steps, trace.size())));
            cursor.set((int) stepsAllowed);
            state.set(isUnderWay() ? State.PAUSED : State.FINISHED);
        }
    }

    void step() {
        if (state.get() == State.RUNNING) {
            pause();
        }
        if (isUnderWay()) {
            allow(Math.floor(stepsAllowed) + 1);
        }
    }

    /** Goes at full speed to this number of steps, or to the end if there are fewer, and stays there. */
    void runTo(int steps) {
        if (steps == Trace.UNLIMITED) {
            finish();
        } else {
            pause();
            allow(steps);
        }
    }

    /** Goes on to the next step of this kind, or to the end if there is none. */
    void jumpTo(Landmark landmark) {
        pause();
        jumpTarget = landmark;
        resume();
    }

    public void jumpBackTo(Landmark landmark) {
        seek(landmark.previous(trace, cursor.get()));
    }

    /** Goes on to the end at full speed. */
    public void finish() {
        atFullSpeed = true;
        jumpTarget = null;
        resume();
        allow(Trace.UNLIMITED);
    }

    /** Ends the run with its result so far. */
    public void stop() {
        if (run != null) {
            run.cancel();
        }
        finish();
    }

    /** Ends the run without waiting for its result. */
    public void abandon() {
        if (run != null) {
            run.cancel();
            run = null;
        }
    }

    /** Moves on by the time since the last frame. */
    public void pulse(double seconds) {
        if (!isUnderWay()) {
            return;
        }
        Run current = run;
        boolean done = current == null || current.result().isDone();
        int size = trace.size();
        length.set(size);
        if (jumpTarget != null) {
            OptionalInt found = jumpTarget.next(trace, cursor.get(), size);
            if (found.isPresent()) {
                seek(found.getAsInt());
            } else {
                stepsAllowed = size;
                trace.allow(size + Math.max(LEAST_LOOKAHEAD, size / 4));
            }
        } else if (state.get() == State.RUNNING) {
            double more = Pace.stepsPerSecond(speed.get(), cursor.get()) * Math.min(seconds, LONGEST_PULSE);
            // Time that a slow solver leaves unused is not saved up.
            allow(
                    atFullSpeed || Pace.isUnlimited(speed.get())
                            ? Trace.UNLIMITED
                            : Math.min(stepsAllowed, size + 1.0) + more);
        }
        cursor.set(Math.min(size, (int) stepsAllowed));
        if (done && cursor.get() == size) {
            conclude();
        }
    }

    private void allow(double steps) {
        stepsAllowed = steps;
        trace.allow((int) steps);
    }

    private void conclude() {
        Run finished = run;
        run = null;
        jumpTarget = null;
        try {
            if (finished != null) {
                result.set(Optional.of(finished.result().join()));
            }
        } catch (CompletionException failure) {
            onFailure.accept(failure.getCause() != null ? failure.getCause() : failure);
        }
        state.set(State.FINISHED);
    }
}
