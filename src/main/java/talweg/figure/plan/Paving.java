package talweg.figure.plan;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import talweg.figure.chart.FrameBudget;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Palette;
import talweg.figure.scene.BoxInks;
import talweg.figure.scene.Checkpoints;
import talweg.figure.scene.Footprint;
import talweg.figure.scene.SearchScene;
import talweg.figure.scene.Section;
import talweg.interval.Box;
import talweg.search.Reason;

/** The decided boxes of one window as pixels. A frame adds only the new ones. */
final class Paving {
    /** All that decides the picture, but for the window and the step. */
    record Setup(Section section, Rectangle2D size, Set<String> hidden, boolean outlinesOnly, int freshStart) {
        static Setup of(SearchScene scene, Mapping onImage, boolean outlinesOnly) {
            return new Setup(
                    scene.valueAxis().isPresent()
                            ? scene.section()
                            : scene.section().atLevel(0),
                    onImage.area(),
                    scene.viewpoint.hidden(),
                    outlinesOnly,
                    scene.replay.freshStart());
        }
    }

    private record Pen(int fill, int line) {}

    final Setup setup;
    final Box window;
    private final SearchScene scene;
    private final BoxRaster raster;
    private final Footprint footprint;
    private final Checkpoints<BoxRaster> checkpoints = new Checkpoints<>();
    private final UnaryOperator<Palette.Ink> recolouring;
    private int stepsDrawn;

    Paving(SearchScene scene, Setup setup, Box window) {
        this(scene, setup, window, UnaryOperator.identity());
    }

    /** With each box in another ink than its own. */
    Paving(SearchScene scene, Setup setup, Box window, UnaryOperator<Palette.Ink> recolouring) {
        this.recolouring = recolouring;
        this.scene = scene;
        this.setup = setup;
        this.window = window;
        raster = new BoxRaster(
                setup.size(), scene.medium.density(), scene.medium.style().grey());
        footprint = new Footprint(scene.replay.trace(), setup.section(), new Mapping(window, setup.size()));
        stepsDrawn = setup.freshStart();
    }

    BufferedImage image() {
        return raster.image;
    }

    boolean isBehind() {
        return stepsDrawn < scene.replay.cursor();
    }

    /** Paints the new boxes; on screen, only for so long. */
    void advance(long nanos) {
        takeShortcut();
        Supplier<BoxRaster> copy = raster::copy;
        Consumer<Rectangle2D> reopen = raster::reopen;
        BiConsumer<Reason, Rectangle2D> paint = painter();
        long start = System.nanoTime();
        for (; isBehind() && !FrameBudget.isSpent(scene.medium, stepsDrawn, start, nanos); stepsDrawn++) {
            if (scene.medium.live()) {
                checkpoints.offer(stepsDrawn, copy);
            }
            footprint.visit(stepsDrawn, paint);
            footprint.reopenedBy(stepsDrawn).ifPresent(reopen);
        }
    }

    /** After a jump, starts from the nearest copy. The image stays the same object, and so does its texture. */
    private void takeShortcut() {
        checkpoints.shortcut(stepsDrawn, scene.replay.cursor()).ifPresent(kept -> {
            raster.restore(kept.getValue());
            stepsDrawn = kept.getKey();
        });
        if (stepsDrawn > scene.replay.cursor()) {
            raster.clear();
            stepsDrawn = setup.freshStart();
        }
    }

    private BiConsumer<Reason, Rectangle2D> painter() {
        var inks = new BoxInks(scene, setup.outlinesOnly());
        IdentityHashMap<Reason, Pen> pens = new IdentityHashMap<>();
        Function<Reason, Pen> newPen = reason -> {
            Palette.Ink ink = recolouring.apply(inks.of(reason));
            return new Pen(BoxRaster.premultiplied(ink.fill()), BoxRaster.premultiplied(ink.line()));
        };
        return (reason, place) -> {
            if (BoxRaster.holdsAPixel(place)) {
                Pen pen = pens.computeIfAbsent(reason, newPen);
                raster.paint(place, pen.fill(), pen.line(), reason.fate() == Reason.Fate.PROVISIONAL);
            }
        };
    }
}
