package talweg.figure;

import java.util.List;
import talweg.figure.compare.ComparisonPanels;
import talweg.figure.compare.LinkedSearches;
import talweg.figure.convergence.RaceFigure;
import talweg.problem.Problem;
import talweg.search.Result;
import talweg.search.Trace;

/** Several finished runs on one problem. The cursor of its figures counts evaluations, which all methods have in common. */
public record Comparison(Problem problem, List<Entrant> entrants) {
    public record Entrant(String name, Trace trace, Result result) {}

    /** The evaluations of the longest run. */
    public int length() {
        return (int) Math.min(
                Integer.MAX_VALUE,
                entrants.stream()
                        .mapToLong(one -> one.trace().evaluationsBy(one.trace().size()))
                        .max()
                        .orElse(0));
    }

    /** The searches side by side, with linked axes; if asked for, over the {@link #race}. In a file they are lettered, and share a legend. */
    public Figure searches(Viewpoint viewpoint, boolean withRace, Medium medium) {
        return medium.live() && !withRace
                ? new LinkedSearches(this, viewpoint, medium)
                : ComparisonPanels.of(this, viewpoint, withRace, medium);
    }

    /** Every run's bounds against its evaluations. */
    public Figure race(Viewpoint viewpoint, Medium medium) {
        return new RaceFigure(this, viewpoint, medium);
    }
}
