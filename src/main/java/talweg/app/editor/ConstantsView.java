package talweg.app.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import javafx.scene.layout.VBox;
import talweg.app.widget.Controls;
import talweg.app.widget.SliderRow;
import talweg.problem.Adjustable;

/** A slider for each constant that has a range. */
final class ConstantsView extends VBox {
    private static final int MOST_SLIDERS = 20;

    private final ObjDoubleConsumer<Adjustable> onMoved;
    private final List<SliderRow> rows = new ArrayList<>();

    /** The names and ranges of the sliders. The sliders are rebuilt when these change, and not when a value does. */
    private List<Adjustable> shown = List.of();

    ConstantsView(ProblemModel problem, ObjDoubleConsumer<Adjustable> onMoved) {
        this.onMoved = onMoved;
        getStyleClass().add("settings");
        Controls.optional(this).setVisible(false);
        problem.reading().subscribe(reading -> {
            if (reading.problem().isPresent()) {
                show(reading.constants().stream().limit(MOST_SLIDERS).toList());
            }
        });
    }

    private void show(List<Adjustable> constants) {
        List<Adjustable> ranges = constants.stream()
                .map(one -> new Adjustable(one.name(), 0, one.least(), one.greatest(), one.integer()))
                .toList();
        if (!ranges.equals(shown)) {
            shown = ranges;
            rows.clear();
            ranges.forEach(one -> rows.add(new SliderRow(
                    one.name(), one.least(), one.greatest(), one.integer(), value -> onMoved.accept(one, value))));
            getChildren().setAll(rows);
            setVisible(!rows.isEmpty());
        }
        for (int k = 0; k < rows.size(); k++) {
            rows.get(k).show(constants.get(k).value());
        }
    }
}
