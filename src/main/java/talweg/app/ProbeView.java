package talweg.app;

import java.util.Optional;
import javafx.scene.layout.VBox;
import talweg.problem.Problem;
import talweg.problem.ZoneProbe;
import talweg.search.Summary;

/** The derivation of the zone at a clicked point. */
final class ProbeView extends VBox {
    ProbeView() {
        setId("probe");
        getStyleClass().add("part");
        managedProperty().bind(visibleProperty());
        setVisible(false);
    }

    void show(Problem problem, Optional<ZoneProbe> probe) {
        getChildren().setAll(Labels.plain("Zone probe", "heading"));
        if (probe.isEmpty()) {
            getChildren().add(Labels.wrapped("Click a point of the plan to see its zone.", "help"));
            return;
        }
        ZoneProbe found = probe.get();
        getChildren()
                .add(Labels.wrapped(
                        Labels.unbroken(Summary.point(problem, found.point(), 4) + ". " + found.verdict()), "line"));
        for (String line : found.inequalities()) {
            getChildren().add(Labels.wrapped(Labels.unbroken(line.strip()), line.startsWith(" ") ? "item" : "line"));
        }
        getChildren().add(Labels.wrapped(Labels.unbroken(found.conclusion(problem)), "line"));
    }
}
