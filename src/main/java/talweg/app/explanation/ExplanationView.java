package talweg.app.explanation;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableDoubleValue;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import talweg.app.platform.LatestOnlyExecutor;
import talweg.app.platform.Workers;
import talweg.app.widget.Controls;
import talweg.app.widget.FormulaView;
import talweg.app.widget.Fxml;
import talweg.app.widget.Labels;
import talweg.figure.Medium;

/** One step in a sentence and a picture, with its rule typeset and the theorem that it comes from. */
public final class ExplanationView extends VBox {
    private final FormulaView rule;
    private final LatestOnlyExecutor typesetter;

    @FXML
    private Label heading;

    @FXML
    private Label sentence;

    @FXML
    private Label detail;

    @FXML
    private Label source;

    public ExplanationView(
            ExplanationModel model,
            Node picture,
            Workers workers,
            ObservableDoubleValue room,
            ObservableValue<Medium> medium) {

        Fxml.load(this);
        rule = new FormulaView(room, medium);
        typesetter = new LatestOnlyExecutor(workers.reader(), workers.ui());
        getChildren().addAll(getChildren().indexOf(source), List.of(picture, rule));
        var lesson = model.lesson();
        lesson.subscribe(now -> now.ifPresent(this::show));
        Controls.optional(this).visibleProperty().bind(lesson.map(Optional::isPresent));
    }

    private void show(ExplanationModel.Lesson lesson) {
        // The text changes only once the rule is typeset, so that the two never show different steps.
        typesetter.compute(() -> FormulaView.typeset(lesson.why().rule(lesson.problem())), typeset -> {
            heading.setText(lesson.heading());
            sentence.setText(Labels.unbroken(lesson.why().sentence(lesson.problem())));
            detail.setText(Labels.unbroken(lesson.detail()));
            detail.setVisible(!lesson.detail().isEmpty());
            source.setText(lesson.why().reason().source());
            rule.show(typeset);
        });
    }
}
