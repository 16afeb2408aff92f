package talweg.figure.chart.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import talweg.figure.chart.Formula;

/** Breaks a formula that is too wide before its outermost plus and minus signs, as a typesetter would. */
final class LongFormulas {
    /** A command or a single character. */
    private static final Pattern TOKEN = Pattern.compile("\\\\[a-zA-Z]+|\\\\.| [+-] |.", Pattern.DOTALL);

    private static final Set<String> OPENING = Set.of("{", "(", "[", "\\left", "\\begin");
    private static final Set<String> CLOSING = Set.of("}", ")", "]", "\\right", "\\end");

    /** In units of the size: the room before a term's sign, and some to spare. */
    private static final double BEFORE_A_SIGN = 0.6;

    private static final int MOST_TERMS = 24;

    private LongFormulas() {}

    /** The formula itself if it fits or cannot be broken. A part may still be too wide. */
    static List<Formula> broken(Formula formula, double width) {
        List<String> terms =
                formula.width() <= width ? List.of() : terms(formula.outline().latex());
        if (terms.size() < 2 || terms.size() > MOST_TERMS) {
            return List.of(formula);
        }
        Function<String, Optional<Formula>> set =
                latex -> Formula.of("{}" + latex).map(one -> one.at(formula.size()));
        List<Optional<Formula>> parts = Rows.filled(
                        terms,
                        term -> set.apply(term).map(Formula::width).orElse(width),
                        BEFORE_A_SIGN * formula.size(),
                        width)
                .stream()
                .map(row -> set.apply(String.join("", row)))
                .toList();
        return parts.contains(Optional.empty())
                ? List.of(formula)
                : parts.stream().flatMap(Optional::stream).toList();
    }

    /** Each but the first begins with its sign. */
    static List<String> terms(String latex) {
        List<String> terms = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (Matcher token = TOKEN.matcher(latex); token.find(); ) {
            depth += OPENING.contains(token.group()) ? 1 : CLOSING.contains(token.group()) ? -1 : 0;
            if (depth == 0 && token.group().matches(" [+-] ")) {
                terms.add(latex.substring(start, token.start()));
                start = token.start();
            }
        }
        terms.add(latex.substring(start));
        return terms;
    }
}
