package talweg.figure.sketch;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import talweg.figure.chart.Colours;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Marks;
import talweg.figure.chart.Palette;
import talweg.figure.grey.Greys;
import talweg.figure.plan.Layer;
import talweg.figure.scene.SearchScene;
import talweg.search.Sketch;
import talweg.search.Sketch.Mark;

/** The marks of one plot of a sketch, over the lines x = 0 and y = 0. */
final class SketchLayer implements Layer {

    private static final int PATCH_OPACITY = 70;

    private final List<Mark> marks;
    private final SearchScene scene;
    private final Colours colours;

    SketchLayer(List<Mark> marks, SearchScene scene) {
        this.scene = scene;
        colours = Colours.of(scene.medium);
        this.marks = marks.stream().filter(mark -> !mark.points().isEmpty()).toList();
    }

    @Override
    public void draw(Graphics2D g, Mapping mapping) {
        Rectangle2D area = mapping.area();
        g.setPaint(colours.frame());
        g.setStroke(mapping.marks().scaled(new BasicStroke(0.8f)));
        g.draw(new Line2D.Double(area.getMinX(), mapping.nearY(0), area.getMaxX(), mapping.nearY(0)));
        g.draw(new Line2D.Double(mapping.nearX(0), area.getMinY(), mapping.nearX(0), area.getMaxY()));
        marks.stream().filter(mark -> scene.shows(mark.label())).forEach(mark -> draw(g, mark, mapping));
    }

    @Override
    public List<LegendItem> legend() {
        return marks.stream().map(this::entry).toList();
    }

    private void draw(Graphics2D g, Mark mark, Mapping mapping) {
        Color colour = colours.curve(mark.tone());
        g.setPaint(colour);
        Marks sizes = mapping.marks();
        g.setStroke(sizes.scaled(stroke(mark)));
        switch (mark.kind()) {
            case CURVE -> g.draw(curve(mark.points(), mapping));
            case DOTS -> placed(mark, mapping).forEach(at -> sizes.symbol(g, colours.dot(mark.tone(), 4), at, colour));
            case RINGS -> placed(mark, mapping).forEach(at -> g.draw(sizes.placed(Marks.disc(7), at)));
            case PATCHES -> {
                Shape patches = patches(mark.points(), mapping);
                // A region of many patches has a ragged edge, which an outline would only stress.
                Palette.Ink ink = patch(mark);
                Color outline = mark.points().size() == 2 ? colour : Palette.alpha(colour, 0);
                new Palette.Ink(ink.fill(), outline, ink.hatch()).paint(g, patches, sizes.scaled(new BasicStroke(1)));
            }
        }
    }

    private LegendItem entry(Mark mark) {
        Color colour = colours.curve(mark.tone());
        return switch (mark.kind()) {
            case CURVE -> LegendEntries.line(mark.label(), colour, stroke(mark));
            case DOTS ->
                LegendEntries.mark(mark.label(), colours.dot(mark.tone(), 4), new Palette.Ink(colour, colour), 0.1f);
            case RINGS ->
                LegendEntries.mark(mark.label(), Marks.disc(5.5), new Palette.Ink(Palette.alpha(colour, 0), colour), 2);
            case PATCHES -> LegendEntries.swatch(mark.label(), patch(mark), 0.8f);
        };
    }

    /** In grey, a curve's tone picks its dashes. */
    private Stroke stroke(Mark mark) {
        return colours.stroke(mark.kind() == Sketch.Kind.CURVE ? mark.tone() : 0, 2);
    }

    private Palette.Ink patch(Mark mark) {
        Color colour = colours.curve(mark.tone());
        return colours.grey()
                ? new Palette.Ink(
                        Palette.alpha(colour, 0),
                        colour,
                        Greys.shade(mark.tone()).hatch())
                : new Palette.Ink(Palette.alpha(colour, PATCH_OPACITY), colour);
    }

    private static List<Point2D> placed(Mark mark, Mapping mapping) {
        return mark.points().stream()
                .filter(point -> !Double.isNaN(point.y()))
                .<Point2D>map(point -> new Point2D.Double(mapping.farX(point.x()), mapping.farY(point.y())))
                .toList();
    }

    private static Shape curve(List<Sketch.Point> points, Mapping mapping) {
        var path = new Path2D.Double();
        boolean joined = false;
        for (Sketch.Point point : points) {
            if (joined && !Double.isNaN(point.y())) {
                path.lineTo(mapping.farX(point.x()), mapping.farY(point.y()));
            } else if (!Double.isNaN(point.y())) {
                path.moveTo(mapping.farX(point.x()), mapping.farY(point.y()));
            }
            joined = !Double.isNaN(point.y());
        }
        return path;
    }

    /** One shape, so that neighbours leave no seams. */
    private static Shape patches(List<Sketch.Point> corners, Mapping mapping) {
        var all = new Area();
        for (int k = 1; k < corners.size(); k += 2) {
            var patch = new Rectangle2D.Double();
            patch.setFrameFromDiagonal(
                    mapping.nearX(corners.get(k - 1).x()),
                            mapping.nearY(corners.get(k - 1).y()),
                    mapping.nearX(corners.get(k).x()),
                            mapping.nearY(corners.get(k).y()));
            all.add(new Area(patch));
        }
        return all;
    }
}
