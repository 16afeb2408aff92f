package talweg.formula;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import talweg.formula.Tape.Instruction;
import talweg.interval.Interval;

/**
 * A polynomial with exact coefficients. It proves what intervals cannot: that sin(π) is exactly 0, or that 3V⁴ − V⁴ is
 * never negative. It says nothing of where a formula is defined.
 */
public final class Polynomial {
    private static final int HIGHEST_DEGREE = 200;
    private static final int MOST_BITS = 20_000;
    private static final Polynomial ZERO = term(BigFraction.ZERO, 0);
    private static final Polynomial SYMBOL = term(BigFraction.ONE, 1);

    /** By degree; none is zero. */
    private final SortedMap<Integer, BigFraction> terms = new TreeMap<>();

    private Polynomial() {}

    /** The formula as a polynomial in its one variable, if it is plainly one. */
    public static Optional<Polynomial> of(Expr formula) {
        return Optional.ofNullable(expand(formula, false));
    }

    /** Whether exact arithmetic with rationals and π shows the formula to be 0 wherever it is defined. */
    public static boolean vanishes(Expr formula) {
        Polynomial inPi = expand(formula, true);
        return inPi != null && inPi.terms.isEmpty();
    }

    /** Whether it has only even powers, with positive coefficients. */
    public boolean isNeverNegative() {
        return terms.entrySet().stream()
                .allMatch(term -> term.getKey() % 2 == 0 && term.getValue().signum() > 0);
    }

    /** Whether its terms are all odd or all even, and of one sign, so that they never cancel. */
    public boolean hasNoRootButZero() {
        return terms.entrySet().stream()
                        .map(term -> List.of(term.getKey() % 2, term.getValue().signum()))
                        .distinct()
                        .count()
                == 1;
    }

    /** k, if this is the variable to the power k; otherwise 0. */
    public int purePower() {
        return terms.size() == 1 && coefficient(terms.firstKey()).subtract(1).isZero() ? terms.firstKey() : 0;
    }

    private static @Nullable Polynomial expand(Expr formula, boolean inPi) {
        var tape = Tape.of(formula);
        @Nullable Polynomial[] slots = new Polynomial[tape.code.length];
        for (int slot = 0; slot < slots.length; slot++) {
            Instruction step = tape.code[slot];
            Instruction operand = tape.code[step.left()];
            boolean squaredRoot = inPi
                    && step.op() == Op.INTEGER_POWER
                    && step.integer() == 2
                    && operand.function() == Elementary.SQRT;
            Polynomial value =
                    squaredRoot ? slots[operand.left()] : apply(step, slots[step.left()], slots[step.right()], inPi);
            slots[slot] = value != null && value.isModest() ? value : null;
        }
        return slots[tape.outputs[0]];
    }

    private static @Nullable Polynomial apply(
            Instruction step, @Nullable Polynomial a, @Nullable Polynomial b, boolean inPi) {
        boolean zeroAtLeft = a != null && a.terms.isEmpty();

        return switch (step.op()) {
            case CONSTANT -> {
                BigFraction exact = step.number().exact();
                yield exact != null ? term(exact, 0) : inPi && step.number().equals(Constant.PI) ? SYMBOL : null;
            }
            case VARIABLE -> inPi ? null : SYMBOL;
            case ADD -> a != null && b != null ? a.plus(b, 1) : null;
            case SUBTRACT -> a != null && b != null ? a.plus(b, -1) : null;
            case NEGATE -> a == null ? null : ZERO.plus(a, -1);
            case MULTIPLY ->
                zeroAtLeft || (b != null && b.terms.isEmpty()) ? ZERO : a != null && b != null ? a.times(b) : null;
            case DIVIDE -> zeroAtLeft ? ZERO : a != null && b != null ? a.over(b) : null;
            case INTEGER_POWER -> a == null ? null : a.power(step.integer());
            case POWER -> zeroAtLeft ? ZERO : null;
            case FUNCTION -> a == null ? null : a.through(step.elementary(), inPi);
            case MIN, MAX -> null;
        };
    }

    private @Nullable Polynomial through(Elementary function, boolean inPi) {
        if (isOnlyOfDegree(0)
                && BigFraction.from(coefficient(0).doubleValue())
                        .subtract(coefficient(0))
                        .isZero()) {
            Interval value =
                    Expr.of(coefficient(0).doubleValue()).apply(function).constantEnclosure();
            return value.lo() == value.hi() ? term(BigFraction.from(value.lo()), 0) : null;
        }
        BigFraction quarterTurns = coefficient(1).multiply(2);
        long whole = quarterTurns.longValue();
        if (!inPi
                || !isOnlyOfDegree(1)
                || !quarterTurns.subtract(whole).isZero()
                || (function != Elementary.SIN && function != Elementary.COS)) {
            return null;
        }
        int quadrant = (Math.floorMod(whole, 4) + (function == Elementary.COS ? 1 : 0)) % 4;
        return term(BigFraction.of(quadrant % 2 == 0 ? 0 : 2 - quadrant), 0);
    }

    private Polynomial plus(Polynomial other, int sign) {
        var sum = new Polynomial();
        terms.forEach(sum::add);
        other.terms.forEach((degree, coefficient) -> sum.add(degree, coefficient.multiply(sign)));
        return sum;
    }

    private Polynomial times(Polynomial other) {
        var product = new Polynomial();
        terms.forEach((i, a) -> other.terms.forEach((j, b) -> product.add(i + j, a.multiply(b))));
        return product;
    }

    private @Nullable Polynomial over(Polynomial other) {
        return other.isOnlyOfDegree(0) && !other.terms.isEmpty()
                ? times(term(other.coefficient(0).reciprocal(), 0))
                : null;
    }

    private @Nullable Polynomial power(long exponent) {
        Polynomial result = term(BigFraction.ONE, 0);
        for (long k = 0; k < Math.abs(exponent); k++) {
            if (k > HIGHEST_DEGREE || !result.isModest()) {
                return null;
            }
            result = result.times(this);
        }
        return exponent >= 0 ? result : term(BigFraction.ONE, 0).over(result);
    }

    private boolean isOnlyOfDegree(int degree) {
        return terms.keySet().stream().allMatch(other -> other == degree);
    }

    private boolean isModest() {
        return terms.entrySet().stream()
                .allMatch(term -> term.getKey() <= HIGHEST_DEGREE
                        && Constant.bits(term.getValue()) <= MOST_BITS
                        && Double.isFinite(term.getValue().doubleValue()));
    }

    private BigFraction coefficient(int degree) {
        return terms.getOrDefault(degree, BigFraction.ZERO);
    }

    private void add(int degree, BigFraction more) {
        BigFraction sum = coefficient(degree).add(more);
        terms.compute(degree, (key, old) -> sum.isZero() ? null : sum);
    }

    private static Polynomial term(BigFraction coefficient, int degree) {
        var term = new Polynomial();
        term.add(degree, coefficient);
        return term;
    }
}
