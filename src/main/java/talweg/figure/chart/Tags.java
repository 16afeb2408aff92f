package talweg.figure.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import talweg.figure.Medium;

/** Words on a pale ground within a plot. Each keeps inside the frame and off those before it, or is left out. */
public final class Tags {
    private final Rectangle2D frame;
    private final Font font;
    private final double padding;
    private final List<Rectangle2D> taken = new ArrayList<>();

    public Tags(Rectangle2D frame, Medium medium) {
        this.frame = frame;
        font = Typeface.within(frame, medium);
        padding = Marks.within(frame).between(2, 5);
    }

    public double height() {
        return font.getSize2D() + 1.2 * padding;
    }

    /** Where a word goes that should lie around a point. */
    public Rectangle2D place(String word, Point2D at) {
        double width = Typeface.width(word, font) + 2 * padding;
        return new Rectangle2D.Double(
                Math.max(frame.getMinX() + 1, Math.min(at.getX() - width / 2, frame.getMaxX() - width - 1)),
                Math.max(frame.getMinY() + 1, Math.min(at.getY() - height() / 2, frame.getMaxY() - height() - 1)),
                width,
                height());
    }

    public void draw(Graphics2D g, String word, Point2D at, Color colour) {
        Rectangle2D place = place(word, at);
        if (frame.contains(place) && taken.stream().noneMatch(place::intersects)) {
            taken.add(place);
            g.setPaint(Palette.alpha(Palette.HALO, 225));
            g.fill(new RoundRectangle2D.Double(
                    place.getX(), place.getY(), place.getWidth(), height(), 1.6 * padding, 1.6 * padding));
            g.setPaint(colour);
            Typeface.write(g, word, font, place.getCenterX(), place.getCenterY(), Lettering.Align.CENTRE);
        }
    }
}
