package talweg.app.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import talweg.app.widget.Controls;
import talweg.app.widget.Labels;
import talweg.export.latex.ProblemLatex;
import talweg.export.latex.ResultLatex;
import talweg.search.Result;
import talweg.search.Summary;

/** The details of the result, with what is proved set apart from what is only found. */
public final class ResultView extends VBox {

    public ResultView(RunModel run) {
        setId("result");
        setSpacing(8);
        run.state().subscribe(state -> show(state, run.resultInView()));
    }

    private void show(RunModel.State state, Optional<Result> result) {
        getChildren().clear();
        if (result.isPresent()) {
            show(result.get());
            return;
        }
        String hint = switch (state) {
            case READY -> "Press Run to watch the search, or Finish to get the answer at once.";
            case RUNNING -> "Searching… Finish skips to the answer; Stop gives the result so far.";
            case PAUSED ->
                "Paused. Drag the timeline to rewind, or click anything in the picture to ask why it is there.";
            case FINISHED -> "The run failed.";
        };
        getChildren().add(Labels.wrapped(hint, "help"));
    }

    private void show(Result result) {
        Summary summary = Summary.compact(result);
        summary.free().ifPresent(line -> getChildren().add(Labels.wrapped(line, "help")));
        section("BINDING AT THE BEST POINT, AS FOUND", summary.binding());
        section("NOTES", summary.notes());
        section("PROVED, DESPITE ROUNDING", summary.proved());
        section("ONLY FOUND", summary.found());
        var buttons = new FlowPane(
                6,
                6,
                copying("Copy", Feather.COPY, () -> Summary.of(result).text()),
                copying("Copy as LaTeX", Feather.CODE, () -> ResultLatex.of(result)),
                copying(
                        "Copy the problem as LaTeX",
                        Feather.CODE,
                        () -> ProblemLatex.of(result.job().problem())));
        getChildren().addAll(Labels.wrapped(Labels.unbroken(summary.cost()), "help"), buttons);
    }

    private static Button copying(String words, Feather icon, Supplier<String> text) {
        var button = new Button(words, new FontIcon(icon));
        button.getStyleClass().add("small");
        button.setOnAction(event -> Controls.copy(text.get()));
        return button;
    }

    private void section(String heading, List<String> lines) {
        if (lines.isEmpty()) {
            return;
        }
        var box = new VBox(Labels.plain(heading, "section"));
        box.getStyleClass().add("part");
        for (String line : lines) {
            box.getChildren()
                    .add(
                            line.startsWith(" ")
                                    ? Labels.wrapped(Labels.oneSideALine(line.strip()), "item")
                                    : Labels.wrapped(Labels.unbroken(line), "line"));
        }
        getChildren().add(box);
    }
}
