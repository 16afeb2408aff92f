package talweg.figure.convergence;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jfree.chart.JFreeChart;
import talweg.figure.Figure;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Axis;
import talweg.figure.chart.Chart;
import talweg.figure.chart.Colours;
import talweg.figure.chart.Palette;
import talweg.figure.chart.Ticks;
import talweg.figure.scene.SearchScene;
import talweg.interval.Interval;
import talweg.problem.Goal;
import talweg.search.Step.BoundsMoved;

/** The lower and upper bound against the number of evaluations, and their gap on a logarithmic scale. */
public final class ConvergenceFigure implements Figure {
    private final SearchScene scene;
    private final Colours colours;
    private final Axis evaluations;
    private final Axis values;
    private final Axis gapAxis;
    private final StepPlot plot;
    private final JFreeChart chart;

    public ConvergenceFigure(SearchScene scene) {
        this.scene = scene;
        colours = Colours.of(scene.medium);
        evaluations = new Axis("Evaluations", scene.medium).withWholeTicks(n -> String.format(Locale.ROOT, "%,.0f", n));
        values = new Axis("Bounds", scene.medium);
        gapAxis = new Axis("Gap", scene.medium).withWholeTicks(Ticks::powerOfTen);
        plot = new StepPlot(evaluations, values, /* marksEnds= */ true, scene.medium);
        plot.setRangeAxis(1, gapAxis);

        chart = new Chart(plot, scene.problem, scene::shows, scene.medium);
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public boolean adopt(Viewpoint viewpoint) {
        scene.viewpoint = viewpoint;
        return true;
    }

    @Override
    public void moveTo(int cursor) {
        scene.replay.moveTo(cursor);
        List<BoundsMoved> all = scene.replay.bounds();
        long spent = scene.replay.trace().evaluationsBy(scene.replay.cursor());
        boolean proved = !all.isEmpty() && all.get(all.size() - 1).proved();
        // A gap of zero has no logarithm, so it is shown a decade below the least of the others.
        double closed = all.stream()
                        .mapToDouble(move -> move.upper() - move.lower())
                        .filter(width -> width > 0 && width < Double.MAX_VALUE)
                        .min()
                        .orElse(1)
                / 10;
        boolean residual = scene.problem.goal() == Goal.SOLVE;
        // A method with no bound on the other side only reports the values that it meets.
        boolean oneSided = !proved
                && all.stream().allMatch(move -> Double.isInfinite(move.lower()) || Double.isInfinite(move.upper()));
        var upper = new StepLine(
                residual ? "Residual" : proved ? "Upper" : oneSided ? "Value" : "Upper estimate",
                colours.curve(1),
                Palette.stroke(0, 2),
                StepLine.sampled(all, spent, n -> n, BoundsMoved::upper));
        var lower = new StepLine(
                proved ? "Lower" : oneSided ? "Value" : "Lower estimate",
                colours.curve(0),
                Palette.stroke(1, 2),
                residual ? List.of() : StepLine.sampled(all, spent, n -> n, BoundsMoved::lower));
        var gap = new StepLine(
                residual ? "Residual, log scale" : "Gap",
                colours.quiet(),
                Palette.stroke(2, 1.6f),
                StepLine.sampled(
                        all, spent, n -> n, move -> Math.log10(Math.max(move.upper() - move.lower(), closed))));
        // Scripts may hide the line of values by either name of an estimate.
        Predicate<String> shows = label -> scene.shows(label)
                && (!label.equals("Value")
                        || scene.shows(upper.points().isEmpty() ? "Lower estimate" : "Upper estimate"));
        plot.show(List.of(upper, lower), List.of(gap), shows, whyEmpty());

        boolean empty = upper.points().isEmpty() && lower.points().isEmpty();

        evaluations.setVisible(!empty);
        values.setVisible(!empty);
        gapAxis.setVisible(!gap.points().isEmpty());
        gapAxis.setLabel(residual ? "Residual" : "Gap");
        values.setLabel(proved ? "Bounds" : "Value");
        evaluations.show(new Interval(0, Math.max(4, 1.03 * (double) spent)));
        values.show(Axis.padded(upper.values().hull(lower.values())));
        Interval decades = gap.points().isEmpty() ? Interval.ZERO : gap.values();
        gapAxis.show(new Interval(Math.floor(decades.lo()) - 0.15, Math.floor(decades.hi()) + 1.15));
    }

    private String whyEmpty() {
        Goal goal = scene.problem.goal();
        if (!goal.isOptimization() && !goal.isMeasure()) {
            return "This problem has no bounds to close in";
        }
        return scene.answer().isPresent()
                ? "The run ended without a finite bound"
                : "The bounds appear here during a run";
    }
}
