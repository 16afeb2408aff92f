package talweg.app.run;

import java.util.List;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import talweg.app.widget.Controls;
import talweg.app.widget.Labels;
import talweg.search.Result;
import talweg.search.Summary;

/** The answer, and whether it is proved. It shows only at the end of the timeline. */
public final class AnswerView extends VBox {
    public AnswerView(RunModel run) {
        setSpacing(8);
        Controls.optional(this).setVisible(false);
        run.state().subscribe(state -> {
            getChildren().clear();
            run.resultInView().ifPresent(this::show);
            setVisible(!getChildren().isEmpty());
        });
    }

    private void show(Result result) {
        Summary summary = Summary.compact(result);
        answer(summary.answer());
        Label headline = Labels.wrapped(summary.headline(), "headline");
        headline.setId("headline");
        headline.setMaxWidth(Double.MAX_VALUE);
        headline.getStyleClass().add(result.answer().status().name().toLowerCase(Locale.ROOT));
        getChildren().add(headline);
    }

    private void answer(List<String> lines) {
        var box = new VBox();
        box.setId("answer");
        box.getStyleClass().add("part");
        lines.forEach(line -> box.getChildren()
                .add(Labels.wrapped(Labels.unbroken(line.strip()), line.startsWith(" ") ? "answer-row" : "answer")));
        if (!lines.isEmpty()) {
            getChildren().add(box);
        }
    }
}
