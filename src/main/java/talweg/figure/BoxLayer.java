package talweg.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;
import talweg.interval.Box;
import talweg.search.Reason;
import talweg.search.Reason.Fate;
import talweg.search.Replay;
import talweg.search.Step;

/**
 * The decided boxes that the section cuts. On screen they go into a raster, to which a frame adds only the new ones. In
 * a file they are vectors, unless there are too many.
 */
final class BoxLayer implements Layer {
    private static final int MOST_VECTORS = 20_000;
    private static final long NANOS_PER_FRAME = 3_000_000;
    private static final float LINE_WIDTH = 0.5f;

    private record Drawn(Section section, Mapping mapping, int freshStart, BoxRaster raster) {}

    private record Pen(int fill, int line) {}

    private final Replay replay;
    private final Supplier<Section> section;
    private final Medium medium;
    private final IdentityHashMap<Reason, Pen> pens = new IdentityHashMap<>();
    private @Nullable Drawn drawn;
    private int stepsDrawn;
    private boolean behind;

    BoxLayer(Replay replay, Supplier<Section> section, Medium medium) {
        this.replay = replay;
        this.section = section;
        this.medium = medium;
    }

    @Override
    public void draw(Graphics2D g, Mapping mapping) {
        if (!medium.live() && replay.cursor() - replay.freshStart() <= MOST_VECTORS) {
            drawVectors(g, mapping);
        } else if (replay.cursor() > 0) {
            Images.draw(g, updatedRaster(mapping.onImage(medium.density())).image, mapping.area());
        }
    }

    @Override
    public boolean hasNews() {
        return behind && replay.cursor() > 0;
    }

    @Override
    public List<LegendItem> legend() {
        Map<String, Reason> reasons = new LinkedHashMap<>();
        Map<String, Integer> counts = new LinkedHashMap<>();
        replay.boxCounts().forEach((reason, count) -> {
            if (isPainted(reason)) {
                reasons.putIfAbsent(reason.label(), reason);
                counts.merge(reason.label(), count, Integer::sum);
            }
        });
        List<LegendItem> items = new ArrayList<>();
        reasons.forEach((label, reason) -> {
            // Provisional boxes come and go, so their count would not be that of the boxes in view.
            String count =
                    reason.fate() == Fate.PROVISIONAL ? "" : String.format(Locale.ROOT, " (%,d)", counts.get(label));
            items.add(Legends.swatch(label + count, ink(reason), 0.8f));
        });
        return items;
    }

    private BoxRaster updatedRaster(Mapping onImage) {
        Section plane = section.get();
        if (drawn == null
                || !drawn.section().equals(plane)
                || !drawn.mapping().equals(onImage)
                || stepsDrawn > replay.cursor()
                || drawn.freshStart() != replay.freshStart()) {
            drawn = new Drawn(plane, onImage, replay.freshStart(), new BoxRaster(onImage.area(), medium.density()));
            stepsDrawn = replay.freshStart();
        }
        BoxRaster raster = drawn.raster();
        long start = System.nanoTime();
        for (; stepsDrawn < replay.cursor() && !medium.isOutOfTime(stepsDrawn, start, NANOS_PER_FRAME); stepsDrawn++) {
            Step step = replay.trace().get(stepsDrawn);
            if (step instanceof Step.BoxDecided decided) {
                Reason reason = decided.why().reason();
                for (Box part : paintedParts(decided, plane)) {
                    Pen pen = pens.computeIfAbsent(reason, this::pen);
                    raster.paint(onImage.rectangle(part), pen.fill(), pen.line(), reason.fate() == Fate.PROVISIONAL);
                }
            } else if (step instanceof Step.PhaseBegun phase) {
                phase.reopened()
                        .filter(plane::cuts)
                        .ifPresent(box -> raster.reopen(onImage.rectangle(plane.project(box))));
            }
        }
        behind = stepsDrawn < replay.cursor();
        return raster;
    }

    /** Goes backwards, so that each provisional box can be cut by all that was reopened after it. */
    private void drawVectors(Graphics2D g, Mapping mapping) {
        Section plane = section.get();
        var open = new Area(mapping.area());
        for (int index = replay.cursor() - 1; index >= replay.freshStart(); index--) {
            Step step = replay.trace().get(index);
            if (step instanceof Step.PhaseBegun phase) {
                phase.reopened()
                        .filter(plane::cuts)
                        .ifPresent(box -> open.subtract(new Area(mapping.rectangle(plane.project(box)))));
            } else if (step instanceof Step.BoxDecided decided) {
                Reason reason = decided.why().reason();
                paintedParts(decided, plane).stream()
                        .map(mapping::rectangle)
                        .filter(mapping.area()::intersects)
                        .forEach(place -> paint(
                                g,
                                reason.fate() == Fate.PROVISIONAL && !open.contains(place)
                                        ? within(place, open)
                                        : place,
                                ink(reason)));
            }
        }
    }

    /** What a step paints on the plane: its box or, if that is what is left of a larger one, the rest of that. */
    private static List<Box> paintedParts(Step.BoxDecided step, Section plane) {
        Reason reason = step.why().reason();
        Box painted = reason.fate() == Fate.NARROWED ? step.within() : step.box();
        if (!isPainted(reason) || !plane.cuts(painted)) {
            return List.of();
        }
        return reason.fate() == Fate.NARROWED && plane.cuts(step.box())
                ? plane.project(painted).around(plane.project(step.box()))
                : List.of(plane.project(painted));
    }

    private static Shape within(Rectangle2D place, Area open) {
        var part = new Area(place);
        part.intersect(open);
        return part;
    }

    private static void paint(Graphics2D g, Shape shape, Palette.Ink ink) {
        Rectangle2D size = shape.getBounds2D();
        if (size.isEmpty()) {
            return;
        }
        g.setPaint(ink.fill());
        g.fill(shape);
        // Outlines thin out with their boxes, or a crowd of small ones would be all outline.
        g.setStroke(new BasicStroke((float) Math.min(LINE_WIDTH, Math.min(size.getWidth(), size.getHeight()) / 4)));
        g.setPaint(ink.line());
        g.draw(shape);
    }

    private Pen pen(Reason reason) {
        return new Pen(
                BoxRaster.premultiplied(ink(reason).fill()),
                BoxRaster.premultiplied(ink(reason).line()));
    }

    private Palette.Ink ink(Reason reason) {
        return Palette.ink(reason, !section.get().isGraph());
    }

    private static boolean isPainted(Reason reason) {
        return reason.fate() != Fate.NONE && reason.fate() != Fate.SOLUTION;
    }
}
