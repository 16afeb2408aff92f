package talweg.app.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import talweg.app.editor.ProblemModel;
import talweg.app.editor.Reading;
import talweg.figure.Comparison;
import talweg.formula.InputException;
import talweg.method.Methods;
import talweg.method.compare.Entry;
import talweg.method.compare.Lineup;
import talweg.method.compare.Lineup.Starter;
import talweg.problem.Problem;
import talweg.search.Job;
import talweg.search.Method;
import talweg.search.Run;

/** Two to four methods or settings on the editor's problem. */
public final class CompareModel {
    private static final double SECONDS_TO_PLAY = 12;

    public final BooleanProperty active = new SimpleBooleanProperty();
    final ObservableList<Entry> entries = FXCollections.observableArrayList();
    final BooleanProperty playing = new SimpleBooleanProperty();

    /** The timeline's position from 0 to 1, on a logarithmic scale of evaluations. */
    final DoubleProperty position = new SimpleDoubleProperty(1);

    private final ReadOnlyObjectWrapper<Optional<Comparison>> comparison =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper message = new ReadOnlyStringWrapper("");
    private final ProblemModel problem;
    private final Consumer<Throwable> onFailure;
    private final Deque<Starter> waiting = new ArrayDeque<>();
    private final List<Comparison.Entrant> done = new ArrayList<>();
    private @Nullable Run run;

    public CompareModel(ProblemModel problem, Consumer<Throwable> onFailure) {
        this.problem = problem;
        this.onFailure = onFailure;
        active.addListener((property, old, on) -> keepApplicableEntries());
        problem.reading().addListener((property, old, reading) -> keepApplicableEntries());
        entries.addListener((InvalidationListener) list -> restart());
        playing.addListener((property, old, on) -> position.set(on && position.get() >= 1 ? 0 : position.get()));
    }

    public ReadOnlyObjectProperty<Optional<Comparison>> comparison() {
        return comparison.getReadOnlyProperty();
    }

    /** What is running, or what is wrong. */
    ReadOnlyStringProperty message() {
        return message.getReadOnlyProperty();
    }

    /** The evaluations that the position stands for. */
    public int cursor() {
        return comparison
                .get()
                .map(shown -> (int) Math.round(Math.pow(shown.length() + 1.0, position.get()) - 1))
                .orElse(0);
    }

    List<Method> applicable() {
        return problem.reading().get().problem().map(Methods::applicableTo).orElse(List.of());
    }

    /** The entries of the comparison that is shown; none while that is outdated, and the next one is running. */
    public List<Entry> compared() {
        return run == null ? List.copyOf(entries) : List.of();
    }

    void add() {
        Reading reading = problem.reading().get();
        reading.problem()
                .filter(any -> entries.size() < Lineup.MOST_ENTRIES)
                .flatMap(stated -> Lineup.suggestion(stated, reading.method(), entries))
                .ifPresent(entries::add);
    }

    public void pulse(double seconds) {
        if (playing.get()) {
            position.set(Math.min(1, position.get() + seconds / SECONDS_TO_PLAY));
            playing.set(position.get() < 1);
        }
        Run current = run;
        if (current != null && current.result().isDone()) {
            try {
                Starter starter = waiting.remove();
                done.add(new Comparison.Entrant(
                        starter.name(), starter.trace(), current.result().join()));
                runNext();
            } catch (CompletionException failure) {
                abandon();
                message.set("The run failed.");
                onFailure.accept(failure);
            }
        }
    }

    public void abandon() {
        if (run != null) {
            run.cancel();
            run = null;
        }
        waiting.clear();
        done.clear();
    }

    /** Drops the entries that no longer apply, and adds others until there are two. */
    private void keepApplicableEntries() {
        Reading reading = problem.reading().get();
        if (active.get() && reading.problem().isPresent()) {
            entries.removeIf(entry -> !applicable().contains(entry.method()));
            for (int count = entries.size(); count < Lineup.LEAST_ENTRIES; count++) {
                add();
            }
        }
        restart();
    }

    private void restart() {
        abandon();
        Optional<Problem> stated = problem.reading().get().problem();
        if (!active.get() || stated.isEmpty() || entries.size() < Lineup.LEAST_ENTRIES) {
            playing.set(false);
            comparison.set(Optional.empty());
            message.set(active.get() ? "There is nothing to compare until the problem can be run." : "");
            return;
        }
        try {
            waiting.addAll(Lineup.of(entries, entry -> plan(stated.get(), entry)));
            runNext();
        } catch (InputException fault) {
            message.set(fault.getMessage());
            comparison.set(Optional.empty());
        }
    }

    private Job plan(Problem stated, Entry entry) {
        try {
            return entry.appliedTo(Methods.plan(stated, entry.method()));
        } catch (InputException fault) {
            throw new InputException(fault.span(), "Entry " + (entries.indexOf(entry) + 1) + ": " + fault.getMessage());
        }
    }

    private void runNext() {
        Starter next = waiting.peek();
        run = null;
        if (next == null) {
            message.set("");
            comparison.set(problem.reading().get().problem().map(stated -> new Comparison(stated, List.copyOf(done))));
            return;
        }
        message.set(
                "Running " + entries.get(done.size()).name() + ", for " + (int) Lineup.SECONDS_EACH + " s at most…");
        run = new Run(next.job(), next.trace());
    }
}
