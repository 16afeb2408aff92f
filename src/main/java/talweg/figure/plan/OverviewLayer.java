package talweg.figure.plan;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import talweg.figure.chart.Images;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Palette;
import talweg.figure.chart.Tags;
import talweg.figure.scene.BoxInks;
import talweg.figure.scene.SearchScene;
import talweg.interval.Box;

/** A small map of the whole search, which shows where follow mode has taken the window. */
final class OverviewLayer implements Layer {
    private static final double SHARE_OF_PLOT = 0.22;
    private static final double GAP = 8;
    private static final double HEIGHT_ON_A_GRAPH = 16;
    private static final double LEAST_FRAME = 7;
    private static final long NANOS_PER_FRAME = 2_000_000;

    private final SearchScene scene;
    /** All that the map shows; empty while it is not needed. */
    private final Supplier<Optional<Box>> whole;

    private final BoxHatching hatching;
    private @Nullable Paving paving;

    OverviewLayer(SearchScene scene, Supplier<Optional<Box>> whole) {
        this.scene = scene;
        this.whole = whole;
        hatching = new BoxHatching(scene);
    }

    @Override
    public void drawBeside(Graphics2D g, Mapping mapping) {
        Box home = whole.get().orElse(null);
        if (home == null) {
            paving = null;
            return;
        }
        boolean graph = scene.problem.dimension() == 1;
        Rectangle2D area = mapping.area();
        var map = new Mapping(home, place(area));
        Paving.Setup wanted = Paving.Setup.of(scene, map.onImage(scene.medium.density()), /* outlinesOnly= */ false);
        if (paving == null || !paving.setup.equals(wanted) || !paving.window.equals(home)) {
            paving = new Paving(scene, wanted, home);
        }
        paving.advance(NANOS_PER_FRAME);
        var inks = new BoxInks(scene, /* outlinesOnly= */ false);
        g.setPaint(inks.open().fill());
        g.fill(map.area());
        Images.draw(g, paving.image(), map.area());
        hatching.draw(g, map, inks);
        mapping.marks().outline(g, map.area(), Palette.INK);
        Rectangle2D seen = map.rectangle(graph ? Box.of(mapping.window().side(0), home.side(1)) : mapping.window());
        double across = Math.max(LEAST_FRAME, seen.getWidth());
        double down = Math.max(LEAST_FRAME, seen.getHeight());
        mapping.marks()
                .outline(
                        g,
                        new Rectangle2D.Double(
                                seen.getCenterX() - across / 2, seen.getCenterY() - down / 2, across, down),
                        Palette.BEST);
        double zoom = home.width(0) / mapping.window().width(0);
        var tags = new Tags(area, scene.medium);
        tags.draw(
                g,
                String.format(Locale.ROOT, zoom < 10 ? "× %.1f" : "× %,.0f", zoom),
                new Point2D.Double(map.area().getCenterX(), map.area().getMaxY() + 0.8 * tags.height()),
                Palette.INK);
    }

    /** The corner of the map and of the word under it. */
    @Override
    public List<Rectangle2D> covers(Mapping mapping) {
        var around = new RectangleInsets(GAP, 2 * GAP, 3 * GAP, GAP);
        return whole.get().isPresent() ? List.of(around.createOutsetRectangle(place(mapping.area()))) : List.of();
    }

    private Rectangle2D place(Rectangle2D area) {
        double width = SHARE_OF_PLOT * area.getWidth();
        double height = scene.problem.dimension() == 1 ? HEIGHT_ON_A_GRAPH : SHARE_OF_PLOT * area.getHeight();
        return Images.snapped(
                new Rectangle2D.Double(area.getMaxX() - GAP - width, area.getMinY() + GAP, width, height));
    }

    @Override
    public boolean hasNews() {
        return paving != null && paving.isBehind();
    }
}
