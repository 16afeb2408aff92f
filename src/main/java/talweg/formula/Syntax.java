package talweg.formula;

import java.util.List;

/** A formula as it was written, before names are looked up and sums are spelled out. */
public sealed interface Syntax {
    Span span();

    record Literal(String digits, Span span) implements Syntax {}

    /** {@code beforeBracket} lets an error tell an unknown function from an unknown variable. */
    record Name(String name, boolean beforeBracket, Span span) implements Syntax {}

    /** {@code x[i]} or {@code a[i, j]}. */
    record Indexed(String name, List<Syntax> indices, Span span) implements Syntax {}

    record Bracketed(Syntax inner, Span span) implements Syntax {}

    record ListOf(List<Syntax> items, Span span) implements Syntax {}

    record Negation(Syntax operand, Span span) implements Syntax {}

    record Power(Syntax base, Syntax exponent, Span span) implements Syntax {}

    record Sum(List<Operand> terms, Span span) implements Syntax {}

    record Product(List<Operand> factors, Span span) implements Syntax {}

    /** A term or factor; an inverted one is subtracted or divided by. */
    record Operand(boolean inverted, Syntax value) {}

    record Call(String function, List<Syntax> arguments, Span span) implements Syntax {}

    /** {@code sum(i = 1..n, body)} and its kin. */
    record Series(Reduction reduction, String index, Syntax from, Syntax to, Syntax body, Span span)
            implements Syntax {}
}
