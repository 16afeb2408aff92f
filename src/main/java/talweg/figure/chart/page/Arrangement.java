package talweg.figure.chart.page;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * Where the parts of a figure go.
 *
 * @param top of the heading
 * @param corner the legend's top left
 * @param spareHeight what the figure could lose without any change to its parts
 */
public record Arrangement(
        List<Heading.Line> heading,
        double top,
        Rectangle2D frame,
        LegendBlock legend,
        Point2D corner,
        double spareHeight) {
    public void drawHeading(Graphics2D g, double middle, Color formulaColour) {
        double y = top;
        for (Heading.Line line : heading) {
            g.setPaint(formulaColour);
            line.draw(g, middle, y);
            y += line.height();
        }
    }
}
