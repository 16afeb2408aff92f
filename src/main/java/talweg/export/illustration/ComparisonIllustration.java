package talweg.export.illustration;

import java.util.Optional;
import java.util.stream.Collectors;
import talweg.export.Export;
import talweg.export.Page;
import talweg.export.carried.CarriedText;
import talweg.export.latex.Caption;
import talweg.export.latex.TableLatex;
import talweg.figure.Comparison;
import talweg.figure.Viewpoint;
import talweg.figure.compare.ComparisonPanels;
import talweg.figure.compare.ResultColumn;
import talweg.figure.saved.ViewText;

/** The searches of a comparison after so many evaluations each, over their values and bounds. */
public record ComparisonIllustration(String text, Comparison comparison, int evaluations, Viewpoint viewpoint)
        implements Illustration {
    /** Its entries have the letters of the figure's panels. */
    public static String latexTable(Comparison comparison) {
        return TableLatex.of(ResultColumn.headings(), ResultColumn.rows(ComparisonPanels.withLetters(comparison)));
    }

    @Override
    public Export on(Page page) {
        return new Export(
                comparison.problem().title(),
                medium -> comparison.searches(viewpoint, true, medium),
                evaluations,
                page);
    }

    @Override
    public boolean hasPanels() {
        return true;
    }

    @Override
    public Optional<Caption> caption() {
        return Optional.of(Caption.of(ComparisonPanels.withLetters(comparison), evaluations));
    }

    /** The language has no words for entries, so they stand in comments. */
    @Override
    public String carriedText() {
        String entries = comparison.entrants().stream()
                .map(entrant -> "# Compared: " + entrant.name().replaceAll("\\R", " ") + "\n")
                .collect(Collectors.joining());
        String bare = ViewText.without(text).stripTrailing() + "\n";
        return ViewText.with(
                CarriedText.of(bare, comparison.problem()) + entries,
                comparison.problem(),
                Optional.empty(),
                viewpoint);
    }
}
