package talweg.figure.chart;

import java.awt.geom.Rectangle2D;
import java.util.OptionalDouble;
import org.jfree.chart.ui.RectangleInsets;

/** The geometry of plots' frames. */
public final class Frames {
    /** Up to this width in the figure's units, about 12 cm, a figure counts as narrow. */
    public static final double NARROW = 480;

    private Frames() {}

    /** The largest rectangle of a shape in the middle of an area, on whole units. */
    public static Rectangle2D largestIn(Rectangle2D area, OptionalDouble aspect) {
        double left = Math.ceil(area.getMinX());
        double top = Math.ceil(area.getMinY());
        double across = Math.max(0, Math.floor(area.getMaxX()) - left);
        double down = Math.max(0, Math.floor(area.getMaxY()) - top);
        double width = aspect.isEmpty() ? across : Math.min(across, Math.rint(down * aspect.getAsDouble()));
        double height = aspect.isEmpty() ? down : Math.min(down, Math.rint(across / aspect.getAsDouble()));
        return new Rectangle2D.Double(
                left + Math.floor((across - width) / 2), top + Math.floor((down - height) / 2), width, height);
    }

    /** On each side, the wider of two margins. */
    public static RectangleInsets wider(RectangleInsets one, RectangleInsets other) {
        return new RectangleInsets(
                Math.max(one.getTop(), other.getTop()),
                Math.max(one.getLeft(), other.getLeft()),
                Math.max(one.getBottom(), other.getBottom()),
                Math.max(one.getRight(), other.getRight()));
    }

    /** The shape for a frame that may have any. A wide figure is flatter, or it would fill half a page. */
    public static double freeAspect(double width) {
        return width <= NARROW ? 1.45 : 2;
    }

    static RectangleInsets whole(RectangleInsets room) {
        return new RectangleInsets(
                Math.ceil(room.getTop()),
                Math.ceil(room.getLeft()),
                Math.ceil(room.getBottom()),
                Math.ceil(room.getRight()));
    }

    public static double area(Rectangle2D frame) {
        return frame.isEmpty() ? 0 : frame.getWidth() * frame.getHeight();
    }
}
