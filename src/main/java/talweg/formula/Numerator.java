package talweg.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Rids a formula of the factors that cannot make it 0: divisors, exponentials, and repeats. */
final class Numerator {
    private static final int MOST_FACTORS = 30;
    private static final long GREATEST_EXPONENT = 1_000;
    private static final Expr MINUS_ONE = Expr.of(-1);

    private Numerator() {}

    /** Wherever the formula is defined, the result is too, and is 0 at just the same points. */
    static Expr of(Expr formula) {
        var tape = Tape.of(formula);
        // Each slot as a product of powers. Equal parts share a slot, so the bases can be compared by identity.
        List<Map<Expr, Long>> products = new ArrayList<>();
        for (int slot = 0; slot < tape.code.length; slot++) {
            Expr whole = tape.formulas[slot];
            products.add(factors(tape.code[slot], products)
                    .filter(powers -> !whole.isConstant()
                            && powers.size() <= MOST_FACTORS
                            && powers.values().stream().allMatch(exponent -> Math.abs(exponent) <= GREATEST_EXPONENT))
                    .orElse(Map.of(whole, 1L)));
        }
        return products.get(tape.outputs[0]).entrySet().stream()
                .filter(power -> power.getValue() > 0 && !power.getKey().applies(Elementary.EXP))
                .map(Map.Entry::getKey)
                .reduce(Expr.ONE, Expr::times);
    }

    private static Optional<Map<Expr, Long>> factors(Tape.Instruction step, List<Map<Expr, Long>> known) {
        return switch (step.op()) {
            case MULTIPLY -> Optional.of(times(known.get(step.left()), known.get(step.right()), 1));
            case DIVIDE -> Optional.of(times(known.get(step.left()), known.get(step.right()), -1));
            case NEGATE -> Optional.of(times(known.get(step.left()), Map.of(MINUS_ONE, 1L), 1));
            case INTEGER_POWER ->
                Optional.of(step.integer())
                        .filter(exponent -> Math.abs(exponent) <= GREATEST_EXPONENT)
                        .map(exponent -> times(Map.of(), known.get(step.left()), exponent));
            case ADD -> sum(known.get(step.left()), known.get(step.right()), Expr::plus);
            case SUBTRACT -> sum(known.get(step.left()), known.get(step.right()), Expr::minus);
            default -> Optional.empty();
        };
    }

    /** Takes out the common factors and the common denominator, if there are any. */
    private static Optional<Map<Expr, Long>> sum(Map<Expr, Long> a, Map<Expr, Long> b, BinaryOperator<Expr> join) {
        Map<Expr, Long> common = new LinkedHashMap<>();
        Stream.concat(a.keySet().stream(), b.keySet().stream())
                .forEach(base -> common.put(base, Math.min(a.getOrDefault(base, 0L), b.getOrDefault(base, 0L))));
        common.values().removeIf(exponent -> exponent == 0);
        if (common.isEmpty()) {
            return Optional.empty();
        }
        Expr rest = join.apply(product(times(a, common, -1)), product(times(b, common, -1)));
        return Optional.of(times(common, Map.of(rest, 1L), 1));
    }

    /** a·bⁿ. */
    private static Map<Expr, Long> times(Map<Expr, Long> a, Map<Expr, Long> b, long n) {
        Map<Expr, Long> powers = new LinkedHashMap<>(a);
        b.forEach((base, exponent) -> powers.merge(base, n * exponent, Long::sum));
        powers.values().removeIf(exponent -> exponent == 0);
        return powers;
    }

    private static Expr product(Map<Expr, Long> powers) {
        return powers.entrySet().stream()
                .map(power -> power.getKey().pow(power.getValue()))
                .reduce(Expr.ONE, Expr::times);
    }
}
