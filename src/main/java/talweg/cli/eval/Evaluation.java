package talweg.cli.eval;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import talweg.formula.Expr;
import talweg.formula.FormulaParser;
import talweg.formula.InputException;
import talweg.formula.IntervalEvaluator;
import talweg.formula.Lexer;
import talweg.formula.Names;
import talweg.formula.PointEvaluator;
import talweg.formula.Scope;
import talweg.formula.Syntax;
import talweg.formula.Token;
import talweg.formula.Undefined;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.interval.Register;

/**
 * What {@code talweg eval} finds.
 *
 * @param value NaN where the formula is undefined; empty if a variable was given a range
 * @param remark says where and why the formula may be undefined
 */
public record Evaluation(Optional<Double> value, Interval enclosure, Optional<String> remark) {

    /** Reads {@code FORMULA ; x=1 ; y=[0,2]}. The columns of errors count along that line. */
    public static Evaluation of(String line) {
        String[] parts = line.split(";", -1);
        var bindings = new Bindings();
        int start = parts[0].length() + 1;
        for (int k = 1; k < parts.length; k++) {
            if (!parts[k].isBlank()) {
                bindings.read(new Lexer(" ".repeat(start) + parts[k].stripTrailing()));
            }
            start += parts[k].length() + 1;
        }
        bindings.scope.fallBackOn(name -> {
            if (Names.isLetterWithIndex(name)) {
                throw new InputException(
                        new Lexer(parts[0]).peek().span(),
                        name + " has no value; give one, as in " + name + "=1 or " + name + "=[0,2]");
            }
            return Optional.empty();
        });
        return evaluate(bindings.scope.parse(parts[0]), bindings);
    }

    private static Evaluation evaluate(Expr formula, Bindings bindings) {
        Box box = Box.of(bindings.sides.size(), bindings.sides::get);
        Register range = new IntervalEvaluator(formula).enclose(box);
        Interval enclosure = range.toInterval();
        Optional<String> remark = Undefined.cause(formula, box)
                .map(cause -> (enclosure.isEmpty() ? "Undefined. " : "Perhaps undefined in places. ") + cause);
        if (bindings.hasRange) {
            return new Evaluation(Optional.empty(), enclosure, remark);
        }
        // Doubles give tan(pi/2) a value, but only the enclosure knows that there is a pole.
        boolean undefined = enclosure.isEmpty() || (range.isPartial() && !enclosure.isBounded());
        double[] point =
                bindings.values.stream().mapToDouble(Double::doubleValue).toArray();
        return new Evaluation(
                Optional.of(undefined ? Double.NaN : new PointEvaluator(formula).value(point)), enclosure, remark);
    }

    private static final class Bindings {
        final Scope scope = new Scope();
        final List<Interval> sides = new ArrayList<>();
        final List<Double> values = new ArrayList<>();
        boolean hasRange;

        void read(Lexer tokens) {
            Token first = tokens.next();
            if (first.kind() != Token.Kind.NAME) {
                throw first.error("expected a binding like x=1 or y=[0,2]");
            }
            String name = scope.nameOf(new FormulaParser(tokens, Set.of()).name(first));
            tokens.expect("=", "x=1 or y=[0,2]");
            // A value uses no names, so none can hide a function such as sec.
            var parser = new FormulaParser(tokens, Set.of(), word -> false, note -> {});
            Syntax value = parser.formula();
            if (tokens.peek().kind() != Token.Kind.END_OF_TEXT) {
                throw parser.unexpected();
            }
            // Even a single value stays a variable, so that x^y has the domain that it has in a problem.
            scope.declare(name, Expr.variable(sides.size()), first.span());
            if (value instanceof Syntax.ListOf list) {
                hasRange = true;
                sides.add(range(name, list));
            } else {
                sides.add(enclosure(value));
                values.add(new Scope().expand(value).constantValue());
            }
        }

        private static Interval range(String name, Syntax.ListOf ends) {
            if (ends.items().size() == 2) {
                double lo = end(ends.items().get(0), false);
                double hi = end(ends.items().get(1), true);
                if (lo <= hi && lo < POSITIVE_INFINITY && hi > -POSITIVE_INFINITY) {
                    return new Interval(lo, hi);
                }
            }
            throw new InputException(ends.span(), "the range of " + name + " needs two ends, the lower one first");
        }

        private static double end(Syntax end, boolean upper) {
            if (end instanceof Syntax.Negation negation) {
                return -end(negation.operand(), !upper);
            }
            if (end instanceof Syntax.Name name && Names.isInfinity(name.name())) {
                return POSITIVE_INFINITY;
            }
            return upper ? enclosure(end).hi() : enclosure(end).lo();
        }

        private static Interval enclosure(Syntax constant) {
            Interval enclosure = new Scope().expand(constant).constantEnclosure();
            if (enclosure.isEmpty()) {
                throw new InputException(constant.span(), "this value is undefined");
            }
            return enclosure;
        }
    }
}
