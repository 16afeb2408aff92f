package talweg.figure;

import java.util.Optional;
import org.jfree.chart.JFreeChart;

/** A picture of a search after some number of its steps. One thread may use it at a time. */
public interface Figure {
    JFreeChart chart();

    /** Shows the search as it stood after this many steps. */
    void moveTo(int cursor);

    /** Whether drawing again would show more, as when a heat map has come in from the background. */
    default boolean hasNews() {
        return false;
    }

    /** The means to zoom and pan, if the figure can. */
    default Optional<Navigation> navigation() {
        return Optional.empty();
    }

    /** What lies at a position of the figure as it was last drawn. */
    default Optional<Spot> spotAt(double x, double y) {
        return Optional.empty();
    }
}
