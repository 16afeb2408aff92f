package talweg.figure.scene;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import talweg.figure.Medium;
import talweg.figure.chart.Chart;
import talweg.figure.chart.Colours;
import talweg.figure.chart.Ticks;
import talweg.figure.chart.Typeface;
import talweg.figure.chart.WrappedTitle;
import talweg.formula.Decimals;
import talweg.interval.Interval;
import talweg.problem.Goal;
import talweg.problem.Problem;
import talweg.search.Optima;
import talweg.search.Replay;
import talweg.search.Status;
import talweg.search.Step;
import talweg.search.answer.Digits;

/** The line under a figure's heading: what is known of the answer so far, and which slice is shown. */
public final class Caption {
    private final SearchScene scene;
    private final Problem problem;
    private final Replay replay;
    private final WrappedTitle line;

    /** Adds itself to the chart, unless that has no heading or the problem no function. */
    public Caption(SearchScene scene, Chart chart) {
        this.scene = scene;
        problem = scene.problem;
        replay = scene.replay;
        Medium medium = scene.medium;
        line = new WrappedTitle(Typeface.TEXT, Colours.of(medium).quiet());
        if (problem.goal().hasObjective() && (medium.live() || medium.style().title() || medium.part())) {
            chart.addSubtitle(line);
        }
    }

    /** Describes the scene at its present step. A plan cuts the value axis, which a 3D view shows whole. */
    public void update(boolean cutsValueAxis) {
        List<String> remarks = new ArrayList<>();
        answer().ifPresent(remarks::add);
        if (scene.isProjected()) {
            remarks.add("Projection: the best of " + PlottedFunction.SLICES + " slices");
        }
        slice(cutsValueAxis).ifPresent(remarks::add);
        if (replay.trace().isThinnedBy(replay.cursor())) {
            remarks.add("Some minor steps are left out");
        }
        line.show(Ticks.typographic(String.join(WrappedTitle.SEPARATOR, remarks)));
    }

    private Optional<String> answer() {
        if (scene.answer().filter(answer -> answer.optima() == Optima.UNBOUNDED).isPresent()) {
            return Optional.of("The objective passes every bound");
        }
        if (scene.answer()
                .filter(answer -> answer.status() == Status.INFEASIBLE)
                .isPresent()) {
            return Optional.of(problem.goal() == Goal.SOLVE ? "There is no solution" : "There is no feasible point");
        }
        return replay.bounds().stream()
                .skip(Math.max(0, replay.bounds().size() - 1))
                .filter(Step.BoundsMoved::proved)
                .findFirst()
                .flatMap(last -> enclosure(last.lower(), last.upper()))
                .map(known -> "The " + problem.goal().answer() + known)
                .or(() -> replay.best()
                        .filter(best -> problem.goal() != Goal.SOLVE)
                        .map(best -> "Best value found: " + Decimals.brief(best.value())));
    }

    /** The largest double stands for "no bound", or for "nothing feasible is left", and is not a number to read. */
    static Optional<String> enclosure(double lower, double upper) {
        boolean hasLower = Math.abs(lower) < Double.MAX_VALUE;
        boolean hasUpper = Math.abs(upper) < Double.MAX_VALUE;
        if (hasLower && hasUpper) {
            return Optional.of(" lies in " + Digits.compact(new Interval(lower, upper)));
        }
        return hasLower
                ? Optional.of(" is at least " + Decimals.write(lower, 6, RoundingMode.FLOOR))
                : hasUpper ? Optional.of(" is at most " + Decimals.above(upper)) : Optional.empty();
    }

    private Optional<String> slice(boolean cutsValueAxis) {
        List<String> cuts = new ArrayList<>();
        if (!scene.isProjected() && problem.dimension() > 2) {
            cuts.add(scene.section().describe(problem));
        }
        if (cutsValueAxis && problem.dimension() > 1 && scene.valueAxis().isPresent()) {
            double level = scene.level();
            cuts.add("the level " + (Math.abs(level) < Double.MIN_NORMAL ? "0" : Decimals.rounded(level, 4)));
        }
        return cuts.isEmpty() ? Optional.empty() : Optional.of("Slice at " + String.join(" and ", cuts));
    }
}
