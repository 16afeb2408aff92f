package talweg.export.latex;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import talweg.formula.Typesetter;

/** Talweg's own sentences as LaTeX: numbers, intervals, matrices and "x = 1" become formulas, and the rest is text. */
final class Prose {
    private static final String NUMBER = "[-−]?(?:[0-9]++(?:\\.[0-9]++)?+(?:e[-+]?[0-9]++)?+|inf)";
    private static final String ROW = "\\[" + NUMBER + "(?:, " + NUMBER + ")*+]";
    private static final String POINT = "\\(" + NUMBER + "(?:, " + NUMBER + ")*+\\)";
    private static final String MATRIX = "\\[" + ROW + "(?:, " + ROW + "){0,9}+]";

    private static final Pattern FORMULA =
            Pattern.compile("(?<![^ (])(?:(?<name>\\p{L}[\\p{L}0-9_]*+) (?<relation>[=≤≥]|in) )?"
                    + "(?<value>" + MATRIX + "|(?:" + NUMBER + " \\+ )?" + ROW + "|" + POINT + "|" + NUMBER + ")"
                    + "(?![\\p{L}0-9]|[.,][0-9])");

    /** A letter that stands alone, perhaps with an index, and is neither a word nor the s of seconds. */
    private static final Pattern LETTER = Pattern.compile("(?<=[ ‖|])[b-rt-zB-HJ-Z][0-9]*(?=[ ,.;:‖|′″]|$)");

    private static final int MOST_COLUMNS = 10;
    private static final int LONGEST_UNBROKEN = 16;
    private static final int LINE = 110;

    private final Set<String> variables;

    Prose(List<String> variables) {
        this.variables = Set.copyOf(variables);
    }

    String of(String sentence) {
        var latex = new StringBuilder();
        int done = 0;
        for (Matcher found = FORMULA.matcher(sentence); found.find(); done = found.end()) {
            String name = found.group("name");
            boolean named = name != null && (variables.contains(name) || name.matches("[A-Za-zα-ω]"));
            latex.append(words(sentence.substring(done, named ? found.start() : found.start("value"))));
            String value = found.group("value");
            if (named) {
                latex.append('$')
                        .append(name(name))
                        .append(relation(found.group("relation")))
                        .append(value(value))
                        .append('$');
            } else {
                latex.append(value.matches("[0-9.]+") ? value : "$" + value(value) + "$");
            }
        }
        return latex.append(words(sentence.substring(done))).toString();
    }

    private static String words(String text) {
        var latex = new StringBuilder();
        int done = 0;
        for (Matcher letters = LETTER.matcher(text); letters.find(); done = letters.end()) {
            latex.append(TexText.of(text.substring(done, letters.start())))
                    .append('$')
                    .append(name(letters.group()))
                    .append('$');
        }
        return latex.append(TexText.of(text.substring(done))).toString();
    }

    /** A point in very many variables is cut after a whole coordinate. */
    static String shortened(String sentence) {
        return sentence.replaceFirst("^(.{1500}.*?), (?=\\p{L}\\S* (=|in) |[-0-9][^\\]]*$).*", "$1, …");
    }

    /** A variable's name, for use within a formula. */
    private static String name(String name) {
        return TexFormula.of(Typesetter.name(name), TexText::of).orElseGet(() -> "\\text{" + TexText.of(name) + "}");
    }

    /** Breaks the source's lines at spaces, which changes nothing of what is printed. */
    static String wrapped(String latex) {
        return latex.replaceAll("(?m)(?=.{" + LINE + "})(.{1," + LINE + "}) (?=\\S)", "$1\n");
    }

    private static String relation(String word) {
        return switch (word) {
            case "in" -> " \\in ";
            case "≤" -> " \\le ";
            case "≥" -> " \\ge ";
            default -> " = ";
        };
    }

    private static String value(String text) {
        String numbers = Pattern.compile(NUMBER)
                .matcher(text)
                .replaceAll(number -> Matcher.quoteReplacement(
                        Typesetter.decimal(number.group().replace('−', '-'))));
        if (text.startsWith("[[")) {
            List<List<String>> rows = Stream.of(
                            numbers.substring(2, numbers.length() - 2).split("], \\["))
                    .map(row -> List.of(row.split(", ")))
                    .toList();
            if (rows.get(0).size() <= MOST_COLUMNS) {
                return Typesetter.matrix(rows);
            }
        }
        // TeX breaks no formula at a comma by itself, and a column is narrow.
        return text.length() > LONGEST_UNBROKEN ? numbers.replace(", ", ",\\penalty900 ") : numbers;
    }
}
