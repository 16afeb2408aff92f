package talweg.figure.convergence;

import static org.assertj.core.api.Assertions.assertThat;
import static talweg.Pictures.FILM;
import static talweg.Pictures.draw;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;
import talweg.Pictures;
import talweg.Problems;
import talweg.figure.Figure;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Palette;
import talweg.search.Job;
import talweg.search.Replay;
import talweg.search.Trace;

class ConvergenceFigureTest {
    @Test
    void aGapOfZeroStaysOnItsLogarithmicAxis() {
        Job job = Problems.job("minimize x; x in [0, 1]");
        Trace trace = Pictures.traceOf(job);
        Figure figure = View.CONVERGENCE.of(job.problem(), trace, Viewpoint.WHOLE, FILM);
        draw(figure, trace.size());
        var replay = new Replay(trace);
        replay.moveTo(trace.size());
        assertThat(replay.bounds()).last().matches(bounds -> bounds.lower() == bounds.upper());
        var plot = (StepPlot) figure.chart().getXYPlot();
        List<Point2D> gap = plot.linesOnRight().get(0).points();
        assertThat(plot.getRangeAxis(1)
                        .getRange()
                        .contains(gap.get(gap.size() - 1).getY()))
                .isTrue();
    }

    @Test
    void aRunThatEndsInOneBoxShowsItsBoundsAsDots() {
        XYPlot plot = plotOf("minimize x; x in [2, 3]");
        var image = new BufferedImage(400, 400, BufferedImage.TYPE_INT_RGB);
        var frame = new Rectangle2D.Double(0, 0, 400, 400);
        ((StepPlot) plot).drawAround(image.createGraphics(), frame);
        // These rows lie above the lines, which are 2 units thick, and cross only the dots.
        int y = (int) plot.getRangeAxis().valueToJava2D(2, frame, RectangleEdge.LEFT);
        assertThat(image.getRGB(0, y - 4, 400, 1, null, 0, 400))
                .contains(Palette.curve(1).getRGB());
        assertThat(image.getRGB(0, y - 2, 400, 1, null, 0, 400))
                .contains(Palette.curve(0).getRGB());
        assertThat(plot.getRangeAxis().getRange().contains(2)).isTrue();
    }

    @Test
    void newtonsValuesAreNoEstimates() {
        assertThat(plotOf("minimize cos(x); x in [0, 4]; method newton")
                        .getLegendItems()
                        .get(0)
                        .getLabel())
                .isEqualTo("Value");
    }

    private static XYPlot plotOf(String text) {
        Job job = Problems.job(text);
        Trace trace = Pictures.traceOf(job);
        Figure figure = View.CONVERGENCE.of(job.problem(), trace, Viewpoint.WHOLE, FILM);
        draw(figure, trace.size());
        return figure.chart().getXYPlot();
    }
}
