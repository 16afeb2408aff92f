package talweg.app;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import talweg.app.compare.CompareView;
import talweg.app.look.Dividers;
import talweg.app.platform.Workers;
import talweg.figure.Medium;

/** Shows either the one run or the comparison of several. For a quick start, each view is built when it is first needed. */
final class RunsView extends StackPane {
    private final WorkbenchModel model;
    private final Workers workers;
    private final ObservableValue<Medium> medium;
    private final Dividers dividers;
    private @Nullable DisplayView display;
    private @Nullable CompareView comparison;

    RunsView(WorkbenchModel model, Workers workers, ObservableValue<Medium> medium, Dividers dividers) {
        this.model = model;
        this.workers = workers;
        this.medium = medium;
        this.dividers = dividers;
    }

    DisplayView display() {
        if (display == null) {
            display = new DisplayView(model, workers, medium);
            display.visibleProperty().bind(model.compare.active.not());
            display.registerDividers(dividers);
            display.arrange();
        }
        return display;
    }

    /** It is a step apart from building the display, since styling takes longer still. */
    void showDisplay() {
        getChildren().add(0, display());
    }

    void arrange() {
        if (display != null) {
            display.arrange();
        }
    }

    void resetView() {
        if (model.compare.active.get()) {
            comparison().resetView();
        } else {
            display().resetView();
        }
    }

    void pulse() {
        if (model.compare.active.get()) {
            comparison().pulse();
        } else {
            display().pulse();
        }
    }

    private CompareView comparison() {
        if (comparison == null) {
            comparison = new CompareView(model.compare, model.run, model.viewpoint, medium, dividers);
            comparison.visibleProperty().bind(model.compare.active);
            getChildren().add(comparison);
        }
        return comparison;
    }
}
