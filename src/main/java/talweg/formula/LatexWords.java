package talweg.formula;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import talweg.formula.Token.Kind;

/** What the words of pasted LaTeX are in the language. */
final class LatexWords {
    private static final Pattern MARK = Pattern.compile("\\\\|[\\^_]\\{");
    private static final Pattern WORD = Pattern.compile("[a-zA-Z]+");
    private static final Pattern DEFINED = Pattern.compile("(?i)\\h*let\\h[^=]*=");
    private static final Set<String> CONSTRUCTIONS = Set.of("frac", "dfrac", "tfrac");
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("cdot", "*"),
            Map.entry("times", "*"),
            Map.entry("div", "/"),
            Map.entry("infty", "∞"),
            Map.entry("le", "<="),
            Map.entry("leq", "<="),
            Map.entry("leqslant", "<="),
            Map.entry("ge", ">="),
            Map.entry("geq", ">="),
            Map.entry("geqslant", ">="),
            Map.entry("left|", "|("),
            Map.entry("left\\vert", "|("),
            Map.entry("left\\lvert", "|("),
            Map.entry("lvert", "|("),
            Map.entry("right|", ")"),
            Map.entry("right\\vert", ")"),
            Map.entry("right\\rvert", ")"),
            Map.entry("rvert", ")"),
            Map.entry("left[", "["));

    private LatexWords() {}

    /** The token that a command stands for. */
    static Token token(String command, boolean upright, Span span) {
        String word = command.replaceAll("\\h", "");
        if (SIGNS.containsKey(word) && !upright) {
            return new Token(Kind.SYMBOL, SIGNS.get(word), span);
        }
        if (Names.isFunction(word)
                || CONSTRUCTIONS.contains(word)
                || (!upright && Composite.named(word).isPresent())) {
            return new Token(Kind.COMMAND, word.replaceFirst("^[dt]frac", "frac"), span);
        }
        Optional<String> name =
                upright || word.equals("pi") || word.equals("in") ? Optional.of(word) : Typesetter.greekLetter(word);
        return new Token(Kind.NAME, name.orElseThrow(() -> new InputException(span, unknown(word))), span);
    }

    /** False only if no line of the text is LaTeX. */
    static boolean mayBeIn(String text) {
        return MARK.matcher(text).find();
    }

    static boolean isLatex(String line) {
        return MARK.matcher(line.replaceFirst("(?s)#.*", "")).find();
    }

    /**
     * The names that stay whole on a line of LaTeX, where letters side by side are otherwise a product: those that the text
     * defines, or uses on a plain line.
     */
    static Set<String> wholeNames(String text) {
        return text.lines()
                .map(line -> line.replaceFirst("#.*", ""))
                .flatMap(line -> !isLatex(line)
                        ? Stream.of(line)
                        : DEFINED.matcher(line).results().limit(1).map(MatchResult::group))
                .flatMap(plain -> WORD.matcher(plain).results().map(MatchResult::group))
                .collect(Collectors.toSet());
    }

    private static String unknown(String word) {
        return word.equals("{") || word.equals("}")
                ? "braces that show are not understood; use round brackets, and put a restriction on a 'subject to' line"
                : "the LaTeX command \\" + word + " is not understood";
    }
}
