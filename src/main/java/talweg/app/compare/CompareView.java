package talweg.app.compare;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import talweg.app.look.Dividers;
import talweg.app.run.RunModel;
import talweg.app.search.FigureView;
import talweg.app.search.ViewpointModel;
import talweg.app.widget.Controls;
import talweg.app.widget.FlatButton;
import talweg.app.widget.Fxml;
import talweg.app.widget.Labels;
import talweg.figure.Comparison;
import talweg.figure.Medium;
import talweg.figure.Navigation;
import talweg.method.compare.Entry;
import talweg.method.compare.Lineup;
import talweg.search.Method;

/** The entries of a comparison, their searches on one timeline, their convergence and their results. */
public final class CompareView extends VBox {
    private final CompareModel model;
    private final FigureView searches;
    private final FigureView race;
    private final ResultsTable results = new ResultsTable();

    @FXML
    private FlowPane entries;

    @FXML
    private Button add;

    @FXML
    private Label message;

    @FXML
    private SplitPane split;

    @FXML
    private VBox above;

    @FXML
    private ToggleButton play;

    @FXML
    private Slider position;

    @FXML
    private Label count;

    @FXML
    private SplitPane below;

    public CompareView(
            CompareModel model,
            RunModel run,
            ViewpointModel viewpoint,
            ObservableValue<Medium> medium,
            Dividers dividers) {
        this.model = model;
        searches = Controls.growing(new FigureView("searches", "The searches side by side", viewpoint, medium));
        race = new FigureView("race", "Their values against their evaluations", viewpoint, medium);
        Fxml.load(this);
        above.getChildren().add(0, searches);
        below.getItems().addAll(race, results);
        message.textProperty().bind(model.message());
        message.visibleProperty().bind(model.message().isNotEmpty());
        play.selectedProperty().bindBidirectional(model.playing);
        position.valueProperty().bindBidirectional(model.position);

        model.entries.addListener((ListChangeListener<Entry>) change -> {
            // The rows are rebuilt only if their number changes, or an edit would replace the field being typed in.
            if (entries.getChildren().size() != model.entries.size() + 1) {
                showEntries();
            }
        });
        run.shownRun().addListener((property, old, shownRun) -> showEntries());
        model.comparison().addListener((property, old, comparison) -> show(comparison));
        showEntries();
        show(model.comparison().get());
        dividers.add("compare", split, 0.65);
        dividers.add("results", below, 0.4);
    }

    public void resetView() {
        searches.navigate(Navigation::reset);
    }

    public void pulse() {
        count.setText(String.format(Locale.ROOT, "%,d evaluations", model.cursor()));
        searches.pulse(model.cursor());
        race.pulse(model.cursor());
    }

    private void show(Optional<Comparison> comparison) {
        results.getItems().setAll(comparison.map(Comparison::entrants).orElse(List.of()));
        searches.show(comparison
                .<FigureView.Source>map(shown -> (from, on) -> shown.searches(from, false, on))
                .orElse(null));
        race.show(comparison.<FigureView.Source>map(shown -> shown::race).orElse(null));
    }

    private void showEntries() {
        entries.getChildren()
                .setAll(IntStream.range(0, model.entries.size())
                        .mapToObj(this::entry)
                        .toList());
        add.setDisable(model.entries.size() >= Lineup.MOST_ENTRIES);
        entries.getChildren().add(add);
    }

    private Node entry(int index) {
        List<Method> methods = model.applicable();
        ComboBox<String> method =
                Controls.named(new ComboBox<>(), "entry-method-" + index, "The method of entry " + (index + 1));
        method.getItems().setAll(methods.stream().map(Method::id).toList());
        method.setValue(model.entries.get(index).method().id());
        TextField settings = Controls.named(
                new TextField(model.entries.get(index).settings()),
                "entry-settings-" + index,
                "Its settings, as in seed=2; tolerance=1e-3");
        settings.setPromptText("name=value; …");
        settings.setPrefColumnCount(8);
        Runnable commit = () -> {
            int chosen = method.getSelectionModel().getSelectedIndex();
            if (method.getScene() != null
                    && chosen >= 0
                    && !new Entry(methods.get(chosen), settings.getText()).equals(model.entries.get(index))) {
                model.entries.set(index, new Entry(methods.get(chosen), settings.getText()));
            }
        };
        method.setOnAction(event -> commit.run());
        settings.setOnAction(event -> commit.run());
        settings.focusedProperty().addListener((property, was, focused) -> Platform.runLater(commit));
        FlatButton remove = Controls.optional(
                Controls.named(new FlatButton(), "entry-remove-" + index, "Remove entry " + (index + 1)));
        remove.setIcon(Feather.X);
        remove.setOnAction(event -> model.entries.remove(index));
        remove.setVisible(model.entries.size() > Lineup.LEAST_ENTRIES);
        return Controls.row(Labels.plain((index + 1) + ".", "heading"), method, settings, remove);
    }

    @FXML
    void addEntry() {
        model.add();
    }
}
