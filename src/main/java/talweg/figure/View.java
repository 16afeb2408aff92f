package talweg.figure;

import talweg.problem.Problem;
import talweg.search.Trace;

/** The kinds of figure. */
public enum View {
    SEARCH("Search"),
    CONVERGENCE("Bounds");

    private final String title;

    View(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public Figure of(Problem problem, Trace trace, Viewpoint viewpoint, Medium medium) {
        return switch (this) {
            case SEARCH -> new SearchFigure(problem, trace, viewpoint, medium);
            case CONVERGENCE -> new ConvergenceFigure(problem, trace, medium);
        };
    }
}
