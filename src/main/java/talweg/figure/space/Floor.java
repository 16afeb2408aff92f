package talweg.figure.space;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;
import talweg.figure.Theme;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Palette;
import talweg.figure.scene.BoxInks;
import talweg.figure.scene.Enclosures;
import talweg.figure.scene.SearchScene;
import talweg.figure.scene.Tiling;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.problem.Goal;

/**
 * The boxes of a search as a floor of proved lower bounds, which rises toward the surface as they shrink. For a maximum
 * the bounds are upper ones, and come down. The surface is a net of lines, since it would hide the floor.
 */
final class Floor {
    private static final int CELLS = 96;
    /** The room that the value axis gets beyond the surface, as a share of the surface's height. */
    private static final double ROOM = 0.3;

    private record Column(Box solid, int step) {}

    private final SearchScene scene;
    private final boolean upper;
    private final Enclosures enclosures;
    private final Mesh mesh = new Mesh();
    private final List<Column> columns = new ArrayList<>();
    private @Nullable Tiling tiling;
    private List<Tiling.Tile> tiles = List.of();
    private Set<String> hidden = Set.of();
    private @Nullable Surface netted;

    Floor(SearchScene scene) {
        this.scene = scene;
        upper = scene.problem.goal() == Goal.MAXIMIZE;
        enclosures = new Enclosures(scene.problem.objective(), scene.problem.dimension());
    }

    /** A projection's surface is no function of the boxes' own points. */
    static boolean suits(SearchScene scene) {
        return scene.hasBoxes()
                && scene.valueAxis().isEmpty()
                && !scene.isProjected()
                && scene.problem.table().isEmpty();
    }

    Box world(Surface surface) {
        Interval heights = surface.world.side(2);
        double room = ROOM * heights.width();
        return upper
                ? surface.world.with(2, heights.lo(), heights.hi() + room)
                : surface.world.with(2, heights.lo() - room, heights.hi());
    }

    boolean isBehind() {
        return tiling != null && tiling.isBehind();
    }

    List<LegendItem> legend() {
        List<LegendItem> items = new ArrayList<>();
        items.add(LegendEntries.line(
                MinorantSurface.FUNCTION_LABEL
                        + (upper ? " (under the boxes' upper bounds)" : " (over the boxes' lower bounds)"),
                netColour(),
                Palette.stroke(0, 1)));
        items.addAll(new BoxInks(scene, /* outlinesOnly= */ false).legend());
        return items;
    }

    void draw(Graphics2D g, Projection view, Surface surface) {
        Box window = surface.world.truncatedTo(2);
        if (tiling == null || tiling.isOutdated() || !tiling.window().equals(window)) {
            tiling = new Tiling(scene, window, CELLS, CELLS);
            netted = null;
        }
        List<Tiling.Tile> now = tiling.advance() || netted == null ? tiling.tiles() : tiles;
        if (!surface.equals(netted) || !now.equals(tiles) || !hidden.equals(scene.viewpoint.hidden())) {
            netted = surface;
            tiles = now;
            hidden = scene.viewpoint.hidden();
            build(tiling, surface);
        }
        mesh.drawAsImage(g, view, scene.medium);
    }

    /** The step of the column that a line of sight meets first, unless that is open. */
    OptionalInt stepAt(double x, double y, Projection view) {
        return columns.stream()
                .filter(column -> view.nearnessOf(column.solid(), x, y) > Double.NEGATIVE_INFINITY)
                .max(Comparator.comparingDouble(column -> view.nearnessOf(column.solid(), x, y)))
                .stream()
                .mapToInt(Column::step)
                .filter(step -> step >= 0)
                .findFirst();
    }

    private void build(Tiling from, Surface surface) {
        Interval heights = world(surface).side(2);
        var inks = new BoxInks(scene, /* outlinesOnly= */ false);
        List<Interval> bounds = enclosures.over(tiles, surface.section);
        mesh.clear();
        columns.clear();
        for (int k = 0; k < tiles.size(); k++) {
            Tiling.Tile tile = tiles.get(k);
            if (!bounds.get(k).isEmpty()
                    && scene.shows(
                            tile.isOpen()
                                    ? BoxInks.OPEN
                                    : from.reason(tile.step()).label())) {
                double top =
                        heights.clamp(upper ? bounds.get(k).hi() : bounds.get(k).lo());
                add(
                        new Column(tile.place().extendedBy(new Interval(heights.lo(), top)), tile.step()),
                        tile.isOpen() ? inks.open() : inks.of(from.reason(tile.step())));
            }
        }
        if (scene.shows(MinorantSurface.FUNCTION_LABEL)) {
            // Under upper bounds, the surface lies within the columns.
            surface.net(netColour().getRGB()).forEach(upper ? mesh::addInFront : mesh::add);
        }
    }

    private void add(Column column, Palette.Ink ink) {
        columns.add(column);
        mesh.addSolid(column.solid(), ink);
    }

    private Color netColour() {
        return scene.medium.style().theme() == Theme.LIGHT
                ? new Color(0x24, 0x32, 0x4a, 170)
                : new Color(0xaa, 0xb6, 0xc6, 190);
    }
}
