package talweg.figure.scene;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jfree.chart.LegendItem;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Marks;
import talweg.figure.chart.Palette;
import talweg.figure.chart.Tags;
import talweg.search.Candidate;
import talweg.search.Replay;
import talweg.search.Step;
import talweg.search.Step.Role;

/** The points that a search has tried, its path and its simplex, wherever a view puts them. */
public final class Trail {
    /** Where a point falls in the figure; empty if it has no place there. */
    public interface Placement extends Function<Candidate, Optional<Point2D>> {}

    /** Of each kind, the latest so many are drawn. */
    private static final int MOST_DRAWN = 2_000;

    private static final Color SAMPLE = new Color(0x1f, 0x23, 0x28, 150);
    private static final Shape DOT = Marks.disc(1.3);
    private static final Shape DIAMOND = Marks.polygon(0, -5.5, 5.5, 0, 0, 5.5, -5.5, 0);
    private static final Shape SQUARE = new Rectangle2D.Double(-3, -3, 6, 6);

    public static final String CLUSTERS = "Clusters";
    static final String SIMPLEX = "Simplex";

    private final SearchScene scene;
    private final Replay replay;

    public Trail(SearchScene scene) {
        this.scene = scene;
        replay = scene.replay;
    }

    public void draw(Graphics2D g, Rectangle2D frame, Placement place) {
        Marks marks = Marks.within(frame);
        g.setPaint(SAMPLE);
        for (Point2D at : placed(Role.SAMPLE, place)) {
            g.fill(marks.placed(DOT, at));
        }
        placed(Role.WINNER, place).forEach(at -> marks.symbol(g, Marks.disc(3.2), at, Palette.INK));
        for (int k = 0; k < Math.min(MOST_DRAWN, replay.clusters().size()) && scene.shows(CLUSTERS); k++) {
            Color colour = Palette.cluster(k);
            placed(replay.clusters().get(k).members(), place)
                    .forEach(at -> marks.symbol(g, Marks.disc(3.6), at, colour));
        }
        List<Point2D> walk = placed(Role.WAYPOINT, place);
        marks.outline(g, through(walk), Palette.DECIDED);
        walk.forEach(at -> marks.symbol(g, Marks.disc(3.2), at, Palette.DECIDED));
        placed(Role.LOCAL_OPTIMUM, place).forEach(at -> marks.symbol(g, DIAMOND, at, Palette.INK));
        replay.simplex()
                .filter(simplex -> scene.shows(SIMPLEX))
                .ifPresent(simplex -> drawSimplex(
                        g,
                        frame,
                        placed(simplex.vertices(), place),
                        simplex.why().reason().label()));
        if (!replay.isAtEnd()) {
            placed(Role.TRIAL, place).forEach(at -> marks.symbol(g, SQUARE, at, Palette.ORANGE));
        }
        scene.picked()
                .flatMap(Step::place)
                .flatMap(place)
                .ifPresent(at -> marks.picked(g, marks.placed(Marks.disc(11), at)));
    }

    public List<LegendItem> legend() {
        List<LegendItem> items = new ArrayList<>();
        addEntry(items, Role.SAMPLE, Marks.disc(1.5), SAMPLE);
        addEntry(items, Role.WINNER, Marks.disc(3.2), replay.clusters().isEmpty() ? Palette.INK : Palette.cluster(0));
        if (!replay.clusters().isEmpty()) {
            items.add(LegendEntries.mark(
                    CLUSTERS + " (" + replay.clusters().size() + ")",
                    Marks.disc(6),
                    new Palette.Ink(Palette.alpha(Palette.cluster(0), 0), Palette.cluster(0)),
                    1.4f));
        }
        addEntry(items, Role.WAYPOINT, Marks.disc(3.2), Palette.DECIDED);
        addEntry(items, Role.LOCAL_OPTIMUM, DIAMOND, Palette.INK);
        if (!replay.clusters().isEmpty() && !replay.isAtEnd()) {
            items.add(LegendEntries.line(SIMPLEX, Palette.DECIDED, new BasicStroke(Marks.LINE_WIDTH)));
            addEntry(items, Role.TRIAL, SQUARE, Palette.ORANGE);
        }
        return items;
    }

    private void addEntry(List<LegendItem> items, Role role, Shape shape, Color colour) {
        replay.points(role).stream()
                .findFirst()
                .ifPresent(first -> items.add(LegendEntries.mark(
                        first.why().reason().label(), shape, new Palette.Ink(colour, colour), 0.1f)));
    }

    /** Every vertex is joined to every other, and the move is named beside them. */
    private void drawSimplex(Graphics2D g, Rectangle2D frame, List<Point2D> all, String move) {
        List<Point2D> vertices = all.subList(0, Math.min(all.size(), 12));
        if (vertices.isEmpty()) {
            return;
        }
        Marks marks = Marks.within(frame);
        var edges = new Path2D.Double();
        for (int a = 0; a < vertices.size(); a++) {
            for (int b = 0; b < a; b++) {
                edges.append(through(List.of(vertices.get(a), vertices.get(b))), false);
            }
        }
        marks.outline(g, edges, Palette.DECIDED);
        vertices.forEach(at -> marks.symbol(g, Marks.disc(2.6), at, Palette.DECIDED));
        Rectangle2D extent = edges.getBounds2D();
        if (frame.intersects(extent.getX(), extent.getY(), extent.getWidth() + 1, extent.getHeight() + 1)) {
            var tags = new Tags(frame, scene.medium.style());
            tags.draw(
                    g,
                    move,
                    new Point2D.Double(extent.getCenterX(), extent.getMinY() - 0.9 * tags.height()),
                    Palette.DECIDED);
        }
    }

    /** The points of a role that are in the picture. */
    static List<Step.PointTried> shown(SearchScene scene, Role role) {
        List<Step.PointTried> all = scene.replay.points(role);
        return all.isEmpty() || !scene.shows(all.get(0).why().reason().label())
                ? List.of()
                : all.subList(Math.max(0, all.size() - MOST_DRAWN), all.size());
    }

    private List<Point2D> placed(Role role, Placement place) {
        return placed(shown(scene, role).stream().map(Step.PointTried::point).toList(), place);
    }

    private static List<Point2D> placed(List<Candidate> points, Placement place) {
        return points.stream().flatMap(point -> place.apply(point).stream()).toList();
    }

    private static Path2D through(List<Point2D> points) {
        var path = new Path2D.Double();
        for (Point2D point : points) {
            if (path.getCurrentPoint() == null) {
                path.moveTo(point.getX(), point.getY());
            } else {
                path.lineTo(point.getX(), point.getY());
            }
        }
        return path;
    }
}
