package talweg.app;

import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import talweg.app.explanation.ExplanationView;
import talweg.app.explanation.GuideView;
import talweg.app.explanation.MethodTableView;
import talweg.app.look.Dividers;
import talweg.app.platform.Workers;
import talweg.app.run.AnswerView;
import talweg.app.run.ResultView;
import talweg.app.run.RunModel;
import talweg.app.run.TimelineView;
import talweg.app.search.FigureView;
import talweg.app.search.ProbeView;
import talweg.app.search.SearchView;
import talweg.app.widget.Controls;
import talweg.figure.Medium;
import talweg.figure.View;

/** The views of the run at the step that is shown: the search, the timeline, the bounds, the table and the explanation. */
final class DisplayView extends SplitPane {
    // While the search runs, each side view gets a frame of its own in a round of so many; in a rush, nobody reads
    // them.
    private static final int PULSES_PER_ROUND = 9;
    private static final int PULSES_PER_ROUND_IN_A_RUSH = 63;
    private static final int SIDE_VIEWS = 3;

    /** With more new steps than this in one frame, the run is in a rush. */
    private static final int STEPS_IN_A_RUSH = 200;

    private static final double MARGINS = 58;

    /** Of the height. */
    private static final double SHARE_FOR_WHY = 0.34;

    /** In less, its legend would leave no room for the picture. */
    private static final double LEAST_HEIGHT_FOR_WHY = 260;

    /** The opacity of what belongs to an earlier text, while the present one cannot be read. */
    private static final double OUTDATED = 0.3;

    private final SearchView search;

    private final FigureView convergence;
    private final FigureView why;
    private final MethodTableView rows;
    private final TimelineView timeline;
    private final BorderPane centre;
    private final VBox plot;
    private final SplitPane side;
    private final TabPane charts;
    private final Tab bounds;
    private final Tab table;
    private final VBox panels = new VBox();
    private final VBox story;
    private final PresentationView presentation;
    private final WorkbenchModel model;
    private int pulses;
    private int lastCursor;
    private boolean movedAtLastPulse;

    DisplayView(WorkbenchModel model, Workers workers, ObservableValue<Medium> medium) {
        this.model = model;
        search = Controls.growing(new SearchView(
                model.run,
                model.viewpoint,
                model.clicks,
                model.handles,
                () -> model.explanation.replay().best(),
                medium));
        timeline = new TimelineView(model.run, model.playback);
        convergence = new FigureView("convergence", "The bounds against the evaluations", model.viewpoint, medium);
        why = Controls.optional(new FigureView("why", "The argument behind this step", model.viewpoint, medium));
        why.prefHeightProperty()
                .bind(Bindings.max(LEAST_HEIGHT_FOR_WHY, heightProperty().multiply(SHARE_FOR_WHY)));
        why.setMinHeight(USE_PREF_SIZE);
        plot = new VBox(search, timeline);
        centre = new BorderPane(plot);
        centre.setMinWidth(0);
        presentation = new PresentationView(model, workers, medium);
        presentation.prefWidthProperty().bind(widthProperty().multiply(PresentationView.SHARE));

        TabPane words = tabs("The step, the result and the method's page");
        DoubleBinding room = Bindings.createDoubleBinding(
                () -> (model.appearance.presenting.get() ? presentation : words).getWidth() - MARGINS,
                model.appearance.presenting,
                presentation.widthProperty(),
                words.widthProperty());
        story = new VBox(new AnswerView(model.run), new ExplanationView(model.explanation, why, workers, room, medium));
        story.getStyleClass().add("panels");
        panels.getChildren().addAll(story, new ResultView(model.run), new ProbeView(model.run, model.viewpoint));
        panels.getStyleClass().addAll("form", "panels");
        Tab page = Controls.lazyTab("Method", Controls.scrolling(new GuideView(model.explanation, model.run)));
        page.setId("method-page");
        words.getTabs().addAll(new Tab("Step and result", Controls.scrolling(panels)), page);

        bounds = new Tab("Bounds", convergence);
        rows = new MethodTableView(model.run);
        table = Controls.lazyTab("Table", rows);
        table.setId("table-page");
        charts = tabs("The bounds and the method's table");
        charts.getTabs().addAll(bounds, table);
        side = new SplitPane(words, charts);
        side.setOrientation(Orientation.VERTICAL);
        getItems().addAll(centre, side);

        model.problem
                .reading()
                .subscribe(reading -> Stream.of(search, panels, convergence, rows)
                        .forEach(view -> view.setOpacity(reading.problem().isPresent() ? 1 : OUTDATED)));
        model.run
                .shownRun()
                .subscribe(shownRun -> shownRun.ifPresent(shown -> {
                    convergence.show((from, on) -> View.CONVERGENCE.of(shown.problem(), shown.trace(), from, on));
                    why.show((from, on) -> View.WHY.of(shown.problem(), shown.trace(), from, on));
                    rows.clear();
                    showConvergence(shown.problem().goal().hasObjective());
                }));
        model.viewpoint.chosen().addListener((property, old, chosen) -> {
            if (chosen.picked().isPresent()) {
                words.getSelectionModel().selectFirst();
            }
        });
    }

