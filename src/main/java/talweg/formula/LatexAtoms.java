package talweg.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import talweg.formula.Syntax.Operand;
import talweg.formula.Token.Kind;

/** Reads the constructions of pasted LaTeX: groups, fractions, roots, sums, and functions without brackets. */
final class LatexAtoms {
    private final Lexer tokens;
    private final FormulaParser parser;

    LatexAtoms(Lexer tokens, FormulaParser parser) {
        this.tokens = tokens;
        this.parser = parser;
    }

    static boolean startsOne(Token token) {
        return token.kind() == Kind.COMMAND || token.is("{") || token.is("|(");
    }

    /** The construction whose first token has been taken. */
    Syntax after(Token first) {
        return switch (first.text()) {
            case "{" -> new Syntax.Bracketed(closedBy(first, "}"), parser.from(first.span()));
            case "|(" -> new Syntax.Call("abs", List.of(closedBy(first, ")")), parser.from(first.span()));
            case "frac" ->
                new Syntax.Product(
                        List.of(new Operand(false, group(first)), new Operand(true, group(first))),
                        parser.from(first.span()));
            case "sqrt" -> root(first);
            case "sum", "prod" -> series(first);
            default -> call(first);
        };
    }

    private Syntax group(Token command) {
        if (!tokens.accept("{")) {
            throw command.error("\\" + command.text() + " needs braces here, as in \\frac{1}{2} or \\sqrt{x}");
        }
        return after(tokens.previous());
    }

    private Syntax closedBy(Token open, String closing) {
        Syntax inner = parser.enclosed(false);
        parser.close(open, closing);
        return inner;
    }

    private Syntax root(Token command) {
        if (!tokens.accept("[")) {
            return new Syntax.Call("sqrt", List.of(group(command)), parser.from(command.span()));
        }
        Syntax degree = closedBy(tokens.previous(), "]");
        Syntax radicand = group(command);
        Span span = parser.from(command.span());
        return degree instanceof Syntax.Literal number && number.digits().equals("3")
                ? new Syntax.Call("cbrt", List.of(radicand), span)
                : new Syntax.Power(
                        radicand,
                        new Syntax.Product(
                                List.of(
                                        new Operand(false, new Syntax.Literal("1", span)),
                                        new Operand(true, new Syntax.Bracketed(degree, span))),
                                span),
                        span);
    }

    /** Its body reaches to the next plus or minus. */
    private Syntax series(Token command) {
        String example = "\\" + command.text() + "_{i=1}^{10} x_{i}";
        tokens.expect("_{", example);
        Token open = tokens.previous();
        Token index = tokens.next();
        if (index.kind() != Kind.NAME) {
            throw index.error("expected the name of an index; write it like " + example);
        }
        tokens.expect("=", example);
        Syntax from = closedBy(open, "}");
        tokens.expect("^", example);
        Token last = tokens.next();
        if (!last.is("{") && last.kind() != Kind.NUMBER && last.kind() != Kind.NAME) {
            throw last.error("expected the last index; write it like " + example);
        }
        Syntax to = last.is("{")
                ? closedBy(last, "}")
                : last.kind() == Kind.NAME
                        ? new Syntax.Name(last.text(), false, last.span())
                        : new Syntax.Literal(last.text(), last.span());
        return new Syntax.Series(
                Reduction.named(command.text()).orElseThrow(),
                index.text(),
                from,
                to,
                parser.product(),
                parser.from(command.span()));
    }

    private Syntax call(Token function) {
        Optional<Syntax> exponent = parser.exponentOfFunction(function);
        List<Syntax> arguments = tokens.accept("(") ? parser.items(tokens.previous(), ")") : List.of(bareArgument());
        var call = new Syntax.Call(function.text(), arguments, parser.from(function.span()));
        return exponent.isPresent() ? new Syntax.Power(call, exponent.get(), call.span()) : call;
    }

    /** The 2x of sin 2x cos y: the factors up to the next operator, bracket or function. */
    private Syntax bareArgument() {
        Syntax first = parser.signed();
        List<Operand> factors = new ArrayList<>(List.of(new Operand(false, first)));
        while (!(first instanceof Syntax.Bracketed)
                && tokens.peek().kind() == Kind.NAME
                && !Names.isFunction(tokens.peek().text())
                && parser.startsFactor(tokens.peek())) {
            factors.add(new Operand(false, parser.signed()));
        }
        return factors.size() == 1 ? first : new Syntax.Product(factors, parser.from(first.span()));
    }
}
