package talweg.app;

import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import talweg.app.editor.PreviewView;
import talweg.app.platform.Workers;
import talweg.app.widget.Controls;
import talweg.app.widget.FlatButton;
import talweg.app.widget.Labels;
import talweg.figure.Medium;

/** What stands beside the plot in presentation mode: the problem, the current sentence and the timeline. */
final class PresentationView extends VBox {
    /** Of the window's width. */
    static final double SHARE = 0.3;

    private final Label title = Labels.wrapped("", "heading");
    private final PreviewView problem;
    private final ScrollPane middle = Controls.growing(Controls.scrolling(new VBox()));
    private final FlatButton leave = Controls.named(new FlatButton(), "leave", "Leave the presentation");

    PresentationView(WorkbenchModel model, Workers workers, ObservableValue<Medium> medium) {
        setId("presentation");
        problem = new PreviewView(model.problem, workers, medium);
        problem.setId("presented-problem");
        problem.minHeightProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.min(problem.getContent().getLayoutBounds().getHeight() + 4, 0.4 * getHeight()),
                        problem.getContent().layoutBoundsProperty(),
                        heightProperty()));
        problem.prefHeightProperty().bind(problem.minHeightProperty());
        middle.setPrefHeight(0);
        middle.getStyleClass().add("form");
        title.setMaxWidth(Double.MAX_VALUE);
        leave.setIcon(Feather.X);
        leave.setOnAction(event -> model.appearance.presenting.set(false));
        model.run
                .shownRun()
                .subscribe(shownRun -> title.setText(
                        shownRun.map(shown -> shown.problem().title()).orElse("")));
    }

    void show(Node story, Node timeline) {
        middle.setContent(new VBox(story));
        HBox top = Controls.row(Controls.growing(title), leave);
        top.getStyleClass().add("top");
        getChildren().setAll(top, problem, middle, timeline);
    }
}
