package talweg.figure.space;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.LegendItem;
import org.jfree.chart.ui.RectangleInsets;
import talweg.figure.chart.Axis;
import talweg.figure.chart.Colours;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Marks;
import talweg.figure.chart.Palette;
import talweg.figure.chart.Tags;
import talweg.figure.chart.Ticks;
import talweg.figure.scene.MinorantLegend;
import talweg.figure.scene.SearchScene;
import talweg.formula.Decimals;
import talweg.interval.Box;

/** A cut across a function and its minorant: the curve of each in space, and both again on a flat chart in a corner. */
final class SheetCut {
    private static final int SAMPLES = 240;
    private static final Color FUNCTION = new Color(0x0b3d91);
    private static final Color BOUND = new Color(0xe05a00);
    private static final double SHARE_OF_WIDTH = 0.3;
    private static final double SHARE_OF_HEIGHT = 0.2;

    private final MinorantSurface surface;
    private final SearchScene scene;
    private final double y;

    SheetCut(MinorantSurface surface, SearchScene scene) {
        this.surface = surface;
        this.scene = scene;
        y = MinorantLegend.cut(surface.sheet, scene.viewpoint);
    }

    LegendItem legend() {
        return LegendEntries.line(
                MinorantLegend.CUT + " (" + place() + ")",
                Colours.of(scene.medium).quiet(),
                Palette.stroke(1, 1));
    }

    void draw(Graphics2D g, Projection view, Rectangle2D area) {
        Marks marks = Marks.within(area);
        Box world = surface.world;
        var pane = new Face(
                0,
                0,
                world.lo(0),
                y,
                world.lo(2),
                world.hi(0),
                y,
                world.lo(2),
                world.hi(0),
                y,
                world.hi(2),
                world.lo(0),
                y,
                world.hi(2));
        g.setPaint(Colours.of(scene.medium).quiet());
        g.setStroke(marks.scaled(Palette.stroke(1, 1)));
        g.draw(pane.path(view));
        drawCurves(g, marks, (x, z) -> view.at(new double[] {x, y, z}));

        double width = SHARE_OF_WIDTH * area.getWidth();
        var corner = new Rectangle2D.Double(
                area.getMaxX() - width - 2, area.getMinY() + 2, width, SHARE_OF_HEIGHT * area.getHeight());
        var flat = new Mapping(
                Box.of(world.side(0), Axis.padded(world.side(2))),
                new RectangleInsets(0, 3, 0, 3).createInsetRectangle(corner));
        g.setPaint(Palette.HALO);
        g.fill(corner);
        drawCurves(g, marks, (x, z) -> new Point2D.Double(flat.x(x), flat.y(z)));
        g.setPaint(Colours.of(scene.medium).frame());
        g.setStroke(marks.scaled(Palette.stroke(0, 1)));
        g.draw(corner);
        var tags = new Tags(area, scene.medium);
        tags.draw(
                g,
                place(),
                new Point2D.Double(corner.getCenterX(), corner.getMaxY() + 0.6 * tags.height()),
                Palette.INK);
    }

    private String place() {
        return Ticks.typographic(scene.problem.names().get(1) + " = "
                + Decimals.rounded(y, Math.max(3, Decimals.digitsFor(surface.world.side(1)) - 3)));
    }

    private void drawCurves(Graphics2D g, Marks marks, BiFunction<Double, Double, Point2D> place) {
        if (scene.shows(MinorantLegend.boundLabel(surface.sheet))) {
            g.setPaint(scene.medium.style().grey() ? Color.GRAY : BOUND);
            g.setStroke(marks.scaled(Palette.stroke(0, 5)));
            g.draw(curve(surface.bound::between, place));
        }
        if (scene.shows(MinorantSurface.FUNCTION_LABEL)) {
            marks.outline(g, curve(surface.function::between, place), FUNCTION);
        }
    }

    private Shape curve(ToDoubleFunction<double[]> height, BiFunction<Double, Double, Point2D> place) {
        Box world = surface.world;
        var path = new Path2D.Double();
        boolean joined = false;
        for (int k = 0; k <= SAMPLES; k++) {
            double x = world.side(0).clamp(world.lo(0) + world.width(0) * k / SAMPLES);
            double z = height.applyAsDouble(new double[] {x, y});
            if (Double.isFinite(z)) {
                Point2D at = place.apply(x, world.side(2).clamp(z));
                if (joined) {
                    path.lineTo(at.getX(), at.getY());
                } else {
                    path.moveTo(at.getX(), at.getY());
                }
            }
            joined = Double.isFinite(z);
        }
        return path;
    }
}
