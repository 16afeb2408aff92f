package talweg.app;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import talweg.app.RunModel.Subject;
import talweg.app.ViewpointModel.Layout;
import talweg.figure.Medium;
import talweg.figure.Navigation;
import talweg.figure.View;
import talweg.problem.Goal;
import talweg.problem.Problem;
import talweg.search.Method.Aid;

/** The picture of the search, under a bar with the choices of how to look at it. */
final class SearchView extends VBox {
    private final ViewpointModel model;
    private final Supplier<Medium> medium;
    private final FigureView figure = new FigureView();
    private final FigureView surface = new FigureView();
    private final HBox figures = new HBox();
    private final ProbeView probe;
    private final Label title = new Label();
    private final ComboBox<String> across = new ComboBox<>();
    private final ComboBox<String> up = new ComboBox<>();
    private final TextField level = new TextField();
    private final ToggleButton plan = new ToggleButton("Plan");
    private final ToggleButton space = new ToggleButton("3D");
    private final ToggleButton both = new ToggleButton("Both");
    private final CheckBox diagram = new CheckBox("Diagram (−ln)");
    private final HBox sheet = group(diagram);
    private final HBox axes = group(Labels.plain("Axes", "help"), across, up);
    private final HBox slice = group(Labels.plain("Level", "help"), level);
    private final HBox views = group(new SegmentedButton(plan, space, both));
    private @Nullable Subject subject;

    /** Tells the controls' own updates from the user's choices. */
    private boolean updating;

    SearchView(ViewpointModel model, ProbeView probe, Supplier<Medium> medium) {
        this.model = model;
        this.probe = probe;
        this.medium = medium;
        figure.setId("search");
        figure.onMoved(model::moved);
        figure.onPicked(spot -> {
            if (probe.isVisible()) {
                model.probe(spot);
            }
        });
        surface.setId("surface");
        surface.onMoved(model::moved);
        surface.setPrefWidth(300);
        figure.setPrefWidth(240);
        HBox.setHgrow(surface, Priority.ALWAYS);
        HBox.setHgrow(figure, Priority.ALWAYS);
        VBox.setVgrow(figures, Priority.ALWAYS);
        getChildren().addAll(bar(), figures);
        model.chosen().addListener((property, old, viewpoint) -> redraw());
        model.layout().addListener((property, old, view) -> redraw());
    }

    void show(Subject next) {
        subject = next;
        model.follow(next);
        redraw();
    }

    void resetView() {
        figure.navigate(Navigation::reset);
        surface.navigate(Navigation::reset);
    }

    void pulse(int cursor) {
        figure.pulse(cursor);
        surface.pulse(cursor);
    }

    private HBox bar() {
        title.getStyleClass().add("heading");
        connect(across, "across", "Variable on the horizontal axis", model::pickAcross);
        connect(up, "up", "Variable on the vertical axis", model::pickUp);
        connect(plan, "plan", Layout.PLAN);
        connect(space, "space", Layout.SPACE);
        connect(both, "both", Layout.BOTH);
        diagram.setId("diagram");
        diagram.setOnAction(event -> model.showDiagram(diagram.isSelected()));
        level.setId("level");
        level.setPromptText("auto");
        level.setPrefColumnCount(4);
        level.setTooltip(new Tooltip("Where the plan cuts the value axis, and the level for the probe"));
        level.textProperty().addListener((property, old, text) -> {
            if (!updating) {
                model.setLevel(text);
            }
        });
        var reset = new Button("Reset", new FontIcon(Feather.MAXIMIZE));
        reset.setId("reset");
        reset.getStyleClass().add("flat");
        reset.setMinWidth(Region.USE_PREF_SIZE);
        reset.setTooltip(new Tooltip("Scroll to zoom, drag to pan or turn, double-click to reset"));
        reset.setOnAction(event -> resetView());
        var gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        var bar = new HBox(title, gap, sheet, slice, axes, views, reset);
        bar.getStyleClass().addAll("row", "bar");
        return bar;
    }

    private void connect(ComboBox<String> picker, String id, String purpose, IntConsumer pick) {
        picker.setId(id);
        picker.setAccessibleText(purpose);
        picker.setTooltip(new Tooltip(purpose));
        picker.getSelectionModel().selectedIndexProperty().addListener((property, old, index) -> {
            if (!updating && index.intValue() >= 0) {
                pick.accept(index.intValue());
            }
        });
    }

    private void connect(ToggleButton button, String id, Layout layout) {
        button.setId(id);
        button.setOnAction(event -> {
            button.setSelected(true);
            model.layout().set(layout);
        });
    }

    private void redraw() {
        if (subject == null) {
            return;
        }
        Problem problem = subject.problem();
        Layout layout = View.SURFACE.suits(problem) ? model.layout().get() : Layout.PLAN;
        updating = true;
        title.setText(problem.title());
        List<String> names = problem.names();
        if (!across.getItems().equals(names)) {
            across.getItems().setAll(names);
            up.getItems().setAll(names);
        }
        across.getSelectionModel().select(model.current().across());
        up.getSelectionModel().select(model.current().up());
        List.of(plan, space, both).get(List.of(Layout.values()).indexOf(layout)).setSelected(true);
        diagram.setSelected(model.current().diagram());
        if (model.current().level().isEmpty() && !level.isFocused()) {
            level.clear();
        }
        updating = false;
        axes.setVisible(names.size() > 2);
        views.setVisible(View.SURFACE.suits(problem));
        slice.setVisible(subject.offers(Aid.ZONE_PROBE)
                && layout != Layout.SPACE
                && names.size() > 1
                && problem.goal() != Goal.REGION);
        probe.setVisible(subject.offers(Aid.ZONE_PROBE) && layout != Layout.SPACE);
        probe.show(problem, model.current().probe());
        sheet.setVisible(subject.offers(Aid.SHEET) && layout != Layout.PLAN);
        List<FigureView> shown =
                layout == Layout.BOTH ? List.of(surface, figure) : List.of(layout == Layout.PLAN ? figure : surface);
        if (!figures.getChildren().equals(shown)) {
            figures.getChildren().setAll(shown);
        }
        figure.show(
                layout == Layout.SPACE
                        ? null
                        : View.SEARCH.of(problem, subject.trace(), model.current(), medium.get()));
        surface.show(
                layout == Layout.PLAN
                        ? null
                        : View.SURFACE.of(problem, subject.trace(), model.current(), medium.get()));
    }

    private static HBox group(Node... controls) {
        var group = new HBox(controls);
        group.getStyleClass().add("row");
        group.setMinWidth(Region.USE_PREF_SIZE);
        group.setVisible(false);
        group.managedProperty().bind(group.visibleProperty());
        return group;
    }
}
