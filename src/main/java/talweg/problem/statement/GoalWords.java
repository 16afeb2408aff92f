package talweg.problem.statement;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import talweg.formula.Lexer;
import talweg.formula.Token;
import talweg.formula.Token.Kind;
import talweg.problem.Goal;

/** Reads the ways to ask for an optimum: minimize, max, "find the minimum of". */
record GoalWords(Words words) {
    private static final Pattern SHORT = Pattern.compile("(?i)m(in|ax)");
    private static final Pattern OVER_A_LETTER = Pattern.compile("(?i)m(in|ax)_\\p{L}");

    /** Takes the words of a goal, if they come next. */
    Optional<Goal> accept() {
        Lexer tokens = words.tokens();
        if (words.accept("stationary")) {
            return Optional.of(Goal.STATIONARY);
        }
        if (words.accept("find", "determine", "compute", "calculate", "what") || seesArticle()) {
            words.skip("and", "classify", "is", "all", "the", "absolute", "global");
            if (words.accept("critical", "stationary")) {
                words.skip("point", "points", "of");
                return Optional.of(Goal.STATIONARY);
            }
            if (!words.sees("minimum", "maximum", "min", "max")) {
                throw tokens.peek().error("expected one goal here, as in: find the minimum of x^2 - 2x");
            }
        } else if (!sees()) {
            return Optional.empty();
        }
        boolean least = tokens.next().text().toLowerCase(Locale.ROOT).startsWith("min");
        words.skip("value", "of", ".");
        return Optional.of(least ? Goal.MINIMIZE : Goal.MAXIMIZE);
    }

    private boolean seesArticle() {
        return words.sees("the") && Words.isOneOf(words.second(), "minimum", "maximum", "absolute", "global");
    }

    private boolean sees() {
        Token first = words.tokens().peek();
        if (Words.isOneOf(first, "minimize", "minimise", "maximize", "maximise")) {
            return true;
        }
        if (SHORT.matcher(first.text()).matches()) {
            return !isCall();
        }
        return words.sees("minimum", "maximum")
                || (OVER_A_LETTER.matcher(first.text()).matches() && words.sees(first.text()));
    }

    /** max(a, b) is the function, and so is max(z) of a list; max (x - x^2) is a goal. */
    private boolean isCall() {
        Lexer ahead = words.tokens().fork();
        ahead.next();
        if (!ahead.accept("(")) {
            return ahead.peek().is("^") || ahead.peek().kind() == Kind.SUPERSCRIPT;
        }
        boolean list = ahead.peek().is("[")
                || (words.vocabulary().hasLists() && ahead.peek().kind() == Kind.NAME);
        for (int depth = 1; depth > 0 && !ahead.peek().endsStatement(); ) {
            Token token = ahead.next();
            if (depth == 1 && token.is(",")) {
                return true;
            }
            list &= depth > 1 || !token.text().matches("[-+*/^]");
            depth += Words.depthChange(token);
        }
        return list;
    }
}
