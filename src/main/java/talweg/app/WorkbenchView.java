package talweg.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.fxml.FXML;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.SplitPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.StatusBar;
import talweg.app.RunModel.State;
import talweg.figure.Format;
import talweg.figure.View;
import talweg.problem.Example;

/** The window: it lays the views out by {@code workbench.fxml}, passes commands to the model, and gives the pulse. */
final class WorkbenchView {
    final WorkbenchModel model;
    private final Stage stage;
    private final Workers workers;
    private final EditorView editor;
    private final DisplayView display;

    @FXML
    private NotificationPane notices;

    @FXML
    private SplitPane columns;

    @FXML
    private SplitPane left;

    @FXML
    private Button run;

    @FXML
    private Button pause;

    @FXML
    private Button stop;

    @FXML
    private Slider speed;

    @FXML
    private MenuButton examples;

    @FXML
    private MenuButton export;

    @FXML
    private Menu exportMenu;

    @FXML
    private StatusBar status;

    private WorkbenchView(Stage stage, Dialogs dialogs) {
        this.stage = stage;
        workers = Workers.start(this::report);
        model = new WorkbenchModel(dialogs, workers, this::tell);
        editor = new EditorView(model.problem);
        display = new DisplayView(model.run, model.viewpoint, workers);
    }

    static WorkbenchView open(Stage stage, Dialogs dialogs, String text, Optional<Path> file) {
        var view = new WorkbenchView(stage, dialogs);
        var loader = new FXMLLoader(Look.resource("app/workbench.fxml"));
        loader.setController(view);
        try {
            Look.dress(stage, loader.<Parent>load());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        view.connect();
        view.model.document.load(text, file);
        Look.show(stage, view::arrange);
        view.editor.start();
        return view;
    }

    private void connect() {
        left.getItems().setAll(editor, new PreviewView(model.problem, workers), new MethodView(model.problem));

        columns.getItems().add(display);

        var state = model.run.state();
        BooleanBinding running = state.isEqualTo(State.RUNNING);
        run.textProperty()
                .bind(Bindings.when(state.isEqualTo(State.PAUSED))
                        .then("Resume")
                        .otherwise("Run"));
        run.disableProperty().bind(running);
        pause.disableProperty().bind(running.not());
        stop.disableProperty().bind(running.or(state.isEqualTo(State.PAUSED)).not());
        speed.valueProperty().bindBidirectional(model.run.speed());
        examples.getItems()
                .setAll(Example.all().stream()
                        .map(example -> item(example.title(), () -> model.document.open(example)))
                        .toList());
        export.getItems().setAll(exportItems());
        exportMenu.getItems().setAll(exportItems());
        display.sentence().addListener((property, old, sentence) -> status.setText(sentence));
        stage.titleProperty().bind(model.document.windowTitle());
        stage.setOnCloseRequest(request -> {
            if (!model.document.mayLeave()) {
                request.consume();
            }
        });
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> report(failure));
        startPulse();
    }

    private void arrange() {
        columns.setDividerPositions(0.28);
        left.setDividerPositions(0.36, 0.56);
        display.arrange();
    }

    private void startPulse() {
        var timer = new AnimationTimer() {
            private long before = System.nanoTime();

            @Override
            public void handle(long now) {
                model.run.pulse(Math.max(0, (double) (now - before) / 1e9));
                before = now;
                display.pulse();
            }
        };
        timer.start();
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            timer.stop();
            model.run.abandon();
        });
    }

    private List<MenuItem> exportItems() {
        List<MenuItem> items = new ArrayList<>();
        for (Format format : Format.values()) {
            MenuItem item = item("This view as " + format + "…", () -> model.export(model.viewpoint.view(), format));
            item.setId("export-" + format.extension().substring(1));
            items.add(item);
        }
        items.add(new SeparatorMenuItem());
        for (Format format : Format.values()) {
            items.add(item("The bounds as " + format + "…", () -> model.export(View.CONVERGENCE, format)));
        }
        return items;
    }

    private static MenuItem item(String text, Runnable action) {
        var item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    private void tell(Notice notice) {
        if (notice.isFailure()) {
            notices.show(notice.text());
        } else {
            status.setText(notice.text());
        }
    }

    private void report(Throwable failure) {
        model.report(failure);
    }

    @FXML
    void startAfresh() {
        model.document.startAfresh();
    }

    @FXML
    void openFile() {
        model.document.open();
    }

    @FXML
    void save() {
        model.document.save();
    }

    @FXML
    void saveAs() {
        model.document.saveAs();
    }

    @FXML
    void quit() {
        stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
    }

    @FXML
    void play() {
        model.play();
        editor.goToFault(model.problem.reading().get());
    }

    @FXML
    void pause() {
        model.run.pause();
    }

    @FXML
    void step() {
        model.step();
    }

    @FXML
    void finish() {
        model.finish();
    }

    @FXML
    void stop() {
        model.run.stop();
    }

    @FXML
    void resetView() {
        display.search.resetView();
    }
}
