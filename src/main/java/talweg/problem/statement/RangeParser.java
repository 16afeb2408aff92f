package talweg.problem.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import talweg.formula.FormulaParser;
import talweg.formula.InputException;
import talweg.formula.Lexer;
import talweg.formula.Span;
import talweg.formula.Syntax;
import talweg.formula.Token;
import talweg.formula.Token.Kind;
import talweg.problem.statement.Statement.Ends;
import talweg.problem.statement.Statement.Family;

/** Reads lists of names, and the sets that they run over. */
final class RangeParser {
    private static final String EXAMPLE = "x in [0, 1]";

    private final Words words;
    private final Lexer tokens;
    private final FormulaParser formulas;

    RangeParser(Words words, FormulaParser formulas) {
        this.words = words;
        this.tokens = words.tokens();
        this.formulas = formulas;
    }

    /** x, y and z; x1..x5; x1, x2, ..., x5. The first name has been taken. */
    List<Family> names(Syntax first) {
        List<Family> names = new ArrayList<>(List.of(new Family(first, Optional.empty())));
        while (tokens.peek().is(",") || tokens.peek().is("..") || words.sees("and")) {
            if (tokens.accept(",") || words.accept("and")) {
                words.skip("and");
            }
            boolean runsOn = tokens.accept("..");
            words.skip(",");
            Syntax name = formulas.name(words.name(runsOn ? "x1..x10 in [0, 1]" : "x, y in [0, 1]"));
            names.add(
                    runsOn
                            ? new Family(names.remove(names.size() - 1).first(), Optional.of(name))
                            : new Family(name, Optional.empty()));
        }
        return names;
    }

    /** Whether the words that {@link #kind} reads come next. */
    boolean seesKind() {
        return words.sees("in", "is", "are", "integer", "integers", "binary", "free", "unrestricted");
    }

    /** What the names are said to be: in a set, integer, binary or free. */
    List<Statement> kind(List<Family> names) {
        if (tokens.accept("in")) {
            return set(names);
        }
        words.skip("is", "are", "an");
        Span place = tokens.peek().span();
        if (words.accept("binary")) {
            return List.of(new Statement.Range(
                    names, new Ends(new Syntax.Literal("0", place), new Syntax.Literal("1", place)), true));
        }
        if (words.accept("free", "unrestricted")) {
            if (tokens.accept("in")) {
                tokens.expect("sign", "x unrestricted in sign");
            }
            return List.of(new Statement.Domain(names, false));
        }
        if (!words.accept("integer", "integers")) {
            tokens.expect("in", EXAMPLE);
        }
        return List.of(new Statement.Domain(names, true));
    }

    private List<Statement> set(List<Family> names) {
        words.skip("the", "interval");
        if (!tokens.peek().is("[") && tokens.peek().text().matches("[RZ]|(?i:reals?|integers)")) {
            boolean integer = tokens.next().text().matches("Z|(?i:integers)");
            words.skip("numbers");
            skipDimension();
            return List.of(new Statement.Domain(names, integer));
        }
        if (tokens.accept("{")) {
            Ends ends = integers();
            tokens.expect("}", "x in {0, 1}");
            skipDimension();
            return List.of(new Statement.Range(names, ends, true));
        }
        List<Ends> sides = new ArrayList<>(List.of(ends()));
        while (tokens.accept("*")) {
            sides.add(ends());
        }
        skipDimension();
        boolean integer = tokens.accept("integer");
        if (sides.size() == 1) {
            return List.of(new Statement.Range(names, sides.get(0), integer));
        }
        Syntax first = names.get(0).first();
        if (names.size() != sides.size() && !(names.size() == 1 && first instanceof Syntax.Name)) {
            throw new InputException(
                    first.span(), "there are " + names.size() + " names for " + sides.size() + " ranges");
        }
        return IntStream.range(0, sides.size())
                .<Statement>mapToObj(k -> new Statement.Range(
                        List.of(
                                names.size() > 1
                                        ? names.get(k)
                                        : new Family(
                                                new Syntax.Name(Formulas.nameOf(first) + (k + 1), false, first.span()),
                                                Optional.empty())),
                        sides.get(k),
                        integer))
                .toList();
    }

    /** The power in [0, 1]^n: the formulas tell how many variables there are. */
    private void skipDimension() {
        if (tokens.peek().kind() == Kind.SUPERSCRIPT) {
            tokens.next();
        } else if (tokens.accept("^")) {
            boolean braced = tokens.accept("{");
            if (tokens.next().endsStatement() || (braced && !tokens.accept("}"))) {
                throw tokens.previous().error("expected the number of variables, as in [0, 1]^3");
            }
        }
    }

    /** [a, b], with a round bracket at an end that is excluded. */
    Ends ends() {
        if (!tokens.accept("(")) {
            tokens.expect("[", EXAMPLE);
        }
        Token open = tokens.previous();
        Syntax lower = formulas.formula();
        tokens.expect(",", EXAMPLE);
        Syntax upper = formulas.formula();
        if (tokens.peek().is(",")) {
            throw tokens.peek().error("a range has two ends; decimals are written with a point, as in [0.5, 1.5]");
        }
        if (!tokens.accept("]") && !tokens.accept(")")) {
            throw open.error("this '" + open.text() + "' is never closed; write the range like " + EXAMPLE);
        }
        return new Ends(lower, upper, open.is("("), tokens.previous().is(")"));
    }

    /** Integers in a row: 0, 1, 2 or 1..n or 1, 2, ..., n. */
    Ends integers() {
        Syntax first = formulas.formula();
        Syntax last = first;
        while (tokens.peek().is("..") || (tokens.peek().is(",") && startsItem(words.second()))) {
            tokens.accept(",");
            if (tokens.accept("..")) {
                tokens.accept(",");
                return new Ends(first, formulas.formula());
            }
            Syntax next = formulas.formula();
            if (valueOf(next) != valueOf(last) + 1) {
                throw new InputException(
                        next.span(),
                        "a set must list integers in a row, as in {0, 1, 2}; for others, write a constraint like (x - 1)(x - 5) = 0");
            }
            last = next;
        }
        valueOf(first);
        return new Ends(first, last);
    }

    private static boolean startsItem(Token token) {
        return token.kind() == Kind.NUMBER || token.is("..") || token.is("-") || token.is("+");
    }

    private static long valueOf(Syntax item) {
        if (item instanceof Syntax.Negation negation) {
            return -valueOf(negation.operand());
        }
        if (item instanceof Syntax.Literal number && number.digits().matches("[0-9]{1,15}")) {
            return Long.parseLong(number.digits());
        }
        throw new InputException(item.span(), "expected an integer here, as in {0, 1} or i = 1..3");
    }
}
