package talweg.figure.plan;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.ui.RectangleInsets;
import talweg.figure.chart.Colours;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Marks;
import talweg.figure.chart.Palette;
import talweg.figure.scene.Marker;
import talweg.figure.scene.SearchScene;
import talweg.figure.scene.Section;
import talweg.interval.Box;
import talweg.problem.Goal;
import talweg.search.Candidate;
import talweg.search.Reason;
import talweg.search.Replay;
import talweg.search.Step;

/** What must stay in sight: the box being worked on, the boxes of the answer, a probe's zone, and the answer's points. */
final class MarkLayer implements Layer {
    private static final String PROBED = "Probed zone";
    private static final double LEAST_SIZE = 9;
    private static final int MOST_SOLUTIONS = 2_000;

    /** How a kind of box is outlined. In grey, the strokes differ. */
    private record Pen(Color colour, Stroke stroke) {
        void outline(Graphics2D g, Mapping mapping, Shape shape) {
            mapping.marks().outline(g, shape, colour, stroke);
        }

        LegendItem entry(String label, Shape shape) {
            return LegendEntries.mark(label, shape, new Palette.Ink(Palette.alpha(Palette.HALO, 0), colour), stroke);
        }
    }

    private final SearchScene scene;
    private final Replay replay;
    private final Colours colours;
    private final Pen before;
    private final Pen after;
    private final Pen probed;

    MarkLayer(SearchScene scene) {
        this.scene = scene;
        this.replay = scene.replay;
        colours = Colours.of(scene.medium);
        before = new Pen(Palette.INK, colours.stroke(1, Marks.LINE_WIDTH));
        after = new Pen(colours.ink(Palette.DECIDED), Palette.stroke(0, colours.grey() ? 3 : Marks.LINE_WIDTH));
        probed = new Pen(colours.ink(Palette.PURPLE), colours.stroke(3, Marks.LINE_WIDTH));
    }

    @Override
    public void drawOver(Graphics2D g, Mapping mapping) {
        Section plane = scene.section();
        for (Step.BoxDecided solution : shownSolutions()) {
            if (scene.shows(solution.why().reason().label())) {
                Reason reason = solution.why().reason();
                pen(reason).outline(g, mapping, shaped(outline(solution.box(), mapping), reason));
            }
        }
        currentBox().ifPresent(focus -> {
            Box within = plane.project(focus.within());
            if (scene.shows(afterLabel())) {
                // In a file nothing moves to show that one outline lies under the other, so it goes around it.
                double gap = !scene.medium.live() && focus.box().equals(focus.within())
                        ? 3 * mapping.marks().weight()
                        : 0;
                after.outline(
                        g,
                        mapping,
                        new RectangleInsets(gap, gap, gap, gap)
                                .createOutsetRectangle(mapping.rectangle(plane.project(focus.box()))));
            }
            if (scene.shows(beforeLabel())) {
                before.outline(g, mapping, mapping.rectangle(within));
                centre(g, mapping, within, Palette.INK);
            }
        });
        if (scene.picked().orElse(null) instanceof Step.BoxDecided picked) {
            boolean narrowed = picked.why().reason().fate() == Reason.Fate.NARROWED;
            mapping.marks().picked(g, visible(narrowed ? picked.within() : picked.box(), plane, mapping));
        }
        scene.viewpoint.probe().filter(probe -> scene.shows(PROBED)).ifPresent(probe -> {
            probe.zone().map(zone -> mapping.rectangle(plane.project(zone))).ifPresent(zone -> {
                g.setPaint(Palette.alpha(Palette.PURPLE, 60));
                g.fill(zone);
                probed.outline(g, mapping, zone);
            });
            centre(g, mapping, plane.project(probe.point()), Palette.PURPLE);
        });
    }

    /** Unclipped, since an optimum often lies on the edge. */
    @Override
    public void drawBeside(Graphics2D g, Mapping mapping) {
        Section plane = scene.section();
        for (Marker marker : scene.markers()) {
            Candidate point = marker.point();
            double across = point.point().mid(plane.across());
            double up = plane.isGraph() ? point.value() : point.point().mid(plane.up());
            if (scene.shows(marker.label())
                    && mapping.window().side(0).contains(across)
                    && mapping.window().side(1).contains(up)) {
                marker.draw(
                        g, new Point2D.Double(mapping.x(across), mapping.y(up)), marksFor(marker, mapping), colours);
            }
        }
    }

    @Override
    public List<Rectangle2D> covers(Mapping mapping) {
        Section plane = scene.section();
        Stream<Rectangle2D> symbols = scene.markers().stream()
                .flatMap(marker -> plane.place(marker.point(), mapping).stream())
                .map(at -> mapping.marks().placed(Marks.STAR, at).getBounds2D());
        Stream<Rectangle2D> outlines = Stream.concat(
                shownSolutions().stream().map(solution -> outline(solution.box(), mapping)),
                currentBox().stream()
                        .flatMap(focus -> Stream.of(focus.box(), focus.within()))
                        .map(box -> mapping.rectangle(plane.project(box))));
        return Stream.concat(symbols, outlines.flatMap(MarkLayer::edges)).toList();
    }

