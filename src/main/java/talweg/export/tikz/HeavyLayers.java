package talweg.export.tikz;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import talweg.figure.chart.Images;

/**
 * Moves pixels, and paths too many for TeX, into one image. Each patch of that image takes the place of the marks that it
 * shows, so what lay above them still does. Labels are never moved.
 */
final class HeavyLayers {
    /** The points that a picture may have. TeX then needs a twentieth of its usual memory, and about two seconds. */
    private static final int BUDGET = 14_000;

    /** What a path costs beside its points. */
    private static final int COST_OF_A_PATH = 3;

    /** So much at the end of a heavy stretch stays sharp: the best point, the frame. */
    private static final int KEPT_ON_TOP = 500;

    /** The marks from {@code from} up to {@code to}, which is not among them. */
    private record Stretch(int from, int to) {
        IntStream indices() {
            return IntStream.range(from, to);
        }
    }

    private record Region(Stretch stretch, Rectangle pixels) {
        Region with(Region later) {
            return new Region(new Stretch(stretch.from, later.stretch.to), pixels.union(later.pixels));
        }
    }

    private final List<Mark> marks;
    private final double density;
    /** What each mark costs TeX; nothing once it is moved. */
    private final int[] costs;

    private final boolean[] moved;
    private final List<Region> regions = new ArrayList<>();

    /** {@code density} is the image's number of pixels to a unit. */
    HeavyLayers(List<Mark> marks, double density) {
        this.marks = marks;
        this.density = density;
        costs = IntStream.range(0, marks.size()).map(this::cost).toArray();
        moved = new boolean[marks.size()];
        for (int k = 0; k < moved.length; k++) {
            moved[k] = marks.get(k) instanceof Mark.Pixels;
        }
        lighten(KEPT_ON_TOP);
        lighten(0);
        IntStream.range(0, moved.length).filter(k -> moved[k]).forEach(this::addToRegions);
    }

    /** What TikZ must draw. */
    List<Mark> remaining() {
        List<Mark> remaining = new ArrayList<>();
        int next = 0;
        for (Region region : regions) {
            remaining.addAll(marks.subList(next, region.stretch.from));
            remaining.add(new Mark.Patch(inUnits(region.pixels)));
            next = region.stretch.to;
            remaining.addAll(marks.subList(region.stretch.from, next).stream()
                    .filter(Mark.Label.class::isInstance)
                    .toList());
        }
        remaining.addAll(marks.subList(next, marks.size()));
        return remaining;
    }

    /** Where the image belongs. */
    Rectangle2D place() {
        return inUnits(extent());
    }

    /** Empty if nothing is heavy. */
    Optional<BufferedImage> image() {
        if (regions.isEmpty()) {
            return Optional.empty();
        }
        Rectangle extent = extent();
        var image = new BufferedImage(extent.width, extent.height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D whole = Images.smoothGraphics(image);
        whole.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        whole.translate(-extent.x, -extent.y);
        whole.scale(density, density);
        regions.stream().flatMapToInt(region -> region.stretch.indices()).forEach(k -> paint(marks.get(k), whole));
        whole.dispose();
        return Optional.of(image);
    }

    private static void paint(Mark mark, Graphics2D whole) {
        var g = (Graphics2D) whole.create();
        g.clip(mark.clip());
        if (mark instanceof Mark.Path path) {
            path.paint(g);
        } else if (mark instanceof Mark.Pixels pixels) {
            pixels.painting().accept(g);
        }
        g.dispose();
    }

    private int cost(int k) {
        if (!(marks.get(k) instanceof Mark.Path path)) {
            return 0;
        }
        boolean newClip = k == 0 || !path.clip().equals(marks.get(k - 1).clip());
        return COST_OF_A_PATH + Geometry.points(path.shape()) + (newClip ? Geometry.points(path.clip()) : 0);
    }

    /** Moves the heaviest stretches, but for their ends, until the rest is within the budget. */
    private void lighten(int kept) {
        long total = Arrays.stream(costs).asLongStream().sum();
        for (Stretch stretch : heaviestFirst()) {
            if (total <= BUDGET) {
                return;
            }
            int above = 0;
            for (int k = stretch.to - 1; k >= stretch.from; k--) {
                above += costs[k];
                if (above > kept) {
                    total -= costs[k];
                    costs[k] = 0;
                    moved[k] = true;
                }
            }
        }
    }

    /** The stretches between labels. Those part a plot's content from its axes, its legend and other panels. */
    private List<Stretch> heaviestFirst() {
        List<Stretch> stretches = new ArrayList<>();
        for (int k = 0, from = 0; k <= marks.size(); k++) {
            if (k == marks.size() || marks.get(k) instanceof Mark.Label) {
                stretches.add(new Stretch(from, k));
                from = k + 1;
            }
        }
        stretches.sort(Comparator.comparingInt(
                stretch -> -stretch.indices().map(k -> costs[k]).sum()));
        return stretches;
    }

    /** Regions that overlap cannot be told apart in one image, so they become one, with all that lies between them. */
    private void addToRegions(int k) {
        Region region = regionOf(k);
        for (int j = regions.size() - 1; j >= 0; j--) {
            Region earlier = regions.get(j);
            if (earlier.stretch.to == region.stretch.from || earlier.pixels.intersects(region.pixels)) {
                Region before = new Stretch(earlier.stretch.to, region.stretch.from)
                        .indices()
                        .filter(between -> !(marks.get(between) instanceof Mark.Label))
                        .mapToObj(this::regionOf)
                        .reduce(earlier, Region::with);
                region = before.with(region);
                regions.subList(j, regions.size()).clear();
                j = regions.size();
            }
        }
        regions.add(region);
    }

    private Region regionOf(int k) {
        Rectangle2D bounds =
                marks.get(k) instanceof Mark.Path path ? path.bounds() : ((Mark.Pixels) marks.get(k)).bounds();
        return new Region(new Stretch(k, k + 1), scaled(bounds, density).getBounds());
    }

    private Rectangle extent() {
        return regions.stream().map(Region::pixels).reduce(Rectangle::union).orElseGet(Rectangle::new);
    }

    private Rectangle2D inUnits(Rectangle pixels) {
        return scaled(pixels, 1 / density).getBounds2D();
    }

    private static Shape scaled(Shape shape, double factor) {
        return AffineTransform.getScaleInstance(factor, factor).createTransformedShape(shape);
    }
}
