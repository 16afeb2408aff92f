package talweg.formula;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import talweg.formula.Token.Kind;

/** Cuts text into tokens on demand, and joins a line to the next where it is plainly unfinished. Pasted LaTeX is left to
 * {@code LatexScanner}. */
public final class Lexer {
    /** Each takes some hundred bytes on its way to a formula. */
    public static final int MOST_TOKENS = 500_000;

    private static final int LONGEST_NAME = 100;
    private static final String SIGNS = "+-*/^()[]{},|=<>√∞;:.∀";
    /** The commonest signs, which have one spelling and start no longer sign. */
    private static final String LONE_SIGNS = "+-/^()[],";

    private static final String QUOTES = "\"“”„";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final List<String> LONG_SIGNS = List.of("**", "<=", ">=", "==", ":=", "..", "...", "_{");
    private static final Map<String, String> PLAIN_SIGNS = Map.ofEntries(
            Map.entry("**", "^"),
            Map.entry("==", "="),
            Map.entry(":=", "="),
            Map.entry("...", ".."),
            Map.entry("（", "("),
            Map.entry("）", ")"),
            Map.entry("，", ","),
            Map.entry("：", ":"),
            Map.entry("?", "."),
            Map.entry("≦", "<="),
            Map.entry("≧", ">="),
            Map.entry("−", "-"),
            Map.entry("–", "-"),
            Map.entry("·", "*"),
            Map.entry("⋅", "*"),
            Map.entry("∗", "*"),
            Map.entry("×", "*"),
            Map.entry("÷", "/"),
            Map.entry("≤", "<="),
            Map.entry("⩽", "<="),
            Map.entry("≥", ">="),
            Map.entry("⩾", ">="),
            Map.entry("…", ".."));
    private static final Set<String> CONTINUING = Set.of("+", "-", "*", "/", "^", ",", "=", "<=", ">=", "<", ">", "..");

    /** No statement starts with one of these, so a line that does goes on with the one before. */
    private static final Pattern LEADING_OPERATOR =
            Pattern.compile("\\h*+(?!\\*\\*\\p{L}[^*\\n]*+\\*\\*)[*/^=<>≤≥×·⋅]");

    /** The marks around Markdown's bold heading, as in **Constraints:**. */
    private static final Pattern BOLD_HEADING = Pattern.compile("(?m)^\\*\\*(?=\\p{L}[^*\\n]*:\\*\\*)|(?<=:)\\*\\*");

    private static final Pattern SUBJECT_TO = Pattern.compile("(?i)s\\. ?t(?:\\.|\\b)");

    private static final Set<String> OPENING = Set.of("(", "[", "{", "_{", "|(");

    private final String text;
    private final LatexScanner latex;
    private int offset;
    private int line = 1;
    private int lineStart;
    private int openBrackets;
    private int count;

    private Token previous = new Token(Kind.END_OF_LINE, "", Span.START);
    private @Nullable Token ahead;

    /** Turns a place in the text into the place that tokens and faults report. */
    private final UnaryOperator<Span> placing;

    /** The token that was scanned last, at its place in the text. */
    private Token scanned = previous;

    public Lexer(String text) {
        this(text, new LatexScanner(text, true), UnaryOperator.identity());
    }

    /** Reads a translation, whose words are already parted, and reports places in its original. */
    public Lexer(String text, UnaryOperator<Span> placing) {
        this(text, new LatexScanner(text, false), placing);
    }

    private Lexer(String text, LatexScanner latex, UnaryOperator<Span> placing) {
        this.text = text;
        this.latex = latex;
        this.placing = placing;
    }

    /** A lexer at the same place, for looking ahead. */
    public Lexer fork() {
        var copy = new Lexer(text, latex, placing);
        copy.offset = offset;
        copy.line = line;
        copy.lineStart = lineStart;
        copy.openBrackets = openBrackets;
        copy.count = count;
        copy.previous = previous;
        copy.scanned = scanned;
        copy.ahead = ahead;
        return copy;
    }

    public Token peek() {
        if (ahead == null) {
            try {
                ahead = placed(scan());
            } catch (InputException fault) {
                throw new InputException(placing.apply(fault.span()), fault.getMessage());
            }
            if (++count > MOST_TOKENS) {
                throw ahead.error("a problem may have at most " + MOST_TOKENS + " numbers, names and signs");
            }
        }
        return ahead;
    }

    public Token next() {
        previous = peek();
        ahead = null;
        return previous;
    }

    /** The token that was taken last. */
    public Token previous() {
        return previous;
    }

    /** Takes the next token if it is the given sign or keyword. */
    public boolean accept(String signOrKeyword) {
        boolean found = peek().is(signOrKeyword);
        if (found) {
            next();
        }
        return found;
    }

    /** Takes the given sign or keyword; {@code example} shows the right form if it is missing. */
    public void expect(String signOrKeyword, String example) {
        if (!accept(signOrKeyword)) {
            throw peek().error("expected '" + signOrKeyword + "' but found " + peek().describe() + "; write it like "
                    + example);
        }
    }

