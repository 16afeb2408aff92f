package talweg.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import talweg.formula.Tape.Instruction;

/** Takes formulas apart into the terms of a sum, and finds and renumbers their variables. */
public final class Terms {
    /** A constant weight times a formula that is neither a sum nor a constant multiple. */
    public record Term(Expr weight, Expr formula) {
        public Expr whole() {
            return weight.times(formula);
        }
    }

    private Terms() {}

    /**
     * Terms whose sum is the formula, wherever that is defined and only there. Equal terms are gathered into one, so the
     * work is linear even where definitions that use each other spell a huge sum.
     */
    public static List<Term> of(Expr formula) {
        var tape = Tape.of(formula);
        @Nullable Expr[] weights = new Expr[tape.code.length];
        weights[tape.outputs[0]] = Expr.ONE;
        List<Term> terms = new ArrayList<>();
        for (int slot = weights.length - 1; slot >= 0; slot--) {
            Expr weight = weights[slot];
            if (weight != null && !passDown(tape, slot, weight, weights)) {
                terms.add(new Term(weight, tape.formulas[slot]));
            }
        }
        Collections.reverse(terms);
        return terms;
    }

    /** Hands the weight of a sum or a constant multiple on to its operands. Returns false for anything else. */
    private static boolean passDown(Tape tape, int slot, Expr weight, @Nullable Expr[] weights) {
        Instruction instruction = tape.code[slot];
        Op op = tape.formulas[slot].isConstant() ? Op.CONSTANT : instruction.op();
        Expr left = tape.formulas[instruction.left()];
        Expr right = tape.formulas[instruction.right()];
        if (op == Op.ADD || op == Op.SUBTRACT) {
            add(weights, instruction.left(), weight);
            add(weights, instruction.right(), op == Op.ADD ? weight : weight.negate());
        } else if (op == Op.NEGATE) {
            add(weights, instruction.left(), weight.negate());
        } else if (op == Op.MULTIPLY && left.isConstant()) {
            add(weights, instruction.right(), weight.times(left));
        } else if ((op == Op.MULTIPLY || op == Op.DIVIDE) && right.isConstant()) {
            add(weights, instruction.left(), op == Op.DIVIDE ? weight.dividedBy(right) : weight.times(right));
        } else {
            return false;
        }
        return true;
    }

    private static void add(@Nullable Expr[] weights, int slot, Expr more) {
        Expr known = weights[slot];
        weights[slot] = known == null ? more : known.plus(more);
    }

    /** The variables that occur in the formula, in rising order. */
    public static int[] variables(Expr formula) {
        return variablesOfEach(List.of(formula)).get(0);
    }

    /** The same for many formulas, whose shared parts are read only once. */
    public static List<int[]> variablesOfEach(List<Expr> formulas) {
        var tape = Tape.of(formulas);
        BitSet[] found = new BitSet[tape.code.length];
        Arrays.fill(found, new BitSet());
        for (int slot : tape.varying) {
            Instruction instruction = tape.code[slot];
            var union = new BitSet();
            if (instruction.op() == Op.VARIABLE) {
                union.set(instruction.variable());
            } else {
                union.or(found[instruction.left()]);
                union.or(found[instruction.right()]);
            }
            // Sharing equal sets keeps a long formula from filling the memory.
            found[slot] = union.equals(found[instruction.left()]) ? found[instruction.left()] : union;
        }
        return Arrays.stream(tape.outputs)
                .mapToObj(slot -> found[slot].stream().toArray())
                .toList();
    }

    /** The formula with each variable numbered by its place in the given rising list. */
    public static Expr renumbered(Expr formula, int[] variables) {
        return substituted(formula, index -> {
            int place = Arrays.binarySearch(variables, index);
            if (place < 0) {
                throw new IllegalArgumentException("The list lacks variable " + index);
            }
            return Expr.variable(place);
        });
    }

    /** The formula with another in the place of each variable. */
    public static Expr substituted(Expr formula, IntFunction<Expr> replacement) {
        var tape = Tape.of(formula);
        Expr[] rebuilt = tape.formulas.clone();
        for (int slot : tape.varying) {
            Instruction instruction = tape.code[slot];
            rebuilt[slot] = instruction.op() == Op.VARIABLE
                    ? replacement.apply(instruction.variable())
                    : tape.formulas[slot].withOperands(rebuilt[instruction.left()], rebuilt[instruction.right()]);
        }
        return rebuilt[tape.outputs[0]];
    }

    /** Whether two formulas are written the same. */
    public static boolean areSame(Expr first, Expr second) {
        int[] outputs = Tape.of(List.of(first, second)).outputs;
        return outputs[0] == outputs[1];
    }
}
