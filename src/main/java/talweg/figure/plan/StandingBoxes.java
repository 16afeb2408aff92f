package talweg.figure.plan;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Palette;
import talweg.figure.scene.BoxInks;
import talweg.figure.scene.Enclosures;
import talweg.figure.scene.SearchScene;
import talweg.figure.scene.Tiling;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.problem.Goal;
import talweg.problem.Problem;

/** The boxes of a search in one variable, each at the height of the function's bounds over it. */
final class StandingBoxes {
    /** A ribbon along the axis repeats the colours, since a box with close bounds is easily missed. */
    private static final double RIBBON = 12;

    private static final double LEAST_HEIGHT = 3;

    private final SearchScene scene;
    private @Nullable Enclosures enclosures;
    private @Nullable Tiling tiling;
    private int columns;

    StandingBoxes(SearchScene scene) {
        this.scene = scene;
    }

    /** Whether the graph shows one function, and the boxes have no heights of their own. */
    boolean apply() {
        Problem problem = scene.problem;
        return problem.dimension() == 1
                && scene.valueAxis().isEmpty()
                && problem.table().isEmpty()
                && problem.goal() != Goal.REGION
                && (problem.goal() != Goal.SOLVE || problem.equations().size() == 1);
    }

    /** Returns whether there are boxes left for the next frame. */
    boolean draw(Graphics2D g, Mapping mapping, BoxInks inks) {
        Problem problem = scene.problem;
        Interval across = mapping.window().side(0).intersect(problem.box().side(0));
        if (across.isEmpty() || across.width() == 0) {
            return false;
        }
        Box window = Box.of(across, new Interval(0, 1));
        int wanted = (int) Math.ceil(mapping.area().getWidth() * scene.medium.density());
        if (tiling == null || tiling.isOutdated() || !tiling.window().equals(window) || columns != wanted) {
            columns = wanted;
            tiling = new Tiling(scene, window, columns, 1);
        }
        if (enclosures == null) {
            enclosures = new Enclosures(
                    problem.goal() == Goal.SOLVE ? problem.equations().get(0) : problem.objective(), 1);
        }
        tiling.advance();
        List<Tiling.Tile> tiles = tiling.tiles();
        List<Interval> bounds = enclosures.over(tiles, scene.section());
        for (int k = 0; k < tiles.size(); k++) {
            Tiling.Tile tile = tiles.get(k);
            draw(
                    g,
                    mapping,
                    tile.place().side(0),
                    bounds.get(k),
                    tile.isOpen() ? inks.open() : inks.of(tiling.reason(tile.step())));
        }
        return tiling.isBehind();
    }

    private static void draw(Graphics2D g, Mapping mapping, Interval across, Interval bounds, Palette.Ink ink) {
        double left = mapping.x(across.lo());
        double width = mapping.x(across.hi()) - left;
        if (!bounds.isEmpty()) {
            double top = mapping.nearY(bounds.hi());
            double bottom = mapping.nearY(bounds.lo());
            double height = Math.max(LEAST_HEIGHT, bottom - top);
            BoxLayer.paint(g, mapping, new Rectangle2D.Double(left, (top + bottom - height) / 2, width, height), ink);
        }
        double ribbon = RIBBON * mapping.marks().scale();
        BoxLayer.paint(g, mapping, new Rectangle2D.Double(left, mapping.area().getMaxY() - ribbon, width, ribbon), ink);
    }
}
