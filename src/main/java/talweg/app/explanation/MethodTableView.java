package talweg.app.explanation;

import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import talweg.app.run.RunModel;
import talweg.app.widget.Controls;
import talweg.app.widget.FlatButton;
import talweg.app.widget.Labels;
import talweg.export.latex.TableLatex;
import talweg.search.Replay;
import talweg.search.Step;
import talweg.search.Step.RowAdded;
import talweg.search.answer.TableCells;

/** The table that a method keeps as it goes, such as the exclusion method's levels. */
public final class MethodTableView extends VBox {
    private static final double LETTER_WIDTH = 7.2;
    private static final double PADDING = 16;

    /**
     * At the end of a table with more rows than its height has pixels, JavaFX mistakes the rows for having no size, and
     * says so on the terminal. The field keeps the logger, and so its filter, from being collected.
     */
    private static final Logger CONTROLS_LOG = Logger.getLogger("javafx.scene.control");

    static {
        CONTROLS_LOG.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("index exceeds maxCellCount"));
    }

    private final TableView<RowAdded> grid = Controls.growing(new TableView<>());
    private Optional<Step.Table> table = Optional.empty();
    private int rowsRead;

    public MethodTableView(RunModel run) {
        grid.setId("rows");
        grid.setAccessibleText("The method's table");
        grid.getStyleClass().addAll("dense", "striped", "edge-to-edge", "compact");
        grid.setPlaceholder(Labels.wrapped("The method's table appears here", "help"));
        FlatButton copy = Controls.named(new FlatButton(), "table-latex", "Copy the table as LaTeX");
        copy.setText("Copy as LaTeX");
        copy.setIcon(Feather.CODE);
        copy.getStyleClass().add("small");
        copy.setOnAction(event -> run.shownRun()
                .get()
                .flatMap(shown -> TableLatex.of(
                        shown.problem(), shown.trace(), run.cursor().get()))
                .ifPresent(Controls::copy));
        copy.disableProperty().bind(Bindings.isEmpty(grid.getItems()));
        getChildren().addAll(grid, copy);
    }

    public void clear() {
        table = Optional.empty();
        rowsRead = 0;
        grid.getItems().clear();
        grid.getColumns().clear();
    }

    public void follow(Replay replay) {
        List<RowAdded> rows = replay.rows();
        if (rows.size() < rowsRead) {
            clear();
        }
        if (rows.size() == rowsRead) {
            return;
        }
        Step.Table latest = rows.get(rows.size() - 1).table();
        if (!table.equals(Optional.of(latest))) {
            clear();
            start(latest);
        }
        List<RowAdded> added = rows.subList(rowsRead, rows.size()).stream()
                .filter(row -> row.table().equals(latest))
                .toList();
        rowsRead = rows.size();
        grid.getItems().addAll(added);
        added.subList(Math.max(0, added.size() - 20), added.size()).forEach(this::widenFor);
        // The sideways scroll bar must be in place first, or it covers the last row.
        layout();
        grid.scrollTo(grid.getItems().size() - 1);
    }

    private void start(Step.Table next) {
        table = Optional.of(next);
        for (int k = 0; k < next.columns().size(); k++) {
            int index = k;
            var column = new TableColumn<RowAdded, String>(next.columns().get(k));
            column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(
                    TableCells.text(column.getText(), cell.getValue().cells().get(index))));
            column.setSortable(false);
            // Headings are bold.
            column.setPrefWidth(1.15 * widthOf(column.getText()));
            grid.getColumns().add(column);
        }
    }

    private void widenFor(RowAdded row) {
        for (int k = 0; k < grid.getColumns().size(); k++) {
            TableColumn<RowAdded, ?> column = grid.getColumns().get(k);
            column.setPrefWidth(Math.max(
                    column.getPrefWidth(),
                    widthOf(TableCells.text(column.getText(), row.cells().get(k)))));
        }
    }

    private static double widthOf(String text) {
        return PADDING + LETTER_WIDTH * text.length();
    }
}
