package talweg.figure.panels;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import talweg.figure.chart.Axis;

/** Leaves the numbers and the label off an axis that the plan at its left, or the one below it, has too. */
final class SharedAxes {
    private SharedAxes() {}

    static void apply(List<Panel> panels, int columns) {
        for (int k = 0; k < panels.size(); k++) {
            Optional<Panel> left = k % columns > 0 ? Optional.of(panels.get(k - 1)) : Optional.empty();
            Optional<Panel> below =
                    k + columns < panels.size() ? Optional.of(panels.get(k + columns)) : Optional.empty();
            share(panels.get(k), left, XYPlot::getRangeAxis);
            share(panels.get(k), below, XYPlot::getDomainAxis);
        }
    }

    private static void share(Panel panel, Optional<Panel> neighbour, Function<XYPlot, ValueAxis> which) {
        axis(panel, which).ifPresent(axis -> {
            boolean shared = neighbour
                    .flatMap(other -> axis(other, which))
                    .filter(other -> other.getRange().equals(axis.getRange()))
                    .isPresent();
            axis.setTickLabelsVisible(!shared);
            axis.showLabel(!shared);
        });
    }

    private static Optional<Axis> axis(Panel panel, Function<XYPlot, ValueAxis> which) {
        return panel.kind() == Panel.Kind.PLAN
                        && panel.plot() instanceof XYPlot plot
                        && which.apply(plot) instanceof Axis axis
                ? Optional.of(axis)
                : Optional.empty();
    }
}
