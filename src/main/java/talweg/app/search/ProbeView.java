package talweg.app.search;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.layout.VBox;
import talweg.app.run.RunModel;
import talweg.app.widget.Controls;
import talweg.app.widget.Labels;
import talweg.problem.Problem;
import talweg.problem.ZoneProbe;
import talweg.search.Method;
import talweg.search.Summary;

/** The derivation of the zone at a clicked point. */
public final class ProbeView extends VBox {
    public ProbeView(RunModel run, ViewpointModel viewpoint) {
        setId("probe");
        getStyleClass().add("part");
        Controls.optional(this).setVisible(false);
        Runnable refresh = () -> run.shownRun().get().ifPresent(shownRun -> {
            setVisible(shownRun.offers(Method.Aid.ZONE_PROBE) && viewpoint.layout.get() != ViewpointModel.Layout.SPACE);
            show(shownRun.problem(), viewpoint.current().probe());
        });
        Stream.of(run.shownRun(), viewpoint.chosen(), viewpoint.layout)
                .forEach(cause -> cause.addListener((property, old, now) -> refresh.run()));
        refresh.run();
    }

    private void show(Problem problem, Optional<ZoneProbe> probe) {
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
