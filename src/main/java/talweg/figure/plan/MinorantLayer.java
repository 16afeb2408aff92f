package talweg.figure.plan;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Point2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import talweg.figure.chart.Colours;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Marks;
import talweg.figure.chart.Palette;
import talweg.figure.scene.Graph;
import talweg.figure.scene.MinorantLegend;
import talweg.figure.scene.PlottedFunction;
import talweg.figure.scene.SearchScene;
import talweg.problem.Table;

/** The minorant of a function of one variable, and the points where it touches the graph. */
final class MinorantLayer implements Layer {

    private static final int MOST_TOUCHES = 500;

    private final SearchScene scene;
    private final Color colour;
    private final Stroke stroke;

    MinorantLayer(SearchScene scene) {
        this.scene = scene;
        colour = Colours.of(scene.medium).ink(Palette.ORANGE);
        stroke = Colours.of(scene.medium).stroke(3, 2);
    }

    @Override
    public void draw(Graphics2D g, Mapping mapping) {
        scene.replay.sheet().ifPresent(sheet -> {
            // Between grid points the minorant is curved, but Newton's diagram, its negative logarithm, is straight.
            Table diagram =
                    sheet.bound().with((i, j) -> sheet.toDiagram(sheet.bound().at(i, j)));
            g.setPaint(colour);
            g.setStroke(mapping.marks().scaled(stroke));
            if (scene.shows(MinorantLegend.boundLabel(sheet))) {
                g.draw(new Graph(new PlottedFunction(
                                point -> sheet.fromDiagram(diagram.between(point)), 20, box -> false))
                        .path(mapping));
            }
            int stride = 1 + sheet.touches().size() / MOST_TOUCHES;
            for (int k = 0; k < sheet.touches().size() && scene.shows(MinorantLegend.TOUCHING); k += stride) {
                int i = sheet.touches().get(k).i();
                var at = new Point2D.Double(
                        mapping.farX(sheet.function().x(i)),
                        mapping.farY(sheet.function().at(i, 0)));
                mapping.marks().symbol(g, Marks.disc(2.2), at, Palette.TOUCH);
            }
        });
    }

    @Override
    public List<LegendItem> legend() {
        return scene.replay
                .sheet()
                .map(sheet -> List.of(
                        LegendEntries.line(MinorantLegend.boundLabel(sheet), colour, stroke),
                        MinorantLegend.touching(sheet)))
                .orElse(List.of());
    }
}
