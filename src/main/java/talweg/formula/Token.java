package talweg.formula;

/** A word, number or sign of the language. Its text is the plain spelling: {@code x₃} is {@code x3}, ≤ is {@code <=}. */
public record Token(Kind kind, String text, Span span) {
    public enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        /** A function or a construction of LaTeX, without its backslash. */
        COMMAND,
        /** A raised integer, as in x². */
        SUPERSCRIPT,
        /** Free text, such as a title. */
        TEXT,
        END_OF_LINE,
        END_OF_TEXT
    }

    /** A part of one line of free text. */
    public static Token within(String line, int start, int end) {
        return new Token(Kind.TEXT, line.substring(start, end).strip(), new Span(start, end, 1, start + 1));
    }

    /** Whether this is the given sign or, in any letter case, the given keyword. */
    public boolean is(String signOrKeyword) {
        return text.length() == signOrKeyword.length()
                && (kind == Kind.NAME
                        ? text.equalsIgnoreCase(signOrKeyword)
                        : kind == Kind.SYMBOL && text.equals(signOrKeyword));
    }

    public boolean endsStatement() {
        return kind == Kind.END_OF_LINE || kind == Kind.END_OF_TEXT;
    }

    /** How a message refers to this token. */
    public String describe() {
        return endsStatement() ? "the end of the line" : "'" + text + "'";
    }

    public InputException error(String message) {
        return new InputException(span, message);
    }
}
