package talweg.formula;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes a formula as text that reads back as the same formula, with every operator spelled out. */
public final class Printer {
    private static final int SUM = 0;
    private static final int PRODUCT = 1;
    private static final int POWER = 2;
    private static final int ATOM = 3;

    /** Text, or a formula that needs brackets unless it binds at least so tightly. */
    private record Item(String text, Optional<Expr> formula, int binding) {}

    private final List<String> names;
    private final Deque<Item> pending = new ArrayDeque<>();

    private Printer(List<String> names) {
        this.names = names;
    }

    /** Empty if the text would be longer than {@code most}, as it can be by far where parts are shared. */
    public static Optional<String> text(Expr formula, List<String> names, int most) {
        var printer = new Printer(names);
        var text = new StringBuilder();
        printer.push(operand(formula, SUM));
        while (!printer.pending.isEmpty() && text.length() <= most) {
            Item item = printer.pending.pop();
            text.append(item.text());
            item.formula().ifPresent(node -> printer.spell(node, item.binding()));
        }
        return text.length() <= most ? Optional.of(text.toString()) : Optional.empty();
    }

    private void spell(Expr node, int needed) {
        if (binding(node) < needed) {
            push(word("("), operand(node, SUM), word(")"));
            return;
        }
        switch (node.op()) {
            case CONSTANT -> push(word(number(requireNonNull(node.constant()))));
            case VARIABLE -> push(word(names.get((int) node.integer())));
            case ADD -> push(operand(node.left(), SUM), word(" + "), operand(node.right(), PRODUCT));
            case SUBTRACT -> push(operand(node.left(), SUM), word(" - "), operand(node.right(), PRODUCT));
            case MULTIPLY -> push(operand(node.left(), PRODUCT), word("*"), operand(node.right(), POWER));
            case DIVIDE -> push(operand(node.left(), PRODUCT), word("/"), operand(node.right(), POWER));
            case NEGATE -> push(word("-"), operand(node.left(), POWER));
            case INTEGER_POWER ->
                push(
                        operand(node.left(), ATOM),
                        word(node.integer() < 0 ? "^(" + node.integer() + ")" : "^" + node.integer()));
            case POWER -> push(operand(node.left(), ATOM), word("^"), operand(node.right(), ATOM));
            case MIN, MAX ->
                push(
                        word(node.op() == Op.MIN ? "min(" : "max("),
                        operand(node.left(), SUM),
                        word(", "),
                        operand(node.right(), SUM),
                        word(")"));
            case FUNCTION ->
                push(
                        word(requireNonNull(node.function()).spellings().get(0) + "("),
                        operand(node.left(), SUM),
                        word(")"));
        }
    }

    private static int binding(Expr node) {
        return switch (node.op()) {
            case ADD, SUBTRACT, NEGATE -> SUM;
            case MULTIPLY, DIVIDE -> PRODUCT;
            case INTEGER_POWER, POWER -> POWER;
            case CONSTANT -> {
                String text = number(requireNonNull(node.constant()));
                yield text.startsWith("-") ? SUM : text.contains("/") ? PRODUCT : ATOM;
            }
            case VARIABLE, MIN, MAX, FUNCTION -> ATOM;
        };
    }

    private static String number(Constant constant) {
        BigFraction exact = constant.exact();
        if (exact == null) {
            return constant.equals(Constant.PI) ? "pi" : "exp(1)";
        }
        try {
            BigDecimal decimal = new BigDecimal(exact.getNumerator())
                    .divide(new BigDecimal(exact.getDenominator()))
                    .stripTrailingZeros();
            return Math.abs(decimal.scale()) < 15
                    ? decimal.toPlainString()
                    : decimal.toString().replace("E+", "e").replace('E', 'e');
        } catch (ArithmeticException endless) {
            return (exact.signum() < 0 ? "-" : "") + exact.getNumerator().abs() + "/"
                    + exact.getDenominator().abs();
        }
    }

    private void push(Item... items) {
        for (int k = items.length - 1; k >= 0; k--) {
            pending.push(items[k]);
        }
    }

    private static Item word(String text) {
        return new Item(text, Optional.empty(), SUM);
    }

    private static Item operand(Expr formula, int binding) {
        return new Item("", Optional.of(formula), binding);
    }
}
