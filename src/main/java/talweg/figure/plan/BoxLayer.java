package talweg.figure.plan;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;
import talweg.figure.Medium;
import talweg.figure.chart.Images;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Palette;
import talweg.figure.grey.Greys;
import talweg.figure.scene.BoxInks;
import talweg.figure.scene.Footprint;
import talweg.figure.scene.SearchScene;
import talweg.search.Reason.Fate;
import talweg.search.Replay;

/**
 * The decided boxes that the section cuts, on the ground of what is open. On screen they go into a {@link Paving}. In a
 * file they are vectors, unless there are too many.
 */
final class BoxLayer implements Layer {
    private static final int MOST_VECTORS = 20_000;
    private static final float LINE_WIDTH = 0.5f;

    /** A jump on the timeline is drawn whole; a view that is being dragged catches up over several frames. */
    private static final long NANOS_FOR_A_JUMP = 150_000_000;

    /** Axes, legend and the window's other views need the rest of a frame's 16 ms. */
    private static final long NANOS_PER_FRAME = 2_500_000;

    private final SearchScene scene;
    private final Replay replay;
    private final Medium medium;
    private final StandingBoxes standing;
    private final BoxHatching hatching;
    /** The last paving that was whole. It stays in sight while the next is painted, whose gaps would pass for open. */
    private @Nullable Paving shown;

    private @Nullable Paving painting;
    private boolean behind;
    private int cursorBefore;

    BoxLayer(SearchScene scene) {
        this.scene = scene;
        replay = scene.replay;
        medium = scene.medium;
        standing = new StandingBoxes(scene);
        hatching = new BoxHatching(scene);
    }

    @Override
    public void draw(Graphics2D g, Mapping mapping) {
        behind = false;
        if (!scene.hasBoxes()) {
            return;
        }
        var inks = new BoxInks(scene, scene.showsHeat());
        if (standing.apply()) {
            behind = standing.draw(g, mapping, inks);
            return;
        }
        if (medium.vectors()
                && replay.cursor() - replay.freshStart() <= MOST_VECTORS
                && !scene.section().projected()) {
            // Projected boxes overlap, and must be painted in their order, which the vectors reverse.
            drawOpen(g, mapping, mapping.area(), inks);
            drawVectors(g, mapping, inks);
        } else {
            Paving paving = updatedPaving(mapping.onImage(medium.density()));
            mapping.placeOfImage(paving.window).ifPresent(place -> {
                drawOpen(g, mapping, place, inks);
                Images.draw(g, paving.image(), place);
            });
        }
        hatching.draw(g, mapping, inks);
    }

    @Override
    public boolean hasNews() {
        return behind;
    }

    @Override
    public List<LegendItem> legend() {
        return new BoxInks(scene, scene.showsHeat()).legend();
    }

    /** Colours all that is searched within a place. What the boxes leave of it is open. */
    private void drawOpen(Graphics2D g, Mapping mapping, Rectangle2D place, BoxInks inks) {
        if (!scene.showsHeat()) {
            g.setPaint(inks.open().fill());
            g.fill(mapping.rectangle(scene.searched()).createIntersection(Images.snapped(place)));
        }
    }

    private Paving updatedPaving(Mapping onImage) {
        Paving.Setup wanted = Paving.Setup.of(scene, onImage, scene.showsHeat());
        boolean moved = painting != null && !painting.window.equals(onImage.window());
        // While the window keeps moving, a paving that is under way is finished first, or none would ever be.
        if (painting == null || !painting.setup.equals(wanted) || (moved && painting.equals(shown))) {
            painting = new Paving(scene, wanted, onImage.window());
        }
        boolean jumped = replay.cursor() != cursorBefore && replay.trace().isFinished() && !moved;
        cursorBefore = replay.cursor();
        painting.advance(jumped || shown == null ? NANOS_FOR_A_JUMP : NANOS_PER_FRAME);
        shown = shown == null || !painting.isBehind() ? painting : shown;
        behind = painting.isBehind() || !shown.window.equals(onImage.window());
        return shown;
    }

    /** Goes backwards, so that each provisional box can be cut by all that was reopened after it. */
    private void drawVectors(Graphics2D g, Mapping mapping, BoxInks inks) {
        var footprint = new Footprint(replay.trace(), scene.section(), mapping);
        var open = new Area(mapping.area());
        for (int index = replay.cursor() - 1; index >= replay.freshStart(); index--) {
            footprint.reopenedBy(index).ifPresent(place -> open.subtract(new Area(place)));
            footprint.visit(index, (reason, place) -> {
                if (mapping.area().intersects(place)) {
                    Palette.Ink ink = inks.of(reason);
                    paint(
                            g,
                            mapping,
                            reason.fate() == Fate.PROVISIONAL && !open.contains(place) ? within(place, open) : place,
                            new Palette.Ink(ink.fill(), ink.line()));
                }
            });
        }
    }

    private static Shape within(Rectangle2D place, Area open) {
        var part = new Area(place);
        part.intersect(open);
        return part;
    }

    static void paint(Graphics2D g, Mapping mapping, Shape shape, Palette.Ink ink) {
        Rectangle2D size = shape.getBounds2D();
        if (size.isEmpty()) {
            return;
        }
        // Outlines thin out with their boxes, or a crowd of small ones would be all outline, and in grey pass for open.
        double width = Math.min(
                LINE_WIDTH * mapping.marks().weight(),
                Math.min(size.getWidth(), size.getHeight()) / (ink.line().equals(Greys.OUTLINE) ? 16 : 4));
        ink.paint(g, shape, new BasicStroke((float) width));
    }
}
