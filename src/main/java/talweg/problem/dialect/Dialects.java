package talweg.problem.dialect;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import talweg.formula.InputException;

/** Tells which language a text is in, by marks that our own has no use for, and translates it. */
public final class Dialects {
    static final String NO_MATRICES = "matrix algebra is not read; write the terms out, as in 2x1 + 3x2";
    static final String NO_LOOPS = "a loop is not read; write a series like sum(i = 1..10, x[i]^2)";
    static final String NO_CASES =
            "a definition by cases is not read; write it with min, max or abs, or solve each case by itself";

    private static final Pattern FREE_TEXT =
            Pattern.compile("(?im)#.*|```.*|^[\\h\\p{Cf}]*+(?:title|set|method|view)\\b.*");
    private static final Pattern TABLE = Pattern.compile("(?im)^[\\h\\p{Cf}]*+m(?:in|ax)(?:imi[sz]e)?\\h++table\\b");
    private static final Pattern LATEX_COMMAND = Pattern.compile("\\\\[a-zA-Z]{2}|[\\^_]\\{");

    /** In characters: code shows its marks early, and to search a very long text for all of them takes seconds. */
    private static final int SURVEYED = 200_000;

    /** A language that is not read, its mark, and the way to write such a problem here. */
    private record Foreign(String mark, String advice) {}

    private static final List<Foreign> FOREIGN = List.of(
            new Foreign(
                    "\\A\\s*+=(?=.{0,200}[A-Z(])",
                    "an Excel formula is not read; drop the = and name the cells, as in: minimize x^2 + y^2. Excel's -A1^2 is (-x)^2 here"),
            new Foreign(
                    "^\\h*+(?:var|param)\\h++\\w++[^\\n;]{0,200};",
                    "an AMPL model is not read; write 'x in [0, 1]' for a var, 'let a = 2' for a param, and 'minimize …' without a name"),
            new Foreign(
                    "@(?:variable|objective|NLobjective)\\(",
                    "a JuMP model is not read; write 'minimize …', 'subject to …' and 'x in [0, 1]'"),
            new Foreign("<-\\h*+function\\b", "R code is not read; write the function like f(x, y) = x^2 + y^2"),
            new Foreign(
                    "\\b(?:double|float)\\h++\\w++\\h*+\\(",
                    "C or Java code is not read; write the function like f(x, y) = x^2 + y^2"),
            new Foreign("^\\h*+(?:for|while)\\h++\\w++\\h*+(?:in\\h++range|=\\h*+\\w++\\h*+:)", NO_LOOPS));

    private Dialects() {}

    /** The translation of a text that is in another language. */
    public static Optional<Translation> translate(String text) {
        return translate(text, "");
    }

    /** The same for a text that is to stand among others, whose names it may use. */
    public static Optional<Translation> translate(String text, String surroundings) {
        return PlainText.is(text) ? Optional.empty() : translateIfMarked(text, surroundings);
    }

    static Optional<Translation> translateIfMarked(String text, String surroundings) {
        if (TABLE.matcher(text).find()) {
            return Optional.empty();
        }
        String code = FREE_TEXT.matcher(opening(text)).replaceAll("");
        Optional<Function<Original, CodeParser>> parser = PythonParser.MARK
                        .matcher(code)
                        .find()
                ? Optional.of(PythonParser::new)
                : MathematicaParser.MARK.matcher(code).find() ? Optional.of(MathematicaParser::new) : Optional.empty();
        if (parser.isEmpty()
                && !LATEX_COMMAND.matcher(code.replaceAll("%.*", "")).find()
                && MatlabParser.recognises(code)) {
            parser = Optional.of(MatlabParser::new);
        }
        if (parser.isPresent()) {
            return Optional.of(CodeReader.translate(parser.get().apply(new Original(text)), surroundings));
        }
        return LatexPieces.MARK.matcher(code).find()
                        || (text.length() > SURVEYED
                                && LatexPieces.MARK.matcher(text).find())
                ? Optional.of(LatexDialect.translate(new Original(text), surroundings))
                : Optional.empty();
    }

    private static String opening(String text) {
        return text.substring(0, Math.min(text.length(), SURVEYED));
    }

    /** A refusal that names the language, if the faulty text is in one that is not read; otherwise the fault itself. */
    public static InputException explain(String text, InputException fault) {
        for (Foreign foreign : FOREIGN) {
            Matcher mark = Pattern.compile(foreign.mark(), Pattern.MULTILINE).matcher(opening(text));
            if (mark.find()) {
                return new Original(text)
                        .error(mark.end() - mark.group().stripLeading().length(), mark.end(), foreign.advice());
            }
        }
        return fault;
    }
}
