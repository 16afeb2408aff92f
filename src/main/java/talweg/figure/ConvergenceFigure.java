package talweg.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import talweg.formula.Decimals;
import talweg.interval.Interval;
import talweg.problem.Problem;
import talweg.search.Replay;
import talweg.search.Step.BoundsMoved;
import talweg.search.Trace;

/** The bounds closing in as the evaluations mount, and their gap on a logarithmic scale. */
final class ConvergenceFigure implements Figure {
    private static final int MOST_POINTS = 150;

    private final Replay replay;
    private final XYSeriesCollection bounds = new XYSeriesCollection();
    private final XYSeriesCollection gaps = new XYSeriesCollection();
    private final Axis evaluations =
            new Axis("Evaluations").withWholeTicks(n -> String.format(Locale.ROOT, "%,.0f", n));
    private final Axis values = new Axis("Bounds");
    private final Axis gapAxis =
            new Axis("Gap").withWholeTicks(power -> Ticks.typographic(Decimals.brief(Math.pow(10, power))));
    private final JFreeChart chart;
    private int boundsShown = -1;

    ConvergenceFigure(Problem problem, Trace trace, Medium medium) {
        replay = new Replay(trace);
        var plot =
                new XYPlot(bounds, evaluations, values, renderer(new BasicStroke(2), Palette.VERMILION, Palette.BLUE));
        plot.setRangeAxis(1, gapAxis);
        plot.setDataset(1, gaps);
        plot.mapDatasetToRangeAxis(1, 1);
        var dashes = new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);
        plot.setRenderer(1, renderer(dashes, Palette.QUIET_TEXT));
        plot.setBackgroundPaint(Palette.PAPER);
        plot.setOutlinePaint(Palette.TEXT);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(Palette.GRID);
        plot.setRangeGridlineStroke(new BasicStroke(0.8f));
        plot.setNoDataMessage(
                problem.equations().isEmpty() && problem.goal().hasObjective()
                        ? "The bounds appear here during a run"
                        : "Equations have no bounds to close in");
        plot.setNoDataMessageFont(Fonts.TEXT);
        plot.setNoDataMessagePaint(Palette.QUIET_TEXT);
        chart = Charts.around(plot);
        Charts.head(chart, problem, medium);
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public void moveTo(int cursor) {
        replay.moveTo(cursor);
        List<BoundsMoved> all = replay.bounds();
        if (all.size() == boundsShown) {
            return;
        }
        boundsShown = all.size();
        bounds.removeAllSeries();
        gaps.removeAllSeries();
        List.of(evaluations, values, gapAxis).forEach(axis -> axis.setVisible(!all.isEmpty()));
        if (!all.isEmpty()) {
            plot(all);
        }
    }

    private void plot(List<BoundsMoved> all) {
        BoundsMoved last = all.get(all.size() - 1);
        var upper = new XYSeries(last.proved() ? "Upper bound" : "Upper estimate", false);
        var lower = new XYSeries(last.proved() ? "Lower bound" : "Lower estimate", false);
        var gap = new XYSeries("Gap (right scale)", false);
        // A gap of zero has no logarithm, so it is shown a decade below the least of the others.
        double closed = all.stream()
                        .mapToDouble(move -> move.upper() - move.lower())
                        .filter(width -> width > 0 && width < Double.MAX_VALUE)
                        .min()
                        .orElse(1)
                / 10;
        int stride = 1 + all.size() / MOST_POINTS;
        for (int k = (all.size() - 1) % stride; k < all.size(); k += stride) {
            BoundsMoved move = all.get(k);
            add(upper, move, move.upper());
            add(lower, move, move.lower());
            add(gap, move, Math.log10(Math.max(move.upper() - move.lower(), closed)));
        }
        bounds.addSeries(upper);
        bounds.addSeries(lower);
        gaps.addSeries(gap);
        XYPlot plot = chart.getXYPlot();
        plot.getRenderer(0).setSeriesVisibleInLegend(0, !upper.isEmpty());
        plot.getRenderer(0).setSeriesVisibleInLegend(1, !lower.isEmpty());
        plot.getRenderer(1).setSeriesVisibleInLegend(0, !gap.isEmpty());
        gapAxis.setVisible(!gap.isEmpty());
        values.setLabel(last.proved() ? "Bounds" : "Value");
        evaluations.show(new Interval(0, Math.max(4, 1.03 * (double) last.evaluations())));
        values.show(Axis.padded(extent(upper, lower)));
        Interval decades = extent(gap);
        gapAxis.show(new Interval(Math.floor(decades.lo()) - 0.15, Math.floor(decades.hi()) + 1.15));
    }

    private static void add(XYSeries series, BoundsMoved move, double value) {
        if (Math.abs(value) < 1e300) {
            series.add((double) move.evaluations(), value, false);
        }
    }

    private static Interval extent(XYSeries... all) {
        Interval extent = Interval.EMPTY;
        for (XYSeries series : all) {
            extent = series.isEmpty() ? extent : extent.hull(new Interval(series.getMinY(), series.getMaxY()));
        }
        return extent.isEmpty() ? Interval.ZERO : extent;
    }

    private static XYStepRenderer renderer(BasicStroke stroke, Color... colours) {
        var renderer = new XYStepRenderer();
        for (int k = 0; k < colours.length; k++) {
            renderer.setSeriesPaint(k, colours[k]);
            renderer.setSeriesStroke(k, stroke);
        }
        return renderer;
    }
}
