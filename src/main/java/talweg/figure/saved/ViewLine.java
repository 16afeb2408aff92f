package talweg.figure.saved;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import talweg.formula.Expr;
import talweg.formula.InputException;
import talweg.formula.Span;
import talweg.formula.Token;
import talweg.problem.Problem;
import talweg.problem.statement.Statement;
import talweg.text.Texts;

/** One {@code view} line, split into the option's name and its value. The value is empty if there is none. */
record ViewLine(Token name, Token value) {
    private static final Pattern PARTS = Pattern.compile("([^\\h=]*)\\h*=?\\h*(.*)");

    static ViewLine of(Statement.View statement) {
        Token option = statement.option();
        Matcher parts = PARTS.matcher(option.text());
        if (!parts.matches() || parts.group(1).isEmpty()) {
            throw statement.keyword().error("view needs an option, as in: view angles = 35, 28");
        }
        return new ViewLine(part(option, parts, 1), part(option, parts, 2));
    }

    private static Token part(Token whole, Matcher parts, int group) {
        Span span = whole.span();
        int from = parts.start(group);
        return new Token(
                Token.Kind.TEXT,
                parts.group(group),
                new Span(span.start() + from, span.start() + parts.end(group), span.line(), span.column() + from));
    }

    String option() {
        return name.text().toLowerCase(Locale.ROOT);
    }

    /** A switch is on if it stands alone. */
    boolean isOn() {
        return value.text().isEmpty() || choice("true", "false").equals("true");
    }

    String choice(String... words) {
        String word = value.text().toLowerCase(Locale.ROOT);
        if (!List.of(words).contains(word)) {
            throw needs(String.join(" or ", words));
        }
        return word;
    }

    List<String> items() {
        return Texts.items(value.text());
    }

    /** Each may be any constant formula, such as pi/2. */
    double[] numbers(int count, Problem problem, String expected) {
        double[] numbers =
                items().stream().mapToDouble(item -> constant(item, problem)).toArray();
        if (numbers.length != count || !DoubleStream.of(numbers).allMatch(Double::isFinite)) {
            throw needs(expected);
        }
        return numbers;
    }

    double number(Problem problem) {
        return numbers(1, problem, "a number")[0];
    }

    /** Gives the value to a reader that refuses with an {@link IllegalArgumentException}. */
    <T> T read(Function<String, T> reader) {
        try {
            return reader.apply(value.text());
        } catch (IllegalArgumentException refused) {
            throw (value.text().isEmpty() ? name : value).error("view " + option() + ": " + refused.getMessage());
        }
    }

    InputException needs(String expected) {
        return (value.text().isEmpty() ? name : value).error("view " + option() + " needs " + expected);
    }

    private static double constant(String item, Problem problem) {
        try {
            Expr formula = problem.scope().parse(item);
            return formula.isConstant() ? formula.constantValue() : Double.NaN;
        } catch (InputException notAFormula) {
            return Double.NaN;
        }
    }
}