    void registerDividers(Dividers dividers) {
        dividers.add("side", this, 0.728);
        dividers.add("charts", side, 0.7);
    }

    /** Folds or unfolds the side panel, and lends the story and the timeline to a presentation. */
    void arrange() {
        boolean presenting = model.appearance.presenting.get();
        Controls.include(getItems(), 1, side, model.appearance.sidePanel.get() && !presenting);
        Controls.include(plot.getChildren(), 1, timeline, !presenting);
        Controls.include(panels.getChildren(), 0, story, !presenting);
        centre.setRight(presenting ? presentation : null);
        if (presenting) {
            presentation.show(story, timeline);
            // The editor may have had the focus, and keys reach only what is in the window.
            search.requestFocus();
        }
    }

    /** A problem without an objective has nothing to chart, and its table takes the room. */
    private void showConvergence(boolean wanted) {
        if (wanted != charts.getTabs().contains(bounds)) {
            Controls.include(charts.getTabs(), 0, bounds, wanted);
            charts.getSelectionModel().selectFirst();
        }
    }

    private static TabPane tabs(String purpose) {
        var tabs = new TabPane();
        tabs.setAccessibleText(purpose);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        return tabs;
    }

    void searchView() {
        search.searchView();
    }

    void resetView() {
        search.resetView();
    }

    void pulse() {
        int cursor = model.run.cursor().get();
        boolean running = model.run.state().get() == RunModel.State.RUNNING;
        int round = cursor - lastCursor > STEPS_IN_A_RUSH ? PULSES_PER_ROUND_IN_A_RUSH : PULSES_PER_ROUND;
        boolean dragged = !running && cursor != lastCursor && movedAtLastPulse;
        movedAtLastPulse = cursor != lastCursor;
        lastCursor = cursor;
        pulses = (pulses + 1) % round;
        int turn = pulses < PULSES_PER_ROUND && pulses % SIDE_VIEWS == 0 ? pulses / SIDE_VIEWS : -1;
        timeline.pulse();
        if (!running || turn < 0) {
            search.pulse(cursor);
        }
        if (!running || turn == 0) {
            model.explanation.update();
            why.setVisible(model.explanation.wantsPicture());
        }
        // While the timeline is dragged the search gets every frame, and the side charts their turns as in a run.
        boolean atRest = !running && !dragged;
        if ((atRest || turn == 1) && why.getScene() != null && why.isVisible()) {
            // The picture belongs to the step of the sentence above it.
            why.pulse(model.explanation.replay().cursor());
        }
        if ((atRest || turn == 2) && side.getScene() != null) {
            if (table.isSelected()) {
                rows.follow(model.explanation.replay());
            } else {
                convergence.pulse(cursor);
            }
        }
    }
}
