package talweg.formula;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Formulas compiled to one flat list of instructions, in which equal subformulas are computed once. Instruction k
 * writes slot k and reads only earlier slots. A tape is immutable; each thread runs it with an evaluator of its own.
 */
final class Tape {
    /** {@code left} and {@code right} are slots; an absent operand repeats the other, or is 0 in a leaf. */
    record Instruction(
            Op op,
            int left,
            int right,
            long integer,
            @Nullable Elementary function,
            @Nullable Constant constant) {
        Elementary elementary() {
            return requireNonNull(function);
        }

        Constant number() {
            return requireNonNull(constant);
        }

        int variable() {
            return (int) integer;
        }

        // Written out, since a record's own are slow until the optimizing compiler has come to them.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Instruction that
                    && op == that.op
                    && left == that.left
                    && right == that.right
                    && integer == that.integer
                    && function == that.function
                    && Objects.equals(constant, that.constant);
        }

        @Override
        public int hashCode() {
            int detail = constant != null
                    ? constant.hashCode()
                    : function != null ? function.hashCode() : Long.hashCode(integer);
            return ((left * 65_599 + right) * 31 + op.hashCode()) * 31 + detail;
        }
    }

    final Instruction[] code;

    /** The formula that each slot computes. */
    final Expr[] formulas;

    final int[] outputs;

    /** The slots that depend on a variable, in order; the others need computing only once. */
    final int[] varying;

    /** A formula of up to so many instructions keeps its tape, since one solve asks for it many times. */
    private static final int LONGEST_KEPT = 2_000;

    Tape(Instruction[] code, Expr[] formulas, int[] outputs) {
        this.code = code;
        this.formulas = formulas;
        this.outputs = outputs;
        int[] slots = new int[code.length];
        int count = 0;
        for (int slot = 0; slot < code.length; slot++) {
            if (!formulas[slot].isConstant()) {
                slots[count++] = slot;
            }
        }
        varying = Arrays.copyOf(slots, count);
    }

    static Tape of(List<Expr> roots) {
        return roots.size() == 1 ? of(roots.get(0)) : TapeCompiler.compile(roots);
    }

    static Tape of(Expr formula) {
        Tape tape = formula.tape;
        if (tape == null) {
            tape = TapeCompiler.compile(List.of(formula));
            formula.tape = tape.code.length <= LONGEST_KEPT ? tape : null;
        }
        return tape;
    }
}
