package talweg.figure.plan;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;
import talweg.figure.chart.Colours;
import talweg.figure.chart.Images;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Marks;
import talweg.figure.chart.Palette;
import talweg.figure.scene.MinorantLegend;
import talweg.figure.scene.SearchScene;
import talweg.problem.Table;
import talweg.search.Sheet;

/** A minorant of two variables seen from above: the creases between its facets, where it touches, and the 3D view's cut. */
final class FacetLayer implements Layer {
    private static final String FACETS = "Facets";
    private static final Shape TOUCH = Marks.disc(1.4);
    private static final Color CREASE = new Color(0xb34700);
    /** More would leave no facet in sight. */
    private static final int MOST_CREASES = 12_000;

    private static final int MOST_TOUCHES = 3_000;

    private record Drawn(Table function, Mapping mapping, Set<String> hidden) {}

    private final SearchScene scene;
    private final Colours colours;
    private @Nullable Drawn drawn;
    private @Nullable BufferedImage image;

    FacetLayer(SearchScene scene) {
        this.scene = scene;
        colours = Colours.of(scene.medium);
    }

    @Override
    public void drawOver(Graphics2D g, Mapping mapping) {
        scene.replay.sheet().ifPresent(sheet -> {
            if (scene.medium.vectors()) {
                drawFacets(g, sheet, mapping);
            } else {
                Images.draw(g, image(sheet, mapping), mapping.area());
            }
            if (scene.viewpoint.cut().isPresent() && scene.shows(MinorantLegend.CUT)) {
                Table table = sheet.function();
                double y = MinorantLegend.cut(sheet, scene.viewpoint);
                mapping.marks()
                        .outline(
                                g,
                                new Line2D.Double(
                                        place(table.x(0), y, mapping), place(table.x(table.columns() - 1), y, mapping)),
                                Palette.INK,
                                colours.stroke(1, Marks.LINE_WIDTH));
            }
        });
    }

    @Override
    public List<LegendItem> legend() {
        List<LegendItem> items = new ArrayList<>();
        scene.replay.sheet().ifPresent(sheet -> {
            if (sheet.creases().size() <= MOST_CREASES) {
                items.add(LegendEntries.line(FACETS, colours.ink(CREASE), Palette.stroke(0, 1.2f)));
            }
            if (sheet.touches().size() <= MOST_TOUCHES) {
                items.add(MinorantLegend.touching(sheet));
            }
            if (scene.viewpoint.cut().isPresent()) {
                items.add(LegendEntries.line(MinorantLegend.CUT, Palette.INK, colours.stroke(1, Marks.LINE_WIDTH)));
            }
        });
        return items;
    }

    /** Thousands of creases are too many to stroke in every frame. */
    private BufferedImage image(Sheet sheet, Mapping mapping) {
        var wanted = new Drawn(sheet.function(), mapping, scene.viewpoint.hidden());
        if (image == null || !wanted.equals(drawn)) {
            drawn = wanted;
            Rectangle2D area = mapping.area();
            image = Images.blank(Images.size(area, scene.medium.density()));
            Graphics2D g = Images.smoothGraphics(image);
            g.scale(image.getWidth() / area.getWidth(), image.getHeight() / area.getHeight());
            g.translate(-area.getX(), -area.getY());
            drawFacets(g, sheet, mapping);
            g.dispose();
        }
        return image;
    }

    private void drawFacets(Graphics2D g, Sheet sheet, Mapping mapping) {
        Function<Sheet.Node, Point2D> at =
                node -> place(sheet.function().x(node.i()), sheet.function().y(node.j()), mapping);
        if (scene.shows(FACETS) && sheet.creases().size() <= MOST_CREASES) {
            var creases = new Path2D.Double();
            sheet.creases()
                    .forEach(crease ->
                            creases.append(new Line2D.Double(at.apply(crease.from()), at.apply(crease.to())), false));
            mapping.marks().line(g, creases, colours.ink(CREASE), Palette.stroke(0, 0.8f));
        }
        if (scene.shows(MinorantLegend.TOUCHING) && sheet.touches().size() <= MOST_TOUCHES) {
            g.setPaint(Palette.TOUCH);
            sheet.touches().stream()
                    .map(at)
                    .forEach(point -> g.fill(mapping.marks().placed(TOUCH, point)));
        }
    }

    private Point2D place(double x, double y, Mapping mapping) {
        boolean swapped = scene.viewpoint.across() == 1;
        return new Point2D.Double(mapping.farX(swapped ? y : x), mapping.farY(swapped ? x : y));
    }
}