    /** The text from the last token taken to the end of the line or a comment. Call it without peeking first. */
    public Token restOfLine() {
        skipSpaces();
        int start = offset;
        while (offset < text.length() && !atLineEnd() && at(offset) != '#') {
            offset++;
        }
        while (offset > start && isSpace(at(offset - 1))) {
            offset--;
        }
        previous = placed(token(Kind.TEXT, text.substring(start, offset), start));
        return previous;
    }

    /** The lines that follow an end of line, up to one that holds only the given word. Call it without peeking first. */
    public Optional<Token> linesUntil(String word) {
        Matcher end = Pattern.compile("(?im)^\\h*" + word + "\\h*(#.*)?$").matcher(text);
        if (!end.find(offset)) {
            return Optional.empty();
        }
        String lines = text.substring(offset, end.start());
        var block = new Token(Kind.TEXT, lines, new Span(offset, end.start(), line, 1));
        line += (int) lines.lines().count();
        lineStart = end.start();
        offset = end.end();
        previous = placed(token(Kind.TEXT, word, lineStart));
        return Optional.of(block);
    }

    /** The present line, through the token that was scanned last. */
    String lineSoFar() {
        return text.substring(lineStart, offset);
    }

    private Token placed(Token token) {
        scanned = token;
        return new Token(token.kind(), token.text(), placing.apply(token.span()));
    }

    private Token scan() {
        while (true) {
            skipBlanks();
            if (at(offset) == '#' || text.startsWith("```", offset)) {
                skipComment();
            }
            if (offset >= text.length()) {
                return endMark(Kind.END_OF_TEXT);
            }
            if (!atLineEnd()) {
                return scanWithinLine();
            }
            offset += text.startsWith("\r\n", offset) ? 2 : 1;
            line++;
            lineStart = offset;
            if (openBrackets == 0
                    && !(previous.kind() == Kind.SYMBOL && CONTINUING.contains(previous.text()))
                    && !matcherHere(LEADING_OPERATOR).lookingAt()) {
                return endMark(Kind.END_OF_LINE);
            }
        }
    }

    /** An end stands right behind the last token, which is where the user must go on typing. */
    private Token endMark(Kind kind) {
        Span last = scanned.span();
        return new Token(
                kind, "", new Span(last.end(), last.end(), last.line(), last.column() + last.end() - last.start()));
    }

    private Token scanWithinLine() {
        int start = offset;
        int c = text.codePointAt(offset);
        if (isDigit(c) || (c == '.' && isDigit(at(offset + 1)))) {
            return scanNumber();
        }
        if (c == 'π' || c == '∈') {
            offset++;
            return token(Kind.NAME, c == 'π' ? "pi" : "in", start);
        }
        if (at(offset + 1) == '.') {
            Matcher abbreviation = matcherHere(SUBJECT_TO);
            if (abbreviation.lookingAt()) {
                offset = abbreviation.end();
                return token(Kind.SYMBOL, "s.t.", start);
            }
        }
        if (QUOTES.indexOf(c) >= 0 && previous.is("table")) {
            return scanQuoted();
        }
        if (c == '\\') {
            return scanCommand();
        }
        if (Character.isLetter(c)) {
            return scanName();
        }
        if (c == '⁻' || SUPERSCRIPTS.indexOf(c) >= 0) {
            return scanSuperscript();
        }
        return scanSign();
    }

    private Token scanQuoted() {
        int start = offset++;
        while (QUOTES.indexOf(at(offset)) < 0) {
            if (offset >= text.length() || atLineEnd()) {
                throw token(Kind.TEXT, "", start).error("this quotation mark is never closed");
            }
            offset++;
        }
        offset++;
        return token(Kind.TEXT, text.substring(start + 1, offset - 1), start);
    }

    private Token scanNumber() {
        int start = offset;
        skipDigits();
        if (at(offset) == '.' && at(offset + 1) != '.') {
            offset++;
            skipDigits();
        }
        if (at(offset) == 'e' || at(offset) == 'E') {
            int digits = offset + ("+-−".indexOf(at(offset + 1)) >= 0 ? 2 : 1);
            if (isDigit(at(digits))) {
                offset = digits;
                skipDigits();
            }
        }
        Token number = token(Kind.NUMBER, text.substring(start, offset).replace('−', '-'), start);
        if (at(start) == '.' && scanned.kind() == Kind.NAME && scanned.span().end() == start) {
            throw number.error("a name cannot have a decimal point; to multiply, write '*' before the number");
        }
        return number;
    }

    private Token scanName() {
        int start = offset;
        while (offset < text.length() && isNamePart(text.codePointAt(offset)) && !text.startsWith("_{", offset)) {
            offset += Character.charCount(text.codePointAt(offset));
        }
        if (latex.isProductOfLetters(text.substring(start, offset), lineStart)) {
            offset = start + 1;
        }
        return subscripted(token(Kind.NAME, text.substring(start, offset), start));
    }

    private Token scanCommand() {
        int start = offset;
        Token command = latex.command(token(Kind.TEXT, "", start).span());
        offset = command.span().end();
        return command.kind() == Kind.NAME ? subscripted(command) : counted(command);
    }

