package talweg.figure.convergence;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import talweg.figure.Comparison;
import talweg.figure.Figure;
import talweg.figure.Medium;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Axis;
import talweg.figure.chart.Chart;
import talweg.figure.chart.Colours;
import talweg.figure.chart.Legend;
import talweg.figure.chart.Palette;
import talweg.figure.chart.Ticks;
import talweg.interval.Interval;
import talweg.problem.Goal;
import talweg.search.Replay;
import talweg.search.Step.BoundsMoved;

/** The values and bounds of several runs, against the logarithm of their evaluations. */
public final class RaceFigure implements Figure {
    private final Comparison comparison;
    private final Colours colours;
    private final List<Replay> replays;
    private final StepPlot plot;
    private final JFreeChart chart;
    private Viewpoint viewpoint;

    public RaceFigure(Comparison comparison, Viewpoint viewpoint, Medium medium) {
        this.comparison = comparison;
        this.viewpoint = viewpoint;
        colours = Colours.of(medium);
        replays = comparison.entrants().stream()
                .map(one -> new Replay(one.trace()))
                .toList();
        Axis evaluations = new Axis("Evaluations", medium).withWholeTicks(Ticks::powerOfTen);
        var values = new Axis("Value", medium);
        plot = new StepPlot(evaluations, values, /* marksEnds= */ false, medium);

        chart = new Chart(plot, comparison.problem(), label -> Legend.shows(this.viewpoint, label), medium);
        evaluations.show(new Interval(0, Math.max(1, 1.03 * Math.log10(comparison.length() + 1.0))));
        // The first bounds can be huge, so the axis is set by the best values and the last bounds.
        List<StepLine> lines = lines(Integer.MAX_VALUE);
        Interval extent = Interval.EMPTY;
        for (int k = 0; k < lines.size(); k++) {
            List<Point2D> points = lines.get(k).points();
            extent = extent.hull(
                    k % 2 == 0 || points.isEmpty()
                            ? lines.get(k).values()
                            : Interval.of(points.get(points.size() - 1).getY()));
        }
        Interval shown = Axis.showable(extent);
        values.show(Axis.showable(new Interval(shown.lo() - 0.3 * shown.width(), shown.hi() + 0.3 * shown.width())));
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public boolean adopt(Viewpoint other) {
        viewpoint = other;
        return true;
    }

    @Override
    public void moveTo(int cursor) {
        plot.show(lines(cursor), List.of(), label -> Legend.shows(viewpoint, label), "No values yet");
    }

    /** For each run its best value, and then its bound on the other side. */
    private List<StepLine> lines(int cursor) {
        boolean maximum = comparison.problem().goal() == Goal.MAXIMIZE;
        List<StepLine> lines = new ArrayList<>();
        for (int k = 0; k < replays.size(); k++) {
            Replay replay = replays.get(k);
            replay.moveTo(replay.trace().stepsWithin(cursor));
            long spent =
                    Math.min(cursor, replay.trace().evaluationsBy(replay.trace().size()));
            String name = comparison.entrants().get(k).name();
            lines.add(new StepLine(
                    name,
                    colours.curve(k),
                    Palette.stroke(k, 2.4f),
                    StepLine.sampled(
                            replay.bounds(),
                            spent,
                            RaceFigure::logarithm,
                            maximum ? BoundsMoved::lower : BoundsMoved::upper)));
            lines.add(new StepLine(
                    name + ", bound",
                    colours.curve(k),
                    Palette.stroke(k, 1),
                    StepLine.sampled(
                            replay.bounds(),
                            spent,
                            RaceFigure::logarithm,
                            maximum ? BoundsMoved::upper : BoundsMoved::lower)));
        }
        return lines;
    }

    private static double logarithm(double evaluations) {
        return Math.log10(Math.max(1, evaluations));
    }
}
