package talweg.app;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.control.SplitPane;

/** The split panes whose positions are remembered. */
final class Dividers {
    private record Split(String name, SplitPane pane, List<Double> usual) {}

    private final Preferences preferences;
    private final List<Split> splits = new ArrayList<>();

    Dividers(Preferences preferences) {
        this.preferences = preferences;
    }

    void add(String name, SplitPane pane, double... usual) {
        splits.add(new Split(
                "divider." + name + ".", pane, DoubleStream.of(usual).boxed().toList()));
        restore(splits.get(splits.size() - 1));
    }

    void restore() {
        splits.forEach(this::restore);
    }

    /** A pane that was dragged shut opens again, or it might never be found. */
    private void restore(Split split) {
        split.pane()
                .setDividerPositions(IntStream.range(0, split.usual().size())
                        .mapToDouble(k -> preferences.number(
                                split.name() + k, split.usual().get(k), 0.05, 0.97))
                        .toArray());
    }

    void remember() {
        for (Split split : splits) {
            double[] positions = split.pane().getDividerPositions();
            for (int k = 0; k < positions.length; k++) {
                preferences.remember(split.name() + k, positions[k]);
            }
        }
    }

    void reset() {
        splits.forEach(split -> split.pane()
                .setDividerPositions(
                        split.usual().stream().mapToDouble(Double::doubleValue).toArray()));
    }
}
