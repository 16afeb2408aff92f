package talweg.figure.plan;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;
import talweg.figure.Medium;
import talweg.figure.Theme;
import talweg.figure.chart.ColourScale;
import talweg.figure.chart.Legend;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Palette;
import talweg.figure.scene.PlottedFunction;
import talweg.figure.scene.SearchScene;
import talweg.figure.scene.Section;
import talweg.figure.scene.ValueGrid;
import talweg.interval.Box;
import talweg.problem.Goal;
import talweg.problem.Problem;

/** Keeps a {@link HeatMap} up to date with the window, sampling in the background. */
final class HeatLayer implements Layer {

    /** A smooth picture gains nothing from more pixels. */
    private static final double GREATEST_DENSITY = 2;

    /** A first, blurred picture is made at once, unless the formula takes more operations than this. */
    private static final int MOST_OPERATIONS_AT_ONCE = 600;

    private static final double FIRST_DENSITY = 0.2;
    /** For the colour bar. It is fixed, so that the plot keeps still while its levels change. */
    private static final double ROOM_ON_SCREEN = 84;

    /** The scale of a coarse sample, which tells how long the bar's labels will be before the plot has a size. */
    private record Foreseen(Section section, Box window, ColourScale scale) {}

    private static final String CONTOURS = "Contours";
    /** A grey that shows on the dark boxes and on the open part alike. */
    private static final Color CONTOUR_ON_DARK = new Color(0x8d, 0x96, 0xa1, 230);

    private static final Color CONTOUR_ON_LIGHT = new Color(0x2f, 0x36, 0x3f, 150);

    /** Darker than hatching, and lighter than curves. */
    private static final Color CONTOUR_IN_GREY = new Color(0x404040);

    private final SearchScene scene;
    private final Problem problem;
    private final Medium medium;
    private final Function<Mapping, List<Rectangle2D>> covered;
    private @Nullable Foreseen foreseen;
    private @Nullable HeatMap shown;
    private @Nullable CompletableFuture<HeatMap> coming;

    HeatLayer(SearchScene scene, Function<Mapping, List<Rectangle2D>> covered) {
        this.covered = covered;
        this.scene = scene;
        problem = scene.problem;
        medium = scene.medium;
    }

    @Override
    public double roomAtRight(Mapping mapping) {
        if (!hasBar() || medium.live()) {
            return hasBar() ? ROOM_ON_SCREEN : 0;
        }
        Section section = scene.section().atLevel(0);
        if (foreseen == null
                || !foreseen.section().equals(section)
                || !foreseen.window().equals(mapping.window())) {
            var values = new ValueGrid(PlottedFunction.of(problem, section), section, mapping.window(), 40, 40);
            foreseen = new Foreseen(section, mapping.window(), ColourScale.of(values.sortedValues()));
        }
        return new ColourBar(mapping.area(), medium).roomFor(foreseen.scale());
    }

    /** There is no colour bar for a region, which has no function, nor in a narrow panel. */
    private boolean hasBar() {
        return scene.showsHeat() && problem.goal() != Goal.REGION && !medium.part();
    }

    @Override
    public void draw(Graphics2D g, Mapping mapping) {
        double density = Math.min(medium.density(), GREATEST_DENSITY);
        HeatMap.Request wanted = request(mapping, density);
        collect();
        if (shown != null && shown.request.look() != wanted.look()) {
            shown = null;
        }
        if (medium.live()
                && shown == null
                && PlottedFunction.of(problem, wanted.section()).cost() <= MOST_OPERATIONS_AT_ONCE) {
            shown = new HeatMap(problem, request(mapping, FIRST_DENSITY), /* linesInImage= */ false);
        }
        if (coming == null && (shown == null || !shown.request.equals(wanted))) {

            coming = CompletableFuture.supplyAsync(
                    () -> new HeatMap(problem, wanted, !medium.vectors()), medium.background());
            if (!medium.live()) {
                collect();
            }
        }
        if (shown != null && scene.showsHeat()) {
            shown.draw(g, mapping);
        } else if (!scene.hasBoxes()) {
            // The points of a search are dark in either theme.
            g.setPaint(Palette.HALO);
            g.fill(mapping.area());
        }
    }

    @Override
    public void drawOver(Graphics2D g, Mapping mapping) {
        if (shown != null) {
            if (!scene.showsHeat()) {
                shown.draw(g, mapping);
            }
            shown.drawCurves(g, mapping, scene);
        }
    }

    @Override
    public boolean hasNews() {
        return coming != null && coming.isDone();
    }

    @Override
    public void drawBeside(Graphics2D g, Mapping mapping) {
        if (shown != null && shown.scale.levelCount() > 0 && hasBar()) {
            double room = medium.live() ? Double.POSITIVE_INFINITY : roomAtRight(mapping);
            new ColourBar(mapping.area(), medium).draw(g, shown.scale, room);
        }
    }

    @Override
    public List<LegendItem> legend() {
        List<LegendItem> items = new ArrayList<>();
        if (problem.goal() != Goal.REGION && !scene.showsHeat()) {
            items.add(LegendEntries.line(CONTOURS, lineColour(), Palette.stroke(dashes(), 1)));
        }
        if (medium.live() && problem.goal() != Goal.REGION && !medium.part()) {
            items.add(LegendEntries.swatch(
                    scene.hasAreas() ? Legend.HEAT_BEHIND : Legend.HEAT_MAP,
                    new Palette.Ink(new Color(Palette.heat(0.4)), Palette.CONTOUR),
                    0.8f));
        }
        int curves = scene.section().projected() ? 0 : HeatMap.curves(problem).size();
        for (int k = 0; k < Math.min(curves, problem.equations().size() + 1); k++) {
            items.add(HeatMap.curveInLegend(scene, k));
        }
        return items;
    }

    private HeatMap.Request request(Mapping mapping, double density) {
        HeatMap.Look look = scene.showsHeat()
                ? HeatMap.Look.HEAT
                : scene.shows(CONTOURS) ? HeatMap.Look.CONTOURS : HeatMap.Look.BARE;
        // In grey, hatching tells the kinds of box, and must mean nothing else.
        boolean hatched = !(medium.style().grey() && scene.hasBoxes());
        return new HeatMap.Request(
                scene.section().atLevel(0),
                mapping.onImage(density),
                density,
                look,
                lineColour(),
                dashes(),
                hatched,
                medium,
                marked(mapping));
    }

    /** What the other layers cover, measured from the frame's top left. Between frames that moves, and labels must not. */
    private List<Rectangle2D> marked(Mapping mapping) {
        var size = new Rectangle2D.Double(
                0, 0, mapping.area().getWidth(), mapping.area().getHeight());
        return medium.vectors() ? covered.apply(new Mapping(mapping.window(), size)) : List.of();
    }

    /** In grey, solid contours would pass for a minorant's creases. */
    private int dashes() {
        return medium.style().grey() && scene.replay.sheet().isPresent() ? 4 : 0;
    }

    private Color lineColour() {
        if (medium.style().grey() && !scene.showsHeat()) {
            return CONTOUR_IN_GREY;
        }
        return scene.showsHeat()
                ? Palette.CONTOUR
                : scene.hasBoxes() && medium.style().theme() == Theme.DARK ? CONTOUR_ON_DARK : CONTOUR_ON_LIGHT;
    }

    private void collect() {
        if (coming != null && coming.isDone()) {
            CompletableFuture<HeatMap> done = coming;
            coming = null;
            shown = done.join();
        }
    }
}
