package talweg.export.tikz;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The marks of a drawing that can be seen, in their order. None reaches far beyond the picture, as TeX's lengths cannot. */
final class Recording {
    /** Further labels are drawn as outlines, which can go into the image. */
    private static final int MOST_CHARACTERS = 150_000;

    /** What a label costs TeX beside its own characters. */
    private static final int CHARACTERS_OF_A_NODE = 150;

    /** In ems. LaTeX sets a label at 10 points before it scales it, and its lengths end at 16,383. */
    private static final double WIDEST_LABEL = 400;

    /** In ems: how much wider than in the figure's own font a label may come out before it is narrowed. */
    private static final double SLACK = 0.3;

    private final List<Mark> marks = new ArrayList<>();
    private final Rectangle2D area;
    /** Shapes are cut off here, out of sight. */
    private final Rectangle2D reach;

    private Shape lastClip;
    private int characters;

    Recording(Rectangle2D area) {
        this.area = area;
        reach = Geometry.grown(area, Math.min(area.getWidth(), area.getHeight()) / 4);
        lastClip = area;
    }

    Rectangle2D area() {
        return area;
    }

    List<Mark> marks() {
        return marks;
    }

    void path(Shape shape, Color colour, Optional<BasicStroke> stroke, Shape clip) {
        Shape near = reach.contains(Geometry.grown(shape.getBounds2D(), 1e-9))
                ? shape
                : stroke.isPresent() ? Geometry.linesWithin(shape, reach) : Geometry.areaWithin(shape, reach);
        double margin = stroke.map(BasicStroke::getLineWidth).orElse(0f);
        Rectangle2D seen = seen(Geometry.grown(near.getBounds2D(), margin), clip);
        if (colour.getAlpha() > 0 && !seen.isEmpty()) {
            marks.add(new Mark.Path(near, colour, stroke, shared(clip), seen));
        }
    }

    void pixels(Rectangle2D bounds, Shape clip, Consumer<Graphics2D> painting) {
        Rectangle2D seen = seen(bounds, clip);
        if (!seen.isEmpty()) {
            marks.add(new Mark.Pixels(painting, shared(clip), seen));
        }
    }

    /** Takes a label whose room is its width in the figure's own font, unless TeX could not hold it. */
    boolean label(Mark.Label label) {
        Rectangle2D box = box(label, label.room());
        if (seen(box, label.clip()).isEmpty()) {
            return true;
        }
        int cost = label.latex().length() + CHARACTERS_OF_A_NODE;
        if (characters + cost > MOST_CHARACTERS || label.room() > WIDEST_LABEL || !reach.contains(box)) {
            return false;
        }
        characters += cost;
        double room = label.room() + (area.contains(box(label, label.room() + 3 * SLACK)) ? SLACK : 0);
        // A label that fits must not lose a letter to the clip because the document's font is wider.
        Shape clip = label.clip().contains(box) ? area : shared(label.clip());
        marks.add(new Mark.Label(label.latex(), label.colour(), label.place(), label.align(), room, clip));
        return true;
    }

    /** About the place of the small letters. */
    private static Rectangle2D box(Mark.Label label, double width) {
        var box = new Rectangle2D.Double(-label.align().share() * width, -0.5, width, 0.5);
        return label.place().createTransformedShape(box).getBounds2D();
    }

    private Rectangle2D seen(Rectangle2D bounds, Shape clip) {
        return bounds.createIntersection(clip.getBounds2D()).createIntersection(area);
    }

    private Shape shared(Shape clip) {
        Shape near = clip.contains(Geometry.grown(area, -1e-3))
                ? area
                : reach.contains(clip.getBounds2D()) ? clip : Geometry.areaWithin(clip, reach);
        if (near.equals(area) || !Geometry.isSame(near, lastClip)) {
            lastClip = near;
        }
        return lastClip;
    }
}
