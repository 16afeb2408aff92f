package talweg.figure.plan;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import talweg.figure.Figure;
import talweg.figure.chart.Mapping;

/** One kind of thing that a {@link LayeredPlot} shows, such as the heat map or the boxes. The plot makes three passes over its
 * layers, each in the order in which they were added. A layer overrides the passes that it needs. */
public interface Layer {
    /** The first pass, for backgrounds and areas. It is clipped to the plot's area. */
    default void draw(Graphics2D g, Mapping mapping) {}

    /** The second pass, for lines and marks that no area may cover. It is clipped too. */
    default void drawOver(Graphics2D g, Mapping mapping) {}

    /** The last pass, which may also draw outside the plot's area. */
    default void drawBeside(Graphics2D g, Mapping mapping) {}

    /** The margin that the layer needs for what it draws beside the plot. */
    default double roomAtRight(Mapping mapping) {
        return 0;
    }

    /** The places of its marks and words, which labels of contours keep away from. */
    default List<Rectangle2D> covers(Mapping mapping) {
        return List.of();
    }

    /** Entries for what the layer shows now. */
    default List<LegendItem> legend() {
        return List.of();
    }

    /** See {@link Figure#hasNews()}. */
    default boolean hasNews() {
        return false;
    }
}
