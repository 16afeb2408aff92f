package talweg.formula;

import java.util.List;
import java.util.Optional;
import talweg.formula.Tape.Instruction;
import talweg.interval.Box;
import talweg.interval.Register;

/** Names the operation that makes a formula undefined. */
public final class Undefined {
    private Undefined() {}

    /** A sentence on the first operation that may be undefined in the box, preferring one that always is. */
    public static Optional<String> cause(Expr formula, Box box) {
        var evaluator = new IntervalEvaluator(List.of(formula));
        boolean everywhere = evaluator.enclose(box).isEmpty();
        for (int slot = 0; slot < evaluator.tape.code.length; slot++) {
            Register value = evaluator.slots[slot];
            if (everywhere ? value.isEmpty() : value.isPartial()) {
                Instruction instruction = evaluator.tape.code[slot];
                return Optional.of(describe(instruction, evaluator.slots[instruction.left()]));
            }
        }
        return Optional.empty();
    }

    private static String describe(Instruction instruction, Register operand) {
        return switch (instruction.op()) {
            case FUNCTION ->
                "The argument of " + instruction.elementary().spellings().get(0) + " lies outside its domain.";
            case POWER ->
                operand.lo() < 0
                        ? "A negative base needs a constant integer exponent; for a cube root, write cbrt(x)."
                        : "A power of 0 needs a positive exponent.";
            default -> "It divides by zero.";
        };
    }
}
