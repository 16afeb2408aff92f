package talweg.figure.space;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;
import talweg.figure.Figure;
import talweg.figure.Medium;
import talweg.figure.Navigation;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Axis;
import talweg.figure.chart.Chart;
import talweg.figure.chart.Colours;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Marks;
import talweg.figure.chart.Palette;
import talweg.figure.scene.Caption;
import talweg.figure.scene.Marker;
import talweg.figure.scene.MinorantLegend;
import talweg.figure.scene.PointPicker;
import talweg.figure.scene.SearchScene;
import talweg.figure.scene.Section;
import talweg.figure.scene.Trail;
import talweg.formula.Typesetter;
import talweg.interval.Box;
import talweg.search.Candidate;
import talweg.search.Step;

/** Two variables and the value axis in 3D: the boxes of a search that has that axis, and otherwise the surface,
 * with the floor of any other boxes. */
public final class SpaceFigure implements Figure, SpacePlot.Content {
    private static final String INSIDE = "Inside";

    private final SearchScene scene;
    private final Medium medium;
    private final SpacePlot plot;
    private final Chart chart;
    private final Caption caption;
    private final Solids solids;
    private final Trail trail;
    private @Nullable Surface surface;
    private @Nullable Floor floor;
    private @Nullable MinorantSurface sheet;

