package talweg.export.latex;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import talweg.formula.InputException;
import talweg.problem.statement.StatementParser;
import talweg.problem.statement.StatementTypesetter;
import talweg.search.Result;
import talweg.search.Summary;

/** A result as a list in which what is proved stands apart from what is only found. */
public final class ResultLatex {
    private static final Pattern BINDING = Pattern.compile("(.*)(, with (?:multiplier|no definite).*)");

    private ResultLatex() {}

    public static String of(Result result) {
        Summary summary = Summary.compact(result);
        var prose = new Prose(result.job().problem().names());
        List<String> verdict = Stream.concat(Stream.of(summary.headline() + "."), summary.answer().stream())
                .toList();
        return Prose.wrapped(
                "\\begin{description}\\raggedright\\setlength{\\itemsep}{0.5ex}\\setlength{\\parskip}{0pt}\n"
                        + item("Result", verdict, prose::of)
                        + item("Ranges", summary.free().stream().toList(), prose::of)
                        + item("Proved", summary.proved(), prose::of)
                        + item("Found", summary.found(), prose::of)
                        + item("Binding, as found", summary.binding(), line -> binding(line, prose))
                        + item("Notes", summary.notes(), prose::of)
                        + item("Cost", List.of(summary.cost()), prose::of)
                        + "\\end{description}\n");
    }

    private static String item(String heading, List<String> lines, UnaryOperator<String> latex) {
        List<String> set = lines.stream()
                .map(line -> latex.apply(Prose.shortened(line.strip())))
                .toList();
        return lines.isEmpty() ? "" : "\\item[" + heading + ":] " + String.join("\\par\n", set) + "\n";
    }

    private static String binding(String line, Prose prose) {
        Matcher parts = BINDING.matcher(line);
        return Optional.of(parts)
                .filter(Matcher::matches)
                .flatMap(any -> formula(parts.group(1)))
                .map(formula -> "$" + formula + "$" + prose.of(parts.group(2)))
                .orElseGet(() -> prose.of(line));
    }

    /** Empty for a constraint that has been shortened to words. */
    private static Optional<String> formula(String constraint) {
        try {
            return StatementTypesetter.typeset(StatementParser.parse("subject to " + constraint)).constraints().stream()
                    .findFirst()
                    .flatMap(line -> TexFormula.of(line.replace("\\text{subject to}\\;\\;", ""), TexText::of));
        } catch (InputException notAFormula) {
            return Optional.empty();
        }
    }
}
