package talweg.export.tikz;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import talweg.figure.chart.Lettering.Align;

/** One thing that was drawn, in the figure's units. */
sealed interface Mark {
    /** Marks that follow one another within the same clip share one object. */
    Shape clip();

    /** A shape that is filled or, if it has a stroke, outlined. */
    record Path(Shape shape, Color colour, Optional<BasicStroke> stroke, Shape clip, Rectangle2D bounds)
            implements Mark {
        void paint(Graphics2D g) {
            g.setPaint(colour);
            g.fill(stroke.map(pen -> pen.createStrokedShape(shape)).orElse(shape));
        }
    }

    /** What only pixels can show: an image, or a shape that is filled with a pattern. */
    record Pixels(Consumer<Graphics2D> painting, Shape clip, Rectangle2D bounds) implements Mark {}

    /**
     * A line for LaTeX to set.
     *
     * @param place takes the anchor, on the baseline, to where it belongs, and an em to its length
     * @param room the greatest width, in ems
     */
    record Label(String latex, Color colour, AffineTransform place, Align align, double room, Shape clip)
            implements Mark {}

    /** The part of the image beside the file that stands for other marks. */
    record Patch(Shape clip) implements Mark {}
}
