package talweg.app.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import talweg.app.run.RunModel;
import talweg.app.run.ShownRun;
import talweg.app.search.ViewpointModel.Layout;
import talweg.app.widget.Controls;
import talweg.app.widget.Fxml;
import talweg.figure.Medium;
import talweg.figure.Navigation;
import talweg.figure.View;
import talweg.interval.Interval;
import talweg.problem.Goal;
import talweg.problem.Problem;
import talweg.search.Candidate;
import talweg.search.Method.Aid;

/** The picture of the search, under a bar with the choices of how to look at it. */
public final class SearchView extends VBox {
    private static final double MIDDLE = 0.5;

    private final RunModel run;
    private final ViewpointModel viewpoint;
    private final FigureView figure;
    private final FigureView surface;
    private final FigureView tree;
    private final SliceView slice;
    private final HandlesView handles;
    private final Map<Layout, ToggleButton> layouts;

    @FXML
    private Label title;

    @FXML
    private CheckBox diagram;

    @FXML
    private CheckBox follow;

    @FXML
    private HBox cutRow;

    @FXML
    private Slider cut;

    @FXML
    private HBox levelRow;

    @FXML
    private TextField level;

    @FXML
    private SegmentedButton layoutButtons;

    @FXML
    private ToggleButton plan;

    @FXML
    private ToggleButton space;

    @FXML
    private ToggleButton both;

    @FXML
    private ToggleButton treeSwitch;

    @FXML
    private Button reset;

    @FXML
    private HBox figures;

    /** {@code best} gives the best point up to the step that is shown. */
    public SearchView(
            RunModel run,
            ViewpointModel viewpoint,
            ClickModel clicks,
            HandlesModel dragging,
            Supplier<Optional<Candidate>> best,
            ObservableValue<Medium> medium) {
        this.run = run;
        this.viewpoint = viewpoint;
        figure = Controls.growing(new FigureView("search", "The search, seen from above", viewpoint, medium));
        surface = Controls.growing(new FigureView("surface", "The search in three dimensions", viewpoint, medium));
        tree = Controls.growing(new FigureView("tree", "The tree of boxes", viewpoint, medium));
        slice = new SliceView(viewpoint, best);
        handles = new HandlesView(dragging, figure, viewpoint);
        figure.overlay(handles);
        Fxml.load(this);
        layouts = Map.of(Layout.PLAN, plan, Layout.SPACE, space, Layout.BOTH, both);
        figure.onClicked(clicks::clicked);
        surface.onClicked(clicks::clicked);
        tree.onClicked((step, spot) -> clicks.pick(step));
        tree.setPrefWidth(240);
        surface.setPrefWidth(300);
        figure.setPrefWidth(240);
        connectBar();
        run.shownRun().subscribe(shownRun -> shownRun.ifPresent(this::show));
        viewpoint.chosen().addListener((property, old, other) -> arrange());
        viewpoint.layout.addListener((property, old, layout) -> arrange());
    }

    @FXML
    public void resetView() {
        figure.navigate(Navigation::reset);
        surface.navigate(Navigation::reset);
    }

    public void pulse(int cursor) {
        figures.getChildren().forEach(shown -> ((FigureView) shown).pulse(cursor));
        handles.pulse();
    }

    /** Writes the plan's window into the text as the ranges, and runs. */
    public void searchView() {
        handles.searchView();
    }

    private void show(ShownRun shownRun) {
        figure.show((from, medium) -> View.SEARCH.of(shownRun.problem(), shownRun.trace(), from, medium));
        surface.show((from, medium) -> View.SURFACE.of(shownRun.problem(), shownRun.trace(), from, medium));
        tree.show((from, medium) -> View.TREE.of(shownRun.problem(), shownRun.trace(), from, medium));
        arrange();
    }

    private void connectBar() {
        layouts.forEach((layout, button) -> button.setOnAction(event -> {
            // A second click would leave no button selected.
            button.setSelected(true);
            viewpoint.layout.set(layout);
        }));
        treeSwitch.selectedProperty().bindBidirectional(viewpoint.tree);
        treeSwitch.selectedProperty().addListener((property, old, on) -> arrange());
        diagram.setOnAction(event -> viewpoint.change(old -> old.withDiagram(diagram.isSelected())));
        follow.setOnAction(event -> viewpoint.setFollowing(follow.isSelected()));
        viewpoint.following.addListener((property, old, on) -> follow.setSelected(on));
        follow.setSelected(viewpoint.following.get());
        cut.valueProperty().addListener((property, old, share) -> {
            if (share.doubleValue() != MIDDLE || viewpoint.current().cut().isPresent()) {
                moveCut(share.doubleValue());
            }
        });
        level.textProperty().addListener((property, old, text) -> {
            if (level.isFocused()) {
                viewpoint.setLevel(text);
            }
        });
    }

    private void moveCut(double share) {
        run.shownRun()
                .get()
                .map(shown -> shown.problem().box().side(1))
                .filter(Interval::isBounded)
                .ifPresent(range ->
                        viewpoint.change(old -> old.withCut(OptionalDouble.of(range.lo() + share * range.width()))));
    }

    /** Shows the figures and the controls that suit the problem, the method and the layout. */
    private void arrange() {
        ShownRun shownRun = run.shownRun().get().orElse(null);
        if (shownRun == null) {
            return;
        }
        Problem problem = shownRun.problem();
        Layout layout = View.SURFACE.suits(problem) ? viewpoint.layout.get() : Layout.PLAN;
        title.setText(problem.title());
        slice.show(problem, viewpoint.current());
        Controls.include(getChildren(), 1, slice, slice.isVisible());
        layouts.forEach((other, button) -> button.setSelected(other == layout));
        diagram.setSelected(viewpoint.current().diagram());
        if (viewpoint.current().level().isEmpty() && !level.isFocused()) {
            level.clear();
        }
        layoutButtons.setVisible(View.SURFACE.suits(problem));
        reset.setVisible(problem.goal().hasObjective());
        levelRow.setVisible(shownRun.offers(Aid.ZONE_PROBE)
                && layout != Layout.SPACE
                && problem.dimension() > 1
                && problem.goal() != Goal.REGION);
        follow.setVisible(layout != Layout.SPACE
                && problem.goal().hasObjective()
                && !problem.goal().isMeasure()
                && !shownRun.offers(Aid.SHEET)
                && !shownRun.offers(Aid.START));
        if (viewpoint.current().cut().isEmpty()) {
            cut.setValue(MIDDLE);
        }
        cutRow.setVisible(shownRun.offers(Aid.SHEET) && layout != Layout.PLAN);
        diagram.setVisible(shownRun.offers(Aid.SHEET) && layout != Layout.PLAN);
        List<FigureView> shown = new ArrayList<>(
                layout == Layout.BOTH ? List.of(surface, figure) : List.of(layout == Layout.PLAN ? figure : surface));
        treeSwitch.setVisible(problem.goal().hasObjective() && !shownRun.offers(Aid.START));
        if (treeSwitch.isVisible() && treeSwitch.isSelected()) {
            shown.add(tree);
        }
        if (!figures.getChildren().equals(shown)) {
            figures.getChildren().setAll(shown);
        }
    }
}
