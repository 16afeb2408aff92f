package talweg.figure.convergence;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import talweg.figure.Medium;
import talweg.figure.chart.Axis;
import talweg.figure.chart.Colours;
import talweg.figure.chart.FramedPlot;
import talweg.figure.chart.Marks;

/** The plot of {@link StepCharts}. Its renderers get strokes and dots in the size that suits each frame. */
final class StepPlot extends FramedPlot {
    private Marks marks = new Marks(1);

    StepPlot(Axis across, Axis up, Medium medium) {
        super(across, up, medium);
        setDomainGridlinesVisible(false);
        setRangeGridlinePaint(Colours.of(medium).grid());
    }

    @Override
    public void drawAround(Graphics2D g, Rectangle2D frame) {
        marks = Marks.within(frame);
        setRangeGridlineStroke(marks.scaled(new BasicStroke(0.8f)));
        super.drawAround(g, frame);
    }

    XYStepRenderer steps() {
        return new XYStepRenderer() {
            @Override
            public Stroke getItemStroke(int series, int item) {
                return marks.scaled(super.getItemStroke(series, item));
            }
        };
    }

    XYLineAndShapeRenderer dots() {
        return new XYLineAndShapeRenderer(false, true) {
            @Override
            public Shape getItemShape(int series, int item) {
                return marks.placed(super.getItemShape(series, item), new Point2D.Double());
            }
        };
    }
}
