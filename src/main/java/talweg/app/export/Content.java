package talweg.app.export;

import java.util.Optional;
import java.util.stream.Stream;
import talweg.export.Format;
import talweg.figure.View;

/** What can be exported. */
enum Content {
    SEARCH("The search", View.SEARCH),
    SURFACE("The 3D view", View.SURFACE),
    CONVERGENCE("The bounds", View.CONVERGENCE),
    WHY("The picture of why", View.WHY),
    TREE("The tree of boxes", View.TREE),
    COMPARISON("The comparison", ""),
    COMPARISON_LATEX("Its table, as LaTeX", "-comparison-table.tex"),
    COMPARISON_CSV("Its table, as CSV", "-comparison.csv"),
    PROBLEM_LATEX("The problem, as LaTeX", "-problem.tex"),
    RESULT_LATEX("The result, as LaTeX", "-result.tex"),
    TABLE_LATEX("The table, as LaTeX", "-table.tex"),
    TABLE("The table, as CSV", "-table.csv"),
    STEPS("The steps, as CSV", "-steps.csv"),
    REPORT("A report, as HTML", ".html");

    /** Present for a figure of one search. */
    final Optional<View> view;

    private final String words;

    /** Of its file's name; empty for a figure, whose format gives it. */
    private final String ending;

    Content(String words, View view) {
        this.words = words;
        this.view = Optional.of(view);
        ending = "";
    }

    Content(String words, String ending) {
        this.words = words;
        this.ending = ending;
        view = Optional.empty();
    }

    static Content of(View view) {
        return Stream.of(values())
                .filter(content -> content.view.equals(Optional.of(view)))
                .findFirst()
                .orElseThrow();
    }

    boolean isFigure() {
        return ending.isEmpty();
    }

    boolean isLatex() {
        return ending.endsWith(".tex");
    }

    boolean isOfComparison() {
        return this == COMPARISON || this == COMPARISON_LATEX || this == COMPARISON_CSV;
    }

    String ending(Format format) {
        return isFigure() ? format.extension() : ending;
    }

    @Override
    public String toString() {
        return words;
    }
}
