package talweg.figure.space;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import talweg.figure.Camera;
import talweg.figure.Medium;
import talweg.figure.Navigation;
import talweg.figure.Viewpoint;
import talweg.figure.chart.FittedPlot;
import talweg.figure.chart.Formula;
import talweg.interval.Box;

/** A 3D view that the user turns and zooms. It is projected in Java2D, which needs no GPU and exports as vectors. */
final class SpacePlot extends Plot implements Navigation, FittedPlot {
    /** What is drawn within the three axes. */
    interface Content {
        /** The ranges of the three axes. */
        Box world();

        /** The labels of the three axes, as LaTeX. */
        List<String> labels();

        /** The frame is what is in sight of the view's area. */
        void draw(Graphics2D g, Projection view, Rectangle2D frame);

        List<LegendItem> legend();
    }

    private static final double DEGREES_PER_UNIT = 0.4;
    private static final double MOST_GROWTH = 1.6;

    private final Content content;
    private List<String> labels = List.of();
    private List<Optional<Formula>> typeset = List.of();
    private final Medium medium;
    private @Nullable Projection drawn;
    private Camera camera;

    SpacePlot(Content content, Camera camera, Medium medium) {
        this.medium = medium;
        this.content = content;
        this.camera = camera;
    }

    /** As last drawn. */
    Optional<Projection> projection() {
        return Optional.ofNullable(drawn);
    }

    @Override
    public String getPlotType() {
        return "Space";
    }

    @Override
    public LegendItemCollection getLegendItems() {
        var items = new LegendItemCollection();
        content.legend().forEach(items::add);
        return items;
    }

    @Override
    public RectangleInsets margins(Rectangle2D frame) {
        return RectangleInsets.ZERO_INSETS;
    }

    /** That of the box with its labels. On screen the view takes any shape, which zooming may fill. */
    @Override
    public OptionalDouble aspect() {
        if (medium.live() || camera.zoom() > 1) {
            return OptionalDouble.empty();
        }
        Rectangle2D size = Projection.outlineOf(camera);
        return OptionalDouble.of((size.getWidth() + 0.6) / (size.getHeight() + 0.3));
    }

    @Override
    public void draw(Graphics2D g, Rectangle2D area, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
        drawAround(g, frameIn(area));
    }

    @Override
    public void drawAround(Graphics2D g, Rectangle2D area) {
        if (area.getWidth() < MINIMUM_WIDTH_TO_DRAW || area.getHeight() < MINIMUM_HEIGHT_TO_DRAW) {
            return;
        }
        if (!labels.equals(content.labels())) {
            labels = content.labels();
            typeset = labels.stream().map(Formula::of).toList();
        }
        Box world = content.world();
        var view = new Projection(world, camera, medium.live() ? area.getBounds() : stage(world, area));
        drawn = view;
        Shape clip = g.getClip();
        g.clip(area);
        var frame = new SpaceFrame(view, typeset, area, medium);
        frame.drawWalls(g);
        content.draw(g, view, area);
        frame.drawAxes(g);
        g.setClip(clip);
    }

    /** The area to project onto so that, without zoom, the box and its labels just fill the frame. */
    private Rectangle2D stage(Box world, Rectangle2D frame) {
        if (camera.zoom() > 1) {
            // It is cut off at the frame, as in the window.
            return frame.getBounds();
        }
        var unzoomed = new Camera(camera.azimuth(), camera.elevation(), 1);
        Rectangle2D stage = frame.getBounds();
        for (double growth = MOST_GROWTH; growth > 0.2; growth *= 0.98) {
            var size = new Rectangle2D.Double(
                    0, 0, Math.rint(growth * frame.getWidth()), Math.rint(growth * frame.getHeight()));
            Rectangle2D taken = new SpaceFrame(new Projection(world, unzoomed, size), typeset, frame, medium).extent();
            stage = new Rectangle2D.Double(
                    Math.rint(frame.getCenterX() - taken.getCenterX()),
                    Math.rint(frame.getCenterY() - taken.getCenterY()),
                    size.width,
                    size.height);
            if (taken.getWidth() + 2 <= frame.getWidth() && taken.getHeight() + 2 <= frame.getHeight()) {
                break;
            }
        }
        return stage;
    }

    @Override
    public void zoom(double x, double y, double factor) {
        camera = new Camera(camera.azimuth(), camera.elevation(), camera.zoom() * factor);
    }

    @Override
    public void drag(double dx, double dy) {
        camera = new Camera(
                camera.azimuth() - DEGREES_PER_UNIT * dx, camera.elevation() + DEGREES_PER_UNIT * dy, camera.zoom());
    }

    @Override
    public void reset() {
        camera = Camera.USUAL;
    }

    @Override
    public Viewpoint appliedTo(Viewpoint viewpoint) {
        return viewpoint.withCamera(camera);
    }
}