    /** The name with a plain subscript that follows it, as in x_{1}. */
    private Token subscripted(Token name) {
        Token whole = latex.withSubscript(name);
        offset = whole.span().end();
        if (whole.text().length() > LONGEST_NAME) {
            throw name.error("a name may have at most " + LONGEST_NAME + " letters");
        }
        return new Token(Kind.NAME, plainName(whole.text()), whole.span());
    }

    /** One spelling for {@code x_3}, {@code x₃} and {@code x3}, and for the italic letters of pasted mathematics. */
    static String plainName(String written) {
        String name = isAscii(written) ? written : Normalizer.normalize(written, Normalizer.Form.NFKC);
        int underscore = name.lastIndexOf('_');
        boolean indexed = underscore > 0
                && underscore < name.length() - 1
                && !isDigit(name.charAt(underscore - 1))
                && name.substring(underscore + 1).chars().allMatch(Lexer::isDigit);
        return indexed ? name.substring(0, underscore) + name.substring(underscore + 1) : name;
    }

    private Token scanSuperscript() {
        int start = offset;
        var digits = new StringBuilder();
        if (at(offset) == '⁻') {
            digits.append('-');
            offset++;
        }
        int firstDigit = offset;
        while (SUPERSCRIPTS.indexOf(at(offset)) >= 0) {
            digits.append(SUPERSCRIPTS.indexOf(at(offset++)));
        }
        Token raised = token(Kind.SUPERSCRIPT, digits.toString(), start);
        if (offset == firstDigit) {
            throw raised.error("a raised minus needs raised digits after it; or write ^-1");
        }
        return raised;
    }

    private Token scanSign() {
        int start = offset;
        int lone = LONE_SIGNS.indexOf(at(offset));
        if (lone >= 0) {
            offset++;
            return counted(token(Kind.SYMBOL, LONE_SIGNS.substring(lone, lone + 1), start));
        }
        String written = Character.toString(text.codePointAt(offset));
        for (String sign : LONG_SIGNS) {
            written = text.startsWith(sign, offset) ? sign : written;
        }
        offset += written.length();
        Token sign = token(Kind.SYMBOL, PLAIN_SIGNS.getOrDefault(written, written), start);
        if (!LONG_SIGNS.contains(sign.text()) && !SIGNS.contains(sign.text())) {
            throw sign.error(unknownSign(written));
        }
        if (sign.is(".") && offset < text.length() && !isSpace(at(offset)) && !atLineEnd()) {
            throw sign.error("a decimal point needs a digit after it, and a full stop a space");
        }
        return counted(sign);
    }

    private Matcher matcherHere(Pattern pattern) {
        return pattern.matcher(text).region(offset, text.length());
    }

    private Token counted(Token sign) {
        if (OPENING.contains(sign.text())) {
            openBrackets++;
        } else if (sign.is(")") || sign.is("]") || sign.is("}")) {
            openBrackets = Math.max(0, openBrackets - 1);
        }
        return sign;
    }

    private static String unknownSign(String sign) {
        String hint = switch (sign) {
            case "≠", "!" -> "; there is no factorial and no 'not equal'";
            case "'", "ᵀ", "‖", "@" -> "; derivatives and matrix algebra are not read, so write the terms out";
            case "∑", "∏" -> "; write a series like sum(i = 1..3, x[i]^2)";
            case "%" -> "; a comment starts with #";

            default -> "";
        };
        int c = sign.codePointAt(0);
        String code = c > ' ' && c < 127 ? "" : String.format(Locale.ROOT, " (U+%04X)", c);
        return "the character " + (Character.isISOControl(c) ? code.strip() : "'" + sign + "'" + code)
                + " is not part of the language" + hint;
    }

    private Token token(Kind kind, String spelling, int start) {
        return new Token(kind, spelling, new Span(start, offset, line, start - lineStart + 1));
    }

    private void skipSpaces() {
        while (isSpace(at(offset))) {
            offset++;
        }
    }

    private void skipBlanks() {
        int before;
        do {
            skipSpaces();
            before = offset;
            boolean bold = text.startsWith("**", offset)
                    && matcherHere(BOLD_HEADING)
                            .useTransparentBounds(true)
                            .useAnchoringBounds(false)
                            .lookingAt();
            offset = bold ? offset + 2 : latex.endOfBlank(offset, previous);
        } while (offset > before);
    }

    private void skipComment() {
        while (offset < text.length() && !atLineEnd()) {
            offset++;
        }
    }

    private void skipDigits() {
        while (isDigit(at(offset))) {
            offset++;
        }
    }

    private boolean atLineEnd() {
        return at(offset) == '\n' || at(offset) == '\r';
    }

    private char at(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }

    private static boolean isSpace(char c) {
        return c < 128 ? c == ' ' || c == '\t' : Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    private static boolean isAscii(String word) {
        for (int k = 0; k < word.length(); k++) {
            if (word.charAt(k) >= 128) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isNamePart(int c) {
        return (Character.isLetter(c) && c != 'π') || isDigit(c) || c == '_' || (c >= '₀' && c <= '₉');
    }
}
