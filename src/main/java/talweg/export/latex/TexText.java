package talweg.export.latex;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import talweg.text.Texts;

/** Writes any text so that LaTeX shows it and never obeys it. All of the user's text must pass through here. */
public final class TexText {
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵀᵏ";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ᵢⱼₖₘₙ";

    /** A run of indices, or one character with its accents. */
    private static final Pattern PIECE =
            Pattern.compile("[" + RAISED + "]+|[" + LOWERED + "]+|.\\p{M}*+", Pattern.DOTALL);

    private static final int MOST_ACCENTS = 3;

    private TexText() {}

    /** What pdfLaTeX has no letters for comes out as code points there, and as itself in XeLaTeX and LuaLaTeX. */
    public static String of(String text) {
        return of(text, foreign -> "\\ifdefined\\Umathchar{}" + foreign + "\\else{}" + codePoints(foreign) + "\\fi{}");
    }

    /** {@code foreign} writes each run of characters that LaTeX has no letters for. Such a run holds no ASCII. */
    public static String of(String text, UnaryOperator<String> foreign) {
        String line = Texts.printable(text)
                .replaceAll("[\\h\\v]", " ")
                .replaceAll("[\\p{Cf}\\uFE00-\\uFE0F]", "")
                .replaceAll("(?<![^ (])\"(?=\\S)", "“")
                .replaceAll("(?<![^ (\\[])-(?=[0-9])", "−");
        var latex = new StringBuilder();
        var unknown = new StringBuilder();
        for (Matcher pieces = PIECE.matcher(line); pieces.find(); ) {
            Optional<String> spelling = spelling(pieces.group());
            if (spelling.isEmpty()) {
                unknown.append(pieces.group());
                continue;
            }
            flush(unknown, foreign, latex);
            append(latex, spelling.get());
        }
        flush(unknown, foreign, latex);
        return latex.toString();
    }

    /** "[U+4E2D]" for each character. */
    public static String codePoints(String text) {
        return text.codePoints()
                .mapToObj(c -> String.format(Locale.ROOT, "{[U+%04X]}", c))
                .collect(Collectors.joining("\\allowbreak"));
    }

    private static void flush(StringBuilder unknown, UnaryOperator<String> foreign, StringBuilder latex) {
        if (!unknown.isEmpty()) {
            latex.append(foreign.apply(unknown.toString()));
            unknown.setLength(0);
        }
    }

    /** Keeps apart what TeX would join: two hyphens make a dash, and two dollars start a display. */
    private static void append(StringBuilder latex, String next) {
        char last = latex.isEmpty() ? ' ' : latex.charAt(latex.length() - 1);
        boolean joins = last == next.charAt(0) && "-',$".indexOf(last) >= 0;
        latex.append(joins ? "{}" : "").append(next);
    }

    private static Optional<String> spelling(String piece) {
        char first = piece.charAt(0);
        if (RAISED.indexOf(first) >= 0 || LOWERED.indexOf(first) >= 0) {
            String index = Symbols.compatible(piece).replaceAll("\\p{M}", "").replace('−', '-');
            return Optional.of("$" + (RAISED.indexOf(first) >= 0 ? "^{" : "_{") + index + "}$");
        }
        int[] parts =
                Normalizer.normalize(piece, Normalizer.Form.NFD).codePoints().toArray();
        Optional<String> composed = parts.length > 1 && piece.length() == 1 ? symbol(first) : Optional.empty();
        return composed.or(() -> letter(parts[0]).map(base -> accented(base, parts)));
    }

    private static Optional<String> letter(int character) {
        String plain = Symbols.compatible(Character.toString(character));
        return symbol(character)
                .or(() -> character < 128 ? Optional.of(plain) : Optional.empty())
                .or(() -> plain.matches("[!-~⁄]+") ? Optional.of(of(plain)) : Optional.empty());
    }

    private static Optional<String> symbol(int character) {
        return Symbols.text(character).or(() -> Symbols.math(character).map(math -> "$" + math + "$"));
    }

    /** Accents that TeX lacks are left out, and so are those on a symbol. */
    private static String accented(String base, int[] parts) {
        String latex = base;
        for (int k = 1; k < Math.min(parts.length, 1 + MOST_ACCENTS) && base.matches("[A-Za-z]"); k++) {
            String under = latex;
            latex = Symbols.accent(parts[k])
                    .map(accent ->
                            accent + "{" + (under.equals("i") && !accent.matches("\\\\[cd]") ? "\\i" : under) + "}")
                    .orElse(under);
        }
        return latex;
    }
}
