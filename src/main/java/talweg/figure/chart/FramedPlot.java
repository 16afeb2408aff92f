package talweg.figure.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import talweg.figure.Medium;

/** A frame with an {@link Axis} below it, one at its left, and perhaps one at its right. */
public class FramedPlot extends XYPlot implements FittedPlot {
    private final Medium medium;

    public FramedPlot(Axis across, Axis up, Medium medium) {
        super(null, across, up, null);
        this.medium = medium;
        setBackgroundPaint(Colours.of(medium).paper());
        setOutlinePaint(Colours.of(medium).text());
        setAxisOffset(RectangleInsets.ZERO_INSETS);
        setInsets(RectangleInsets.ZERO_INSETS);
    }

    static Stroke outline(Rectangle2D frame) {
        return new BasicStroke((float) Marks.within(frame).between(0.65, 0.8));
    }

    @Override
    public RectangleInsets margins(Rectangle2D frame) {
        // A symbol may lie on the frame. On screen there is room for any tick too, so that panning does not shake the
        // plot.
        double rim = Math.ceil(Marks.within(frame).scale() * Marks.STAR_RADIUS);
        var room = new RectangleInsets(rim, rim, 1, medium.live() ? 16 : rim);
        room = Frames.wider(room, ((Axis) getDomainAxis()).margins(frame, RectangleEdge.BOTTOM));
        for (int k = 0; k < getRangeAxisCount(); k++) {
            room = Frames.wider(room, ((Axis) getRangeAxis(k)).margins(frame, getRangeAxisEdge(k)));
        }
        return room;
    }

    @Override
    public void drawAround(Graphics2D g, Rectangle2D frame) {
        setOutlineStroke(outline(frame));
        super.draw(g, (Rectangle2D) frame.clone(), null, null, null);
    }

    @Override
    public final void draw(Graphics2D g, Rectangle2D area, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
        drawAround(g, frameIn(area));
    }

    /** None, since the axes lie in the margins. */
    @Override
    protected final AxisSpace calculateAxisSpace(Graphics2D g, Rectangle2D area) {
        return new AxisSpace();
    }
}
