package talweg.problem.statement;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import talweg.formula.Lexer;
import talweg.formula.Names;
import talweg.formula.Token;
import talweg.formula.Token.Kind;

/** Tells what only lays a text out from what it says: lines that run on, labels, and the marks of lists. */
final class Layout {
    private static final Pattern CHANGES_THE_PROBLEM = Pattern.compile(
            "(?i).*(?:integ|binary|negativ|positiv|relax).*|whole|dual|branch|cutting|gomory|m?il?pp?|minlp");

    private static final int MOST_WORDS_IN_A_LABEL = 3;

    private final Words words;
    private final Lexer tokens;
    private final Consumer<String> notes;
    private int lastItem;

    Layout(Words words, Consumer<String> notes) {
        this.words = words;
        this.tokens = words.tokens();
        this.notes = notes;
    }

    /**
     * Moves on to the next line if it starts with + or - and goes on with the formula.
     *
     * @param unfinished whether a relation is still to come; otherwise one marks the next line as a statement of its own
     */
    boolean joinsLine(boolean unfinished) {
        if (tokens.peek().kind() != Kind.END_OF_LINE
                || !(words.second().is("+") || words.second().is("-"))) {
            return false;
        }
        var ahead = new Words(tokens.fork(), words.vocabulary());
        ahead.tokens().next();
        int depth = 0;
        while (!unfinished
                && !ahead.tokens().peek().endsStatement()
                && !ahead.seesConnective()
                && !(depth == 0 && ahead.sees("subject", ",", ";"))) {
            Token token = ahead.tokens().next();
            depth += Words.depthChange(token);
            if (depth == 0 && Words.isRelation(token)) {
                return false;
            }
        }
        tokens.next();
        notes.accept("A line that starts with + or - and has no relation of its own goes on with the line before.");
        return true;
    }

    /** The "2." of a numbered list, or before a goal, is no factor. */
    boolean skipItemNumber() {
        Token number = tokens.peek();
        if (number.kind() != Kind.NUMBER
                || !tokens.previous().endsStatement()
                || !number.text().matches("[0-9]{1,3}\\.")) {
            return false;
        }
        Token next = words.second();
        boolean inTurn = number.text().equals((lastItem + 1) + ".")
                && next.kind() != Kind.SYMBOL
                && !next.endsStatement()
                && next.span().start() > number.span().end();
        if (!inTurn && !next.text().matches("(?i)m(in|ax)imi[sz]e|find")) {
            return false;
        }
        lastItem++;
        notes.accept("The numbers of a list's items are passed over.");
        tokens.next();
        return true;
    }

    /** Passes over an instruction before a goal, such as "Solve by the simplex method:". */
    boolean skipInstruction() {
        if (!Words.isOneOf(tokens.peek(), "solve", "use", "using", "apply", "consider")) {
            return false;
        }
        Lexer ahead = tokens.fork();
        while (ahead.peek().kind() == Kind.NAME || ahead.peek().is("-")) {
            if (CHANGES_THE_PROBLEM.matcher(ahead.next().text()).matches()) {
                return false;
            }
        }
        if (!ahead.accept(":")) {
            return false;
        }
        while (ahead.peek().kind() == Kind.END_OF_LINE) {
            ahead.next();
        }
        if (!ahead.peek().text().matches("(?i)m(in|ax)(imi[sz]e)?")) {
            return false;
        }
        while (!tokens.accept(":")) {
            tokens.next();
        }
        notes.accept("The instruction before the goal is passed over.");
        return true;
    }

    /** The name of a constraint, or a heading such as "Constraints:". */
    boolean seesLabel() {
        if (tokens.peek().kind() != Kind.NAME) {
            return false;
        }
        Lexer ahead = tokens.fork();
        for (int taken = 0; taken < MOST_WORDS_IN_A_LABEL && isWordOfLabel(ahead.peek()); taken++) {
            ahead.next();
        }
        return ahead.peek().is(":");
    }

    private static boolean isWordOfLabel(Token word) {
        return word.kind() != Kind.SYMBOL && !word.endsStatement() && !Names.isKeyword(word.text());
    }

    /** Under a heading, lines that each start with a dash and a space may be a list, and not negative. */
    void refuseBullets(boolean firstUnderHeading) {
        if (!tokens.previous().endsStatement() || !startsWithDash(tokens.fork())) {
            return;
        }
        Lexer ahead = tokens.fork();
        while (!ahead.peek().endsStatement()) {
            ahead.next();
        }
        ahead.next();
        if (!startsWithDash(ahead)) {
            return;
        }
        if (firstUnderHeading) {
            throw tokens.peek()
                    .error("these dashes may mark a list or be minus signs; remove them, or the space after each");
        }
        notes.accept("A dash at the start of a line is read as a minus sign.");
    }

    private static boolean startsWithDash(Lexer line) {
        return line.accept("-")
                && line.peek().span().start() > line.previous().span().end();
    }
}
