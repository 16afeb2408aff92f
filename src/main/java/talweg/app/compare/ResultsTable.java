package talweg.app.compare;

import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import talweg.app.widget.Labels;
import talweg.figure.Comparison.Entrant;
import talweg.figure.compare.ResultColumn;

/** A row for each entry of a comparison: what it found, and at what cost. */
final class ResultsTable extends TableView<Entrant> {
    ResultsTable() {
        setId("results");
        setAccessibleText("The results");
        getStyleClass().addAll("dense", "striped", "edge-to-edge", "compact");
        setPlaceholder(Labels.wrapped("The results appear here", "help"));
        setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        Stream.of(ResultColumn.values()).forEach(this::add);
    }

    private void add(ResultColumn content) {
        var column = new TableColumn<Entrant, String>(content.heading);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(content.text(cell.getValue())));
        column.setSortable(false);
        column.setPrefWidth(
                switch (content) {
                    case ENTRY, STATUS -> 120;
                    case VALUE, EVALUATIONS -> 95;
                    case PROVED_TO, SECONDS -> 75;
                });
        getColumns().add(column);
    }
}
