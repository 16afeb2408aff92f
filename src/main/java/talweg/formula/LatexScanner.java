package talweg.formula;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import talweg.formula.Token.Kind;

/** Finds where the pieces of pasted LaTeX end, for the {@link Lexer}. {@link LatexWords} knows what they mean. */
final class LatexScanner {
    /** Commands that are only spacing, sizing or the marks around a formula. */
    private static final Pattern BLANK = Pattern.compile(
            "\\$++(?=\\h*+(?:[#\\r\\n]|$))|\\\\[,;:! ()\\[\\]]|\\\\(?:q?quad|displaystyle|textstyle|limits|[bB]igg?[lr]?)(?![a-zA-Z])|\\\\(?:left|right)(?=\\h*(?:[(\\])]|\\\\[{}]))");

    /** Its first group is a name set upright; its second any other command. */
    private static final Pattern COMMAND = Pattern.compile(
            "\\\\(?:operatorname|mathrm|mathit|text)\\h*\\{\\h*([a-zA-Z][a-zA-Z0-9]*)\\h*}|\\\\((?:left|right)\\h*(?:[|\\[]|\\\\[lr]?vert)|[a-zA-Z]+|.?)");

    private static final Pattern SUBSCRIPT = Pattern.compile("_\\{\\h*([a-zA-Z0-9]+)\\h*}|_([a-zA-Z0-9])");

    private static final Pattern FEW_LETTERS = Pattern.compile("(?i)(?!(?:pi|to|inf)$)[a-z]{2,3}(_[a-z0-9])?");

    private final String text;

    /** The start of the line that was last looked at for LaTeX, and whether it has any. */
    private int checkedLine = -1;

    private boolean lineIsLatex;
    private @Nullable Set<String> wholeNames;

    private final boolean partsLetters;
    private final boolean mayHaveLatex;

    LatexScanner(String text, boolean partsLetters) {
        this.partsLetters = partsLetters;
        this.text = text;
        mayHaveLatex = LatexWords.mayBeIn(text);
    }

    /** The offset after the spacing or the dollar sign at an offset; the same offset if there is none. */
    int endOfBlank(int offset, Token previous) {
        boolean dollar = text.startsWith("$", offset);
        if (!dollar && !text.startsWith("\\", offset)) {
            return offset;
        }
        Matcher blank = from(offset, BLANK);
        if (blank.lookingAt()) {
            return blank.end();
        }
        boolean opensFormula = previous.endsStatement() || Names.isKeyword(previous.text()) || previous.is("to");
        return dollar && opensFormula ? offset + 1 : offset;
    }

    /** The token for the command whose backslash stands at the start of a span. */
    Token command(Span place) {
        Matcher command = from(place.start(), COMMAND);
        Span span = endingAt(command.lookingAt() ? command.end() : place.start() + 1, place);
        boolean upright = command.group(1) != null;
        Token token = LatexWords.token(command.group(upright ? 1 : 2), upright, span);
        return token.kind() == Kind.COMMAND && token.text().equals("log") ? logarithm(span) : token;
    }

    /** The name with the subscript that follows it, if there is one of only letters and digits. */
    Token withSubscript(Token name) {
        if (!text.startsWith("_", name.span().end())) {
            return name;
        }
        Matcher subscript = from(name.span().end(), SUBSCRIPT);
        return subscript.lookingAt()
                ? new Token(
                        Kind.NAME,
                        name.text() + "_" + subscript.group(subscript.group(1) != null ? 1 : 2),
                        endingAt(subscript.end(), name.span()))
                : name;
    }

    /** Whether a word such as xy means x·y, as it does on a line of LaTeX unless the text has it as a name. */
    boolean isProductOfLetters(String word, int lineStart) {
        if (!partsLetters
                || !mayHaveLatex
                || !FEW_LETTERS.matcher(word).matches()
                || Names.isKeyword(word)
                || Names.isFunction(word)) {
            return false;
        }
        if (checkedLine != lineStart) {
            checkedLine = lineStart;
            int end = text.indexOf('\n', lineStart);
            lineIsLatex = LatexWords.isLatex(text.substring(lineStart, end < 0 ? text.length() : end));
        }
        if (!lineIsLatex) {
            return false;
        }
        if (wholeNames == null) {
            wholeNames = LatexWords.wholeNames(text);
        }
        return !wholeNames.contains(word.replaceFirst("_.", ""));
    }

    /** A logarithm must name its base: without one, Desmos means 10 and most papers mean e. */
    private Token logarithm(Span command) {
        Matcher base = from(command.end(), SUBSCRIPT);
        String written = base.lookingAt() ? base.group().replaceAll("[_{}\\h]", "") : "";
        if (!written.matches("10|2|e")) {
            throw new InputException(
                    command, "\\log needs the base 10, 2 or e; write \\ln, or \\log_{10} for the log of Desmos");
        }
        return new Token(Kind.COMMAND, written.equals("e") ? "ln" : "log" + written, endingAt(base.end(), command));
    }

    private Matcher from(int offset, Pattern pattern) {
        return pattern.matcher(text).region(offset, text.length());
    }

    private static Span endingAt(int end, Span start) {
        return new Span(start.start(), end, start.line(), start.column());
    }
}
