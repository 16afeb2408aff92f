package talweg.formula;

/** A stretch of source text: the offsets [start, end), and the line and column (from 1) where it starts. */
public record Span(int start, int end, int line, int column) {
    /** For faults of a text as a whole. */
    public static final Span START = new Span(0, 0, 1, 1);

    public Span through(Span last) {
        return new Span(start, last.end, line, column);
    }
}
