package talweg.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.OptionalDouble;
import org.jfree.chart.ui.RectangleInsets;

/** A plot that tells how much room it needs, so that a page can be laid out before anything is drawn. */
public interface FittedPlot {
    /** The room that axes and colour bars take around a frame of this size. */
    RectangleInsets margins(Rectangle2D frame);

    /** Draws the data within the frame, and the axes in the margins around it. */
    void drawAround(Graphics2D g, Rectangle2D frame);

    /** The frame's width over its height; empty if any shape will do. */
    default OptionalDouble aspect() {
        return OptionalDouble.empty();
    }

    /** The area that data fills in a frame. It is less than the frame's if that holds several plots. */
    default double filled(Rectangle2D frame) {
        return Frames.area(frame);
    }

    /** The size of the symbols and lines in a frame, which the legend repeats. */
    default Marks marks(Rectangle2D frame) {
        return Marks.within(frame);
    }

    /** The largest frame that fits into an area with its margins. It lies on whole units, as images do. */
    default Rectangle2D frameIn(Rectangle2D area) {
        RectangleInsets room = RectangleInsets.ZERO_INSETS;
        Rectangle2D frame = Frames.largestIn(area, aspect());
        // A smaller frame has other ticks, whose labels may be longer. The room only grows, by whole units, so this
        // comes to an end.
        while (!frame.isEmpty()) {
            RectangleInsets needed = Frames.wider(room, Frames.whole(margins(frame)));
            if (needed.equals(room)) {
                break;
            }
            room = needed;
            frame = Frames.largestIn(room.createInsetRectangle(area), aspect());
        }
        return frame;
    }

    /** The height that suits a width, margins included.  A chart gives a tall plot less. */
    default double heightFor(double width) {
        double wanted = width / aspect().orElse(Frames.freeAspect(width));
        RectangleInsets room = margins(new Rectangle2D.Double(0, 0, width, wanted));
        return room.extendHeight(wanted * room.trimWidth(width) / width);
    }
}
