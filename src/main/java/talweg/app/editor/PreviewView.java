package talweg.app.editor;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import talweg.app.platform.LatestOnlyExecutor;
import talweg.app.platform.Workers;
import talweg.app.widget.FormulaView;
import talweg.figure.Medium;

/** The problem typeset as it was read. While the text has a fault, the last reading stays, faded. */
public final class PreviewView extends ScrollPane {
    private static final double MARGINS = 40;

    private final VBox lines = new VBox();

    /** Reused from one text to the next, since each new one would add listeners to the window's width and theme. */
    private final List<FormulaView> formulas = new ArrayList<>();

    private final ObservableValue<Medium> medium;

    public PreviewView(ProblemModel model, Workers workers, ObservableValue<Medium> medium) {
        this.medium = medium;
        setId("preview");
        setAccessibleText("The problem, typeset");
        setContent(lines);
        lines.getStyleClass().add("lines");
        var typesetter = new LatestOnlyExecutor(workers.reader(), workers.ui());
        model.reading().subscribe(reading -> {
            lines.setOpacity(reading.problem().isPresent() ? 1 : reading.text().isBlank() ? 0 : 0.3);
            reading.problem()
                    .ifPresent(problem -> typesetter.compute(
                            () -> problem.typeset().lines().stream()
                                    .map(FormulaView::typeset)
                                    .toList(),
                            this::show));
        });
    }

    private void show(List<String> typeset) {
        lines.getChildren().clear();
        for (int k = 0; k < typeset.size(); k++) {
            if (k == formulas.size()) {
                formulas.add(new FormulaView(widthProperty().subtract(MARGINS), medium));
            }
            formulas.get(k).show(typeset.get(k));
            lines.getChildren()
                    .add(typeset.get(k).isEmpty() ? new Label("(this line cannot be typeset)") : formulas.get(k));
        }
    }
}
