package talweg.figure.scene;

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
import java.util.stream.Stream;
import org.jfree.chart.LegendItem;
import talweg.figure.chart.Colours;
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
    private final Colours colours;
    private final Color moving;
    private final Shape waypoint;

    public Trail(SearchScene scene) {
        this.scene = scene;
        replay = scene.replay;
        colours = Colours.of(scene.medium);
        moving = colours.ink(Palette.DECIDED);
        waypoint = colours.dot(2, 3.2);
    }

    public void draw(Graphics2D g, Rectangle2D frame, Placement place) {
        Marks marks = Marks.within(frame);
        g.setPaint(SAMPLE);
        for (Point2D at : placed(Role.SAMPLE, place)) {
            g.fill(marks.placed(DOT, at));
        }
        placed(Role.WINNER, place).forEach(at -> marks.symbol(g, Marks.disc(3.2), at, Palette.INK));
        for (int k = 0; k < Math.min(MOST_DRAWN, replay.clusters().size()) && scene.shows(CLUSTERS); k++) {
            Color colour = colours.ink(Palette.cluster(k));
            placed(replay.clusters().get(k).members(), place)
                    .forEach(at -> marks.symbol(g, Marks.disc(3.6), at, colour));
        }
        List<Point2D> walk = placed(Role.WAYPOINT, place);
        marks.outline(g, through(walk), moving);
        walk.forEach(at -> marks.symbol(g, waypoint, at, moving));
        placed(Role.LOCAL_OPTIMUM, place).forEach(at -> marks.symbol(g, DIAMOND, at, Palette.INK));
        replay.simplex()
                .filter(simplex -> scene.shows(SIMPLEX))
                .ifPresent(simplex -> drawSimplex(
                        g,
                        frame,
                        vertices(simplex, place),
                        simplex.why().reason().label()));
        if (!replay.isAtEnd()) {
            placed(Role.TRIAL, place).forEach(at -> marks.symbol(g, SQUARE, at, colours.ink(Palette.ORANGE)));
        }
        scene.picked()
                .flatMap(Step::place)
                .flatMap(place)
                .ifPresent(at -> marks.picked(g, marks.placed(Marks.disc(11), at)));
    }

    /** The places of the larger marks, and of the word beside the simplex. */
    public List<Rectangle2D> covers(Rectangle2D frame, Placement place) {
        List<Rectangle2D> places = new ArrayList<>();
        Stream.of(Role.WINNER, Role.WAYPOINT, Role.LOCAL_OPTIMUM)
                .flatMap(role -> placed(role, place).stream())
                .forEach(at -> places.add(Marks.within(frame).placed(SQUARE, at).getBounds2D()));
        var tags = new Tags(frame, scene.medium);
        replay.simplex()
                .ifPresent(simplex ->
                        places.add(tags.place(simplex.why().reason().label(), above(vertices(simplex, place), tags))));
        return places;
    }

    public List<LegendItem> legend() {
        List<LegendItem> items = new ArrayList<>();
        addEntry(items, Role.SAMPLE, Marks.disc(1.5), SAMPLE);
        addEntry(
                items,
                Role.WINNER,
                Marks.disc(3.2),
                replay.clusters().isEmpty() ? Palette.INK : colours.ink(Palette.cluster(0)));
        if (!replay.clusters().isEmpty()) {
            items.add(LegendEntries.mark(
                    CLUSTERS + " (" + replay.clusters().size() + ")",
                    Marks.disc(6),
                    new Palette.Ink(Palette.alpha(Palette.cluster(0), 0), Palette.cluster(0)),
                    1.4f));
        }
        addEntry(items, Role.WAYPOINT, waypoint, moving);
        addEntry(items, Role.LOCAL_OPTIMUM, DIAMOND, Palette.INK);
        if (!replay.clusters().isEmpty() && !replay.isAtEnd()) {
            items.add(LegendEntries.line(SIMPLEX, moving, colours.stroke(4, Marks.LINE_WIDTH)));
            addEntry(items, Role.TRIAL, SQUARE, colours.ink(Palette.ORANGE));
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
    private void drawSimplex(Graphics2D g, Rectangle2D frame, List<Point2D> vertices, String move) {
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
        marks.outline(g, edges, moving, colours.stroke(4, Marks.LINE_WIDTH));
        vertices.forEach(at -> marks.symbol(g, Marks.disc(2.6), at, moving));
        if (vertices.stream().anyMatch(frame::contains)) {
            var tags = new Tags(frame, scene.medium);
            tags.draw(g, move, above(vertices, tags), moving);
        }
    }

    private static List<Point2D> vertices(Step.SimplexMoved simplex, Placement place) {
        return placed(simplex.vertices(), place).stream().limit(12).toList();
    }

    private static Point2D above(List<Point2D> points, Tags tags) {
        Rectangle2D extent = through(points).getBounds2D();
        return new Point2D.Double(extent.getCenterX(), extent.getMinY() - 0.9 * tags.height());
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
