package talweg.app;

import java.util.Locale;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import talweg.app.RunModel.Subject;
import talweg.figure.Medium;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.search.Replay;

/** Everything that follows the run's cursor: the search, the bounds, the table, and the sentence on the last step. */
final class DisplayView extends SplitPane {

    private static final int PULSES_PER_SIDE_VIEW = 6;

    final SearchView search;
    private final FigureView convergence = new FigureView();
    private final RowsView rows = new RowsView();
    private final ReadOnlyStringWrapper sentence = new ReadOnlyStringWrapper("");
    private final SplitPane above;
    private final SplitPane below = new SplitPane(convergence, rows);
    private final RunModel run;
    private final Workers workers;
    private @Nullable Replay replay;
    private int pulses;

    DisplayView(RunModel run, ViewpointModel viewpoint, Workers workers) {
        this.run = run;
        this.workers = workers;
        var probe = new ProbeView();
        search = new SearchView(viewpoint, probe, this::medium);
        convergence.setId("convergence");
        var panels = new VBox(new ResultView(run), probe);
        panels.getStyleClass().addAll("form", "panels");
        var side = new ScrollPane(panels);
        side.setFitToWidth(true);
        above = new SplitPane(search, side);
        setOrientation(Orientation.VERTICAL);
        getItems().setAll(above, below);
        run.subject().addListener((property, old, subject) -> subject.ifPresent(this::show));
    }

    ReadOnlyStringProperty sentence() {
        return sentence.getReadOnlyProperty();
    }

    void arrange() {
        setDividerPositions(0.71);
        above.setDividerPositions(0.7);
        below.setDividerPositions(0.4);
    }

    void pulse() {
        if (replay == null) {
            return;
        }
        int cursor = run.cursor().get();
        boolean running = run.state().get() == RunModel.State.RUNNING;
        pulses = (pulses + 1) % PULSES_PER_SIDE_VIEW;
        // While the search runs, the bounds take a frame of their own now and then.
        if (!running || pulses != 0) {
            search.pulse(cursor);
        }
        if (!running || pulses == 0) {
            convergence.pulse(cursor);
            if (cursor != replay.cursor()) {
                replay.moveTo(cursor);
                rows.follow(replay);
                sentence.set(replay.last()
                        .map(step -> String.format(
                                Locale.ROOT, "Step %,d. %s", cursor, step.why().sentence()))
                        .orElse(""));
            }
        }
    }

    private void show(Subject subject) {
        replay = new Replay(subject.trace());
        search.show(subject);
        convergence.show(View.CONVERGENCE.of(subject.problem(), subject.trace(), Viewpoint.WHOLE, medium()));
        rows.clear();
        sentence.set("");
    }

    private Medium medium() {
        return Medium.screen(getScene() == null ? 1 : getScene().getWindow().getRenderScaleX(), workers.painter());
    }
}
