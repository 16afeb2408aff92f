package talweg.app;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import talweg.app.RunModel.Subject;
import talweg.figure.Medium;
import talweg.figure.Navigation;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.interval.Box;
import talweg.problem.Variable;

/** The picture of the search, with the choice of its axes. */
final class SearchView extends VBox {
    private final FigureView figure = new FigureView();
    private final Label title = new Label();
    private final ComboBox<String> across = axisPicker("across", "Variable on the horizontal axis");
    private final ComboBox<String> up = axisPicker("up", "Variable on the vertical axis");
    private final HBox axes = new HBox(Labels.plain("Axes", "help"), across, up);
    private final Supplier<Medium> medium;
    private @Nullable Subject subject;
    private Viewpoint viewpoint = Viewpoint.WHOLE;

    /** Tells the pickers' own updates from the user's choices. */
    private boolean updating;

    SearchView(Supplier<Medium> medium) {
        this.medium = medium;
        figure.setId("search");
        title.getStyleClass().add("heading");
        var reset = new Button("Reset view", new FontIcon(Feather.MAXIMIZE));
        reset.setId("reset");
        reset.getStyleClass().addAll("flat", "small");
        reset.setMinWidth(Region.USE_PREF_SIZE);
        reset.setTooltip(new Tooltip("Scroll to zoom, drag to pan, double-click to reset"));
        reset.setOnAction(event -> resetView());
        axes.getStyleClass().add("row");
        axes.setVisible(false);
        axes.managedProperty().bind(axes.visibleProperty());
        var gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        var bar = new HBox(title, gap, axes, reset);
        bar.getStyleClass().addAll("row", "bar");
        VBox.setVgrow(figure, Priority.ALWAYS);
        getChildren().addAll(bar, figure);
        across.valueProperty().addListener((property, old, name) -> pick(true));
        up.valueProperty().addListener((property, old, name) -> pick(false));
    }

    /** Keeps the axes while the variables stay the same, and the zoom while the formula does too. */
    void show(Subject next) {
        boolean sameVariables = subject != null
                && subject.problem().variables().equals(next.problem().variables());
        boolean sameGoal = subject != null
                && subject.problem().typeset().equals(next.problem().typeset());
        viewpoint = !sameVariables ? Viewpoint.WHOLE : sameGoal ? viewpoint() : viewpoint.withWindow(Optional.empty());
        subject = next;
        title.setText(next.problem().title());
        redraw(next);
    }

    Viewpoint viewpoint() {
        Optional<Box> window = figure.navigation().flatMap(Navigation::window);
        return viewpoint.withWindow(window);
    }

    void resetView() {
        figure.navigate(Navigation::reset);
    }

    void pulse(int cursor) {
        figure.pulse(cursor);
    }

    /** Picking the other axis's variable swaps the two. */
    private void pick(boolean horizontal) {
        int x = across.getSelectionModel().getSelectedIndex();
        int y = up.getSelectionModel().getSelectedIndex();
        if (updating || subject == null || x < 0 || y < 0) {
            return;
        }
        viewpoint = x != y
                ? Viewpoint.of(x, y)
                : horizontal ? Viewpoint.of(x, viewpoint.across()) : Viewpoint.of(viewpoint.up(), y);
        redraw(subject);
    }

    private void redraw(Subject shown) {
        List<String> names =
                shown.problem().variables().stream().map(Variable::name).toList();
        axes.setVisible(names.size() > 2);
        updating = true;
        if (!across.getItems().equals(names)) {
            across.getItems().setAll(names);
            up.getItems().setAll(names);
        }
        across.getSelectionModel().select(viewpoint.across());
        up.getSelectionModel().select(viewpoint.up());
        updating = false;
        figure.show(View.SEARCH.of(shown.problem(), shown.trace(), viewpoint, medium.get()));
    }

    private static ComboBox<String> axisPicker(String id, String purpose) {
        var picker = new ComboBox<String>();
        picker.setId(id);
        picker.setAccessibleText(purpose);
        picker.setTooltip(new Tooltip(purpose));
        picker.getStyleClass().add("small");
        return picker;
    }
}
