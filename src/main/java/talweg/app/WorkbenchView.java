package talweg.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.controlsfx.control.NotificationPane;
import talweg.app.document.DocumentView;
import talweg.app.editor.EditorView;
import talweg.app.editor.MethodView;
import talweg.app.editor.PreviewView;
import talweg.app.look.Appearance;
import talweg.app.look.AppearanceModel;
import talweg.app.look.Dividers;
import talweg.app.look.WindowGeometry;
import talweg.app.platform.Dialogs;
import talweg.app.platform.Notice;
import talweg.app.platform.PulseTimer;
import talweg.app.platform.Workers;
import talweg.app.widget.Controls;
import talweg.app.widget.Fxml;

/** The window. It puts the features' views together, and has them redraw once a frame. */
final class WorkbenchView extends BorderPane {
    private static final int PATIENCE_MILLIS = 300;

    final WorkbenchModel model;

    /** Completes, on any thread, once every part is in the window and figures can be drawn without a stall. */
    final CompletableFuture<Void> whole = new CompletableFuture<>();

    private final Stage stage;
    private final Workers workers;
    private final Appearance appearance;
    private final WindowGeometry geometry;
    private final EditorView editor;
    private final RunsView runs;
    private final Overlays overlays;
    private final PauseTransition statusTime = new PauseTransition(Duration.seconds(8));

    /** The window opens with its bars and its editor, so that the user can begin. The rest follows. */
    private final Backlog rest;

    @FXML
    private HBox bars;

    @FXML
    private NotificationPane notices;

    @FXML
    private SplitPane columns;

    @FXML
    private SplitPane leftColumn;

    @FXML
    private StackPane previewPlace;

    @FXML
    private StackPane methodPlace;

    @FXML
    private Label status;

    @FXML
    private Label readout;

    private WorkbenchView(Stage stage, Dialogs dialogs, Path folder) {
        this.stage = stage;
        workers = Workers.start(this::report);
        model = new WorkbenchModel(dialogs, workers, folder, this::showNotice);
        appearance = new Appearance(stage, model.appearance, workers);
        geometry = new WindowGeometry(stage, model.preferences);
        editor = new EditorView(model.problem);
        runs = new RunsView(model, workers, appearance.medium, geometry.dividers);
        overlays = new Overlays(model);
        rest = new Backlog(List.of(this::prepareDisplay, runs::showDisplay, this::showProblemPanel));
        Fxml.load(this);
    }

    /** Preferences and drafts are kept in the folder. */
    static WorkbenchView open(Stage stage, Dialogs dialogs, Path folder, String text, Optional<Path> file) {
        var view = new WorkbenchView(stage, dialogs, folder);
        view.appearance.install(new StackPane(view, view.overlays));
        view.compose();
        view.connectDividers();
        view.runUntilClosed();
        view.model.document.begin(text, file);
        view.showOnceRead();
        return view;
    }

    /** A window that showed sooner would be styled and laid out twice. For a long text it does not wait. */
    private void showOnceRead() {
        var shown = new CompletableFuture<Void>();
        model.problem.reading().addListener((property, old, reading) -> shown.complete(null));
        var unused = shown.completeOnTimeout(null, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                .thenRun(() -> Platform.runLater(() -> {
                    geometry.show(whole);
                    editor.start();
                }));
    }

    /** Waits until the unsaved text is on disk. Any thread may call it. */
    void awaitDraft() {
        workers.awaitDrafts();
    }

    void askToClose() {
        stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
    }

    void resetView() {
        runs.resetView();
    }

    void searchView() {
        runs.display().searchView();
    }

    void resetLayout() {
        model.appearance.problemPanel.set(true);
        model.appearance.sidePanel.set(true);
        geometry.dividers.reset();
    }

    void toggleFullScreen() {
        stage.setFullScreen(!stage.isFullScreen());
    }

    private void compose() {
        bars.getChildren()
                .setAll(
                        new MenuBarView(this, editor, overlays),
                        Controls.growing(new ToolBarView(model, editor, overlays)));
        // The menus stay in the scene while they are hidden, so that their shortcuts still work.
        Controls.optional(bars).visibleProperty().bind(model.appearance.presenting.not());
        addEventFilter(KeyEvent.KEY_PRESSED, new ClickerKeys(model));
        leftColumn.getItems().add(0, editor);
        columns.getItems().add(runs);
        readout.textProperty().bind(model.viewpoint.readout);
        model.problem.text().addListener((property, old, text) -> status.setText(""));
        statusTime.setOnFinished(event -> status.setText(""));
        Stream.of(status, readout)
                .forEach(label -> Controls.optional(label)
                        .visibleProperty()
                        .bind(label.textProperty().isNotEmpty()));
        DocumentView.connect(stage, model.document, geometry::remember);
    }

    private void connectDividers() {
        Dividers dividers = geometry.dividers;
        dividers.add("columns", columns, 0.215);
        dividers.add("left", leftColumn, 0.36, 0.56);
        arrange();
        Stream.of(model.appearance.presenting, model.appearance.problemPanel, model.appearance.sidePanel)
                .forEach(choice -> choice.addListener((property, old, on) -> {
                    dividers.remember();
                    arrange();
                    // A pane that comes back has no size until it is laid out, and its divider would collapse.
                    dividers.restore();
                    getScene().getRoot().applyCss();
                    getScene().getRoot().layout();
                    dividers.restore();
                }));
    }

    private void arrange() {
        AppearanceModel shown = model.appearance;
        Controls.include(columns.getItems(), 0, leftColumn, shown.problemPanel.get() && !shown.presenting.get());
        runs.arrange();
    }

    /** Whatever is registered with JavaFX or its thread here must be undone, or it keeps the closed window in memory. */
    private void runUntilClosed() {
        Thread thread = Thread.currentThread();
        Thread.UncaughtExceptionHandler earlier = thread.getUncaughtExceptionHandler();
        thread.setUncaughtExceptionHandler((failed, failure) -> report(failure));
        var timer = new PulseTimer(this::pulse);
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> timer.start());
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            timer.stop();
            statusTime.stop();
            model.abandon();
            editor.dispose();
            thread.setUncaughtExceptionHandler(earlier);
        });
    }

    private void pulse(double seconds) {
        model.pulse(seconds);
        overlays.pulse();
        rest.pulse();
        if (whole.isDone()) {
            runs.pulse();
        }
    }

    private void prepareDisplay() {
        // Any sooner, and on two cores the editor would come later.
        var unused = WarmUp.figures().runAfterBoth(rest.done, () -> whole.complete(null));
        runs.display();
    }

    private void showProblemPanel() {
        previewPlace.getChildren().add(new PreviewView(model.problem, workers, appearance.medium));
        methodPlace.getChildren().add(new MethodView(model.problem, model::moveConstant));
    }

    private void showNotice(Notice notice) {
        if (notice.isUrgent()) {
            Platform.runLater(() -> notices.show(notice.text()));
        } else {
            status.setText(notice.text());
            statusTime.playFromStart();
        }
    }

    private void report(Throwable failure) {
        model.report(failure);
    }
}
