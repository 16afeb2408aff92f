package talweg.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jfree.chart.LegendItem;
import talweg.interval.Box;
import talweg.search.Reason;
import talweg.search.Replay;
import talweg.search.Step;

/** What must stay in sight: the current rectangle and its centre, the boxes of the answer, and the best point. */
final class MarkLayer implements Layer {
    private static final Shape STAR = star(8.5);
    private static final Shape DOT = new Ellipse2D.Double(-2.5, -2.5, 5, 5);
    private static final Palette.Ink BEST = new Palette.Ink(Palette.BEST, Palette.PAPER);
    private static final Palette.Ink CURRENT = new Palette.Ink(Palette.alpha(Palette.PAPER, 0), Palette.TEXT);
    private static final float LINE_WIDTH = 1.6f;
    private static final double LEAST_SIZE = 9;
    private static final int MOST_SOLUTIONS = 2_000;

    private final Replay replay;
    private final Supplier<Section> section;

    MarkLayer(Replay replay, Supplier<Section> section) {
        this.replay = replay;
        this.section = section;
    }

    @Override
    public void drawOver(Graphics2D g, Mapping mapping) {
        Section plane = section.get();
        for (Step.BoxDecided solution : shownSolutions()) {
            outline(
                    g,
                    visible(mapping.rectangle(plane.project(solution.box()))),
                    ink(solution.why().reason()).line());
        }
        replay.focus().filter(MarkLayer::isWork).ifPresent(focus -> {
            Box within = plane.project(focus.within());
            outline(g, mapping.rectangle(within), CURRENT.line());
            if (!plane.isGraph()) {
                mark(
                        g,
                        DOT,
                        mapping.nearX(within.mid(0)),
                        mapping.nearY(within.mid(1)),
                        new Palette.Ink(Palette.TEXT, Palette.PAPER));
            }
        });
    }

    /** Unclipped, since an optimum often lies on the edge. */
    @Override
    public void drawBeside(Graphics2D g, Mapping mapping) {
        Section plane = section.get();
        replay.best().ifPresent(best -> {
            double across = best.point().mid(plane.across());
            double up = plane.isGraph() ? best.value() : best.point().mid(plane.up());
            if (mapping.window().side(0).contains(across)
                    && mapping.window().side(1).contains(up)) {
                mark(g, STAR, mapping.x(across), mapping.y(up), BEST);
            }
        });
    }

    @Override
    public List<LegendItem> legend() {
        Map<String, LegendItem> solutions = new LinkedHashMap<>();
        for (Step.BoxDecided solution : shownSolutions()) {
            Reason reason = solution.why().reason();
            solutions.computeIfAbsent(reason.label(), label -> Legends.swatch(label, ink(reason), LINE_WIDTH));
        }
        List<LegendItem> items = new ArrayList<>(solutions.values());
        if (replay.cursor() > 0
                && !replay.isAtEnd()
                && solutions.isEmpty()
                && !replay.boxCounts().isEmpty()) {
            items.add(Legends.swatch("Current rectangle", CURRENT, LINE_WIDTH));
        }
        replay.best().ifPresent(best -> items.add(Legends.mark("Best point", STAR, BEST, 0.5f)));
        return items;
    }

    private List<Step.BoxDecided> shownSolutions() {
        return replay.solutions()
                .subList(0, Math.min(MOST_SOLUTIONS, replay.solutions().size()));
    }

    private static boolean isWork(Step.BoxDecided step) {
        return step.why().reason().fate() != Reason.Fate.SOLUTION;
    }

    private static Palette.Ink ink(Reason reason) {
        return Palette.ink(reason, true);
    }

    private static Rectangle2D visible(Rectangle2D place) {
        double width = Math.max(LEAST_SIZE, place.getWidth());
        double height = Math.max(LEAST_SIZE, place.getHeight());
        return new Rectangle2D.Double(place.getCenterX() - width / 2, place.getCenterY() - height / 2, width, height);
    }

    /** A pale halo keeps the line visible on any ground. */
    private static void outline(Graphics2D g, Shape shape, Color colour) {
        g.setPaint(Palette.alpha(Palette.PAPER, 200));
        g.setStroke(new BasicStroke(LINE_WIDTH + 1.8f));
        g.draw(shape);
        g.setPaint(colour);
        g.setStroke(new BasicStroke(LINE_WIDTH));
        g.draw(shape);
    }

    private static void mark(Graphics2D g, Shape shape, double x, double y, Palette.Ink ink) {
        Shape placed = AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape);
        g.setPaint(ink.line());
        g.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(placed);
        g.setPaint(ink.fill());
        g.fill(placed);
    }

    private static Shape star(double radius) {
        var star = new Path2D.Double();
        star.moveTo(0, -radius);
        for (int corner = 1; corner < 10; corner++) {
            double reach = corner % 2 == 0 ? radius : 0.42 * radius;
            star.lineTo(reach * Math.sin(corner * Math.PI / 5), -reach * Math.cos(corner * Math.PI / 5));
        }
        star.closePath();
        return star;
    }
}
