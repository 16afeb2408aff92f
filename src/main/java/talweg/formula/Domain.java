package talweg.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import talweg.formula.Tape.Instruction;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.interval.Register;

/**
 * Where a formula is defined: at the points where none of {@code nonNegative} is negative and none of {@code nonZero} is 0.
 * Each of those counts only where it is itself defined.
 */
public record Domain(List<Expr> nonNegative, List<Expr> nonZero) {
    /** A power with a variable exponent is taken to need a base that is not 0, which may leave out a few points. */
    public static Domain of(Expr formula) {
        return of(formula, false);
    }

    /** Formulas at whose zeros it is certainly undefined. */
    public static List<Expr> poles(Expr formula) {
        return of(formula, true).nonZero;
    }

    private static Domain of(Expr formula, boolean onlyCertain) {
        var tape = Tape.of(formula);
        var domain = new Domain(new ArrayList<>(), new ArrayList<>());
        for (Instruction step : tape.code) {
            Expr a = tape.formulas[step.left()];
            Expr b = tape.formulas[step.right()];
            if (step.op() == Op.FUNCTION) {
                domain.addArgument(step.elementary(), a);
            } else if (step.op() == Op.DIVIDE || (step.op() == Op.INTEGER_POWER && step.integer() < 0)) {
                domain.nonZero.add(b);
            } else if (step.op() == Op.POWER) {
                domain.nonNegative.add(a);
                Interval exponent = b.isConstant() ? b.constantEnclosure() : Interval.ENTIRE;
                if (onlyCertain ? exponent.hi() <= 0 : exponent.isEmpty() || exponent.lo() <= 0) {
                    domain.nonZero.add(a);
                }
            }
        }
        return new Domain(List.copyOf(domain.nonNegative), factors(domain.nonZero));
    }

    /** A formula without divisors or exponential factors that has the same zeros as this one, within this one's domain. */
    public static Expr withSameZeros(Expr formula) {
        return Numerator.of(formula);
    }

    /** Whether the formulas are real-analytic throughout the box: no kink, pole or edge of a domain touches it. */
    public static boolean isAnalyticOn(IntervalEvaluator formulas, Box box) {
        if (!formulas.isDefinedOn(box)) {
            return false;
        }
        for (int slot : formulas.tape.varying) {
            Instruction step = formulas.tape.code[slot];
            Register a = formulas.slots[step.left()];
            Register b = formulas.slots[step.right()];
            boolean analytic = switch (step.op()) {
                case MIN, MAX -> a.hi() < b.lo() || b.hi() < a.lo();
                case POWER -> a.lo() > 0;
                case FUNCTION ->
                    switch (step.elementary()) {
                        case SQRT, CBRT, ABS, SIGN, KINK -> !a.contains(0);
                        case ASIN, ACOS -> a.magnitude() < 1;
                        case ACOSH -> a.lo() > 1;
                        default -> true;
                    };
                default -> true;
            };
            if (!analytic) {
                return false;
            }
        }
        return true;
    }

    private void addArgument(Elementary function, Expr x) {
        List<Expr> margins = switch (function) {
            case SQRT, LN, LOG10, LOG2 -> List.of(x);
            case ASIN, ACOS, ATANH -> List.of(Expr.ONE.minus(x), Expr.ONE.plus(x));
            case ACOSH -> List.of(x.minus(Expr.ONE));
            case CBRT, EXP, ABS, SIN, COS, TAN, COT, ATAN, SINH, COSH, TANH, ASINH, SIGN, KINK -> List.of();
        };
        nonNegative.addAll(margins);
        nonZero.addAll(
                switch (function) {
                    case LN, LOG10, LOG2, ATANH -> margins;
                    case TAN -> List.of(x.apply(Elementary.COS));
                    case COT -> List.of(x.apply(Elementary.SIN));
                    case KINK -> List.of(x);
                    default -> List.of();
                });
    }

    /** Simpler formulas, one of which is 0 wherever one of the given ones is. */
    private static List<Expr> factors(List<Expr> formulas) {
        List<Expr> factors = new ArrayList<>();
        Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Expr> pending = new ArrayDeque<>(formulas);
        while (!pending.isEmpty()) {
            Expr node = pending.pop();
            if (!seen.add(node)) {
                continue;
            }
            if (node.op() == Op.MULTIPLY) {
                pending.push(node.left());
                pending.push(node.right());
            } else if (vanishesOnlyWithItsOperand(node)) {
                pending.push(node.left());
            } else {
                factors.add(node);
            }
        }
        return List.copyOf(factors);
    }

    private static boolean vanishesOnlyWithItsOperand(Expr node) {
        return switch (node.op()) {
            case DIVIDE, NEGATE, INTEGER_POWER, POWER -> true;
            default -> node.applies(Elementary.SQRT) || node.applies(Elementary.CBRT) || node.applies(Elementary.ABS);
        };
    }
}
