package talweg.problem.statement;

import java.util.ArrayList;
import java.util.List;
import talweg.formula.Lexer;
import talweg.formula.Token;
import talweg.formula.Token.Kind;

/** Takes the words and signs that stand between formulas. A word that the text declares is a name, and is left. */
record Words(Lexer tokens, Vocabulary vocabulary) {
    boolean sees(String... words) {
        Token next = tokens.peek();
        return isOneOf(next, words) && (next.kind() != Kind.NAME || !vocabulary.declares(next.text()));
    }

    /** In any letter case, and whether or not the text declares the word. */
    static boolean isOneOf(Token token, String... words) {
        for (String word : words) {
            if (token.is(word)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a word comes next that ends one statement and leads to another. */
    boolean seesConnective() {
        return sees("and", "with", "when", "under", "given", "where", "for", "on", "over", "such", "s.t.", "∀");
    }

    boolean accept(String... words) {
        boolean found = sees(words);
        if (found) {
            tokens.next();
        }
        return found;
    }

    /** Passes over any run of these words, which add nothing to the meaning. */
    void skip(String... words) {
        while (sees(words)) {
            tokens.next();
        }
    }

    Token name(String example) {
        Token token = tokens.next();
        if (token.kind() != Kind.NAME) {
            throw token.error("expected a name but found " + token.describe() + "; write it like " + example);
        }
        return token;
    }

    /** The token after the next. */
    Token second() {
        Lexer ahead = tokens.fork();
        ahead.next();
        return ahead.peek();
    }

    /** The next tokens of this line, up to so many. */
    List<Token> ahead(int most) {
        Lexer ahead = tokens.fork();
        List<Token> seen = new ArrayList<>();
        while (seen.size() < most && !ahead.peek().endsStatement()) {
            seen.add(ahead.next());
        }
        return seen;
    }

    /** A comma between two digits is a decimal comma, and must not be taken for the start of another statement. */
    boolean acceptListComma() {
        Token before = tokens.previous();
        if (!tokens.accept(",")) {
            return false;
        }
        Token comma = tokens.previous();
        Token after = tokens.peek();
        if (before.kind() == Kind.NUMBER
                && after.kind() == Kind.NUMBER
                && after.span().start() == comma.span().end()) {
            throw comma.error("did not expect ',' here; decimals are written with a point, as in 1.5")
                    .withMend(comma.span(), ".");
        }
        return true;
    }

    /** 1 for a bracket that opens, −1 for one that closes. */
    static int depthChange(Token token) {
        return switch (token.kind() == Kind.SYMBOL ? token.text() : "") {
            case "(", "[", "{", "_{", "|(" -> 1;
            case ")", "]", "}" -> -1;
            default -> 0;
        };
    }

    static boolean isRelation(Token token) {
        return token.is("<=") || token.is(">=") || token.is("=") || token.is("<") || token.is(">");
    }
}
