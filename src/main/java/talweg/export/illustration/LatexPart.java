package talweg.export.illustration;

import java.util.Optional;
import talweg.export.latex.ProblemLatex;
import talweg.export.latex.ResultLatex;
import talweg.export.latex.TableLatex;
import talweg.problem.Problem;
import talweg.search.Result;
import talweg.search.Trace;

/** What of a run can be had as LaTeX. */
public enum LatexPart {
    PROBLEM,
    RESULT,
    TABLE;

    /** Empty if there is no result yet, or no table within the first {@code cursor} steps. */
    public Optional<String> of(Problem problem, Optional<Result> result, Trace trace, int cursor) {
        return switch (this) {
            case PROBLEM -> Optional.of(ProblemLatex.of(problem));
            case RESULT -> result.map(ResultLatex::of);
            case TABLE -> TableLatex.of(problem, trace, cursor);
        };
    }
}