    private static Stream<Rectangle2D> edges(Rectangle2D box) {
        return Stream.of(
                new Rectangle2D.Double(box.getMinX(), box.getMinY() - 1, box.getWidth(), 2),
                new Rectangle2D.Double(box.getMinX(), box.getMaxY() - 1, box.getWidth(), 2),
                new Rectangle2D.Double(box.getMinX() - 1, box.getMinY(), 2, box.getHeight()),
                new Rectangle2D.Double(box.getMaxX() - 1, box.getMinY(), 2, box.getHeight()));
    }

    @Override
    public List<LegendItem> legend() {
        Map<String, LegendItem> solutions = new LinkedHashMap<>();
        for (Step.BoxDecided solution : shownSolutions()) {
            Reason reason = solution.why().reason();
            solutions.computeIfAbsent(
                    reason.label(), label -> pen(reason).entry(label, shaped(LegendEntries.SWATCH, reason)));
        }
        List<LegendItem> items = new ArrayList<>(solutions.values());
        if (!replay.isAtEnd() && !replay.boxCounts().isEmpty()) {
            items.add(before.entry(beforeLabel(), LegendEntries.SWATCH));
            items.add(after.entry(afterLabel(), LegendEntries.SWATCH));
        }
        scene.viewpoint.probe().ifPresent(probe -> items.add(probed.entry(PROBED, LegendEntries.SWATCH)));
        items.addAll(Marker.legend(scene.markers(), colours));
        return items;
    }

    /** In a file, the star is small enough to stand within the outline of the answer's box. */
    private Marks marksFor(Marker marker, Mapping mapping) {
        Marks marks = mapping.marks();
        return scene.medium.live() || !marker.label().equals(Marks.BEST)
                ? marks
                : new Marks(marks.between(0.42, shownSolutions().isEmpty() ? 1 : 0.62));
    }

    private Rectangle2D outline(Box solution, Mapping mapping) {
        boolean holdsStar = !scene.medium.live()
                && !scene.section().isGraph()
                && scene.markers().stream()
                        .anyMatch(marker -> marker.label().equals(Marks.BEST)
                                && solution.contains(marker.point().point()));
        return atLeast(
                mapping.rectangle(scene.section().project(solution)),
                holdsStar ? mapping.marks().between(9.5, 14) : mapping.marks().between(5.5, LEAST_SIZE));
    }

    private String beforeLabel() {
        return narrows() ? "Box before" : "Current box";
    }

    private String afterLabel() {
        return narrows() ? "Box after" : "Just decided";
    }

    private boolean narrows() {
        return replay.boxCounts().keySet().stream().anyMatch(reason -> reason.fate() == Reason.Fate.NARROWED);
    }

    private Optional<Step.BoxDecided> currentBox() {
        return replay.focus().filter(step -> step.why().reason().fate() != Reason.Fate.SOLUTION);
    }

    private List<Step.BoxDecided> shownSolutions() {
        // A stationary point's symbol tells its kind, and an outline would blur that.
        Set<Box> marked = scene.markers().stream()
                .filter(any -> scene.problem.goal() == Goal.STATIONARY)
                .map(marker -> marker.point().point())
                .collect(Collectors.toSet());
        return replay.solutions().stream()
                .limit(MOST_SOLUTIONS)
                .filter(solution -> marked.isEmpty() || !marked.contains(centreOf(solution.box())))
                .toList();
    }

    private static Box centreOf(Box box) {
        return Double.isFinite(box.greatestWidth()) ? Box.point(box.centre()) : box;
    }

    /** Marks the centre, unless the box has none: a strip of a graph spans all values. */
    private static void centre(Graphics2D g, Mapping mapping, Box box, Color colour) {
        if (box.side(0).isBounded() && box.side(1).isBounded()) {
            mapping.marks()
                    .symbol(
                            g,
                            Marks.disc(2.8),
                            new Point2D.Double(mapping.nearX(box.mid(0)), mapping.nearY(box.mid(1))),
                            colour);
        }
    }

    /** A second kind of solution has round corners, so that the two differ in grey. */
    private static Shape shaped(Rectangle2D place, Reason reason) {
        return reason.shade() == 0
                ? place
                : new RoundRectangle2D.Double(
                        place.getX() - 1, place.getY() - 1, place.getWidth() + 2, place.getHeight() + 2, 13, 13);
    }

    private Pen pen(Reason solution) {
        return new Pen(
                colours.ink(Palette.fill(solution.fate(), solution.shade())),
                colours.stroke(solution.shade() == 1 ? 4 : 0, Marks.LINE_WIDTH));
    }

    /** Large enough to see, however small the box is. */
    static Rectangle2D visible(Box box, Section plane, Mapping mapping) {
        return atLeast(mapping.rectangle(plane.project(box)), LEAST_SIZE);
    }

    private static Rectangle2D atLeast(Rectangle2D place, double size) {
        double width = Math.max(size, place.getWidth());
        double height = Math.max(size, place.getHeight());
        return new Rectangle2D.Double(place.getCenterX() - width / 2, place.getCenterY() - height / 2, width, height);
    }
}