    public SpaceFigure(SearchScene scene) {
        this.scene = scene;
        medium = scene.medium;
        solids = new Solids(scene.replay, medium);
        trail = new Trail(scene);
        plot = new SpacePlot(this, scene.viewpoint.camera(), medium);
        chart = new Chart(plot, scene.problem, scene::shows, scene.medium);
        caption = new Caption(scene, chart);
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public void moveTo(int cursor) {
        scene.replay.moveTo(cursor);
        caption.update(/* cutsValueAxis= */ false);
    }

    @Override
    public boolean hasNews() {
        return showsSolids()
                ? scene.shows(INSIDE) && solids.isBehind()
                : floor().filter(Floor::isBehind).isPresent();
    }

    @Override
    public Optional<Navigation> navigation() {
        return Optional.of(plot);
    }

    @Override
    public boolean adopt(Viewpoint viewpoint) {
        if (viewpoint.diagram() != scene.viewpoint.diagram()
                || !viewpoint.hidden().equals(scene.viewpoint.hidden())) {
            sheet = null;
        }
        return scene.adopt(viewpoint);
    }

    @Override
    public OptionalInt stepAt(double x, double y) {
        Section section = scene.section().atLevel(0);
        return plot.projection()
                .map(view -> {
                    OptionalInt point = new PointPicker(scene, new Point2D.Double(x, y))
                            .stepAt(tried ->
                                    position(tried, section, view.setup.world()).map(view::at));
                    return point.isPresent()
                            ? point
                            : showsSolids()
                                    ? solids.stepAt(x, y, view, section)
                                    : floor().map(shown -> shown.stepAt(x, y, view))
                                            .orElse(point);
                })
                .orElse(OptionalInt.empty());
    }

    @Override
    public Box world() {
        if (sheet().isPresent()) {
            return sheet().get().world;
        }
        if (floor().isPresent()) {
            return floor().get().world(surface());
        }
        Box ofSurface = surface().world;
        return scene.valueAxis()
                .map(axis ->
                        Axis.showable(ofSurface.side(2).contains(axis) && !changesSign() ? axis : ofSurface.side(2)))
                .map(heights -> ofSurface.truncatedTo(2).extendedBy(heights))
                .orElse(ofSurface);
    }

    @Override
    public List<String> labels() {
        List<String> names = scene.problem.names();

        return List.of(
                Typesetter.name(names.get(scene.viewpoint.across())),
                Typesetter.name(names.get(scene.viewpoint.up())),
                sheet().isPresent() && scene.viewpoint.diagram() ? "-\\ln" : "f");
    }

    @Override
    public void draw(Graphics2D g, Projection view, Rectangle2D frame) {
        Marks marks = Marks.within(frame);
        Section section = scene.section().atLevel(0);
        if (showsSolids()) {
            if (scene.shows(INSIDE)) {
                solids.draw(g, view, section, scene.replay.freshStart());
            }
            if (scene.picked().orElse(null) instanceof Step.BoxDecided picked) {
                Optional.ofNullable(section.solid(picked.box(), world()))
                        .ifPresent(solid -> Solids.outline(g, view, solid, Color.YELLOW));
            }
            scene.replay
                    .focus()
                    .map(Step.BoxDecided::box)
                    .map(box -> section.solid(box, world()))
                    .ifPresent(zone ->
                            Solids.outline(g, view, zone, Colours.of(medium).text()));
        } else if (floor().isPresent()) {
            floor().get().draw(g, view, surface());
        } else {
            sheet().map(shown -> shown.mesh).orElseGet(() -> surface().mesh).draw(g, view, medium);
            sheet().filter(any -> scene.shows(MinorantLegend.CUT))
                    .ifPresent(shown -> new SheetCut(shown, scene).draw(g, view, frame));
        }
        trail.draw(
                g, frame, point -> position(point, section, view.setup.world()).map(view::at));
        for (Marker marker : scene.markers()) {
            position(marker.point(), section, view.setup.world())
                    .filter(any -> scene.shows(marker.label()))
                    .ifPresent(point -> {
                        // The surface may hide the point, so a line shows where it stands.
                        double[] foot = {point[0], point[1], world().lo(2)};
                        marks.outline(g, new Line2D.Double(view.at(foot), view.at(point)), marker.colour());
                        marker.draw(g, view.at(point), marks, Colours.of(medium));
                    });
        }
    }

    @Override
    public List<LegendItem> legend() {
        List<LegendItem> items = new ArrayList<>();
        if (showsSolids()) {
            items.add(LegendEntries.swatch(
                    INSIDE + " (the plan also shows the other boxes)",
                    new Palette.Ink(Palette.INSIDE, Palette.INK),
                    0.5f));
        }
        sheet().ifPresent(shown -> {
            items.add(MinorantSurface.functionInLegend(scene.viewpoint.diagram()));
            items.addAll(MinorantLegend.entries(shown.sheet));
            items.add(new SheetCut(shown, scene).legend());
        });
        floor().ifPresent(shown -> items.addAll(shown.legend()));
        items.addAll(trail.legend());
        items.addAll(Marker.legend(scene.markers(), Colours.of(medium)));
        return items;
    }

    /** Whether an integrand has both signs. Its two parts are then searched in turn, and neither spans the value axis. */
    private boolean changesSign() {
        Box world = surface().world;
        return scene.problem.goal().isMeasure() && world.lo(2) < 0 && world.hi(2) > 0;
    }

    private Optional<double[]> position(Candidate point, Section section, Box world) {
        double z =
                sheet().map(shown -> shown.height.applyAsDouble(point.value())).orElse(point.value());
        boolean outOfSight = !scene.problem.isBounded()
                && !(world.side(0).contains(point.point().mid(section.across()))
                        && world.side(1).contains(point.point().mid(section.up())));
        return Double.isNaN(z) || outOfSight
                ? Optional.empty()
                : Optional.of(new double[] {
                    point.point().mid(section.across()),
                    point.point().mid(section.up()),
                    world.side(2).clamp(z)
                });
    }

    private Optional<MinorantSurface> sheet() {
        return scene.replay.sheet().map(built -> {
            if (sheet == null || !sheet.sheet.function().equals(built.function())) {
                sheet = new MinorantSurface(built, scene.viewpoint);
            }
            return sheet;
        });
    }

    private Optional<Floor> floor() {
        if (!Floor.suits(scene)) {
            return Optional.empty();
        }
        floor = floor == null ? new Floor(scene) : floor;
        return Optional.of(floor);
    }

    private boolean showsSolids() {
        return scene.valueAxis().isPresent();
    }

    private Surface surface() {
        Section section = scene.section().atLevel(0);
        Box window = Box.of(scene.range(section.across()), scene.range(section.up()));
        if (surface == null
                || !surface.section.equals(section)
                || !surface.world.truncatedTo(2).equals(window)) {
            surface = new Surface(scene.problem, section, window, medium.style());
        }
        return surface;
    }
}
