package talweg.figure;

import java.awt.Graphics2D;
import java.util.List;
import org.jfree.chart.LegendItem;

/** One of the sheets that a plot is made of. */
interface Layer {
    /** Draws within the plot's area, to which the graphics are clipped. */
    default void draw(Graphics2D g, Mapping mapping) {}

    /** Draws likewise, once all the layers are down. */
    default void drawOver(Graphics2D g, Mapping mapping) {}

    /** Draws beside the plot's area, unclipped. */
    default void drawBeside(Graphics2D g, Mapping mapping) {}

    /** Entries for what the layer shows now. */
    default List<LegendItem> legend() {
        return List.of();
    }

    /** See {@link Figure#hasNews()}. */
    default boolean hasNews() {
        return false;
    }
}
