package talweg.formula;

import java.util.List;
import talweg.formula.Tape.Instruction;
import talweg.interval.Box;
import talweg.interval.Powers;
import talweg.interval.Register;

/**
 * Encloses the values of formulas over a box, without allocating. The registers that it returns are its own, and hold
 * until the next evaluation. One thread may use it at a time.
 */
public final class IntervalEvaluator {
    final Tape tape;
    final Register[] slots;

    private final int careful;

    /** Indeterminate forms are bounded in the slots below this one. */
    private final int carefulSlots;

    public IntervalEvaluator(Expr formula) {
        this(List.of(formula));
    }

    /** Only the first formula is bounded with care around undefined points; as a rule the others are its derivatives. */
    public IntervalEvaluator(List<Expr> formulas) {
        this(formulas, 1);
    }

    /** The first {@code careful} formulas are bounded where they have a form such as 0/0, which is slow. */
    public IntervalEvaluator(List<Expr> formulas, int careful) {
        this(Tape.of(formulas), careful);
    }

    IntervalEvaluator(Tape tape) {
        this(tape, 1);
    }

    private IntervalEvaluator(Tape tape, int careful) {
        this.tape = tape;
        this.careful = careful;
        carefulSlots = slotsOfFirst(Math.min(careful, tape.outputs.length));
        slots = new Register[tape.code.length];
        for (int slot = 0; slot < slots.length; slot++) {
            slots[slot] = new Register();
            if (tape.formulas[slot].isConstant()) {
                compute(tape.code[slot], slots[slot]);
            }
        }
    }

    /** Another evaluator of the same formulas, for another thread or purpose. It is not compiled again. */
    public IntervalEvaluator copy() {
        return new IntervalEvaluator(tape, careful);
    }

    public PointEvaluator atPoints() {
        return new PointEvaluator(tape);
    }

    /** Encloses all the formulas, and returns the enclosure of the first. */
    public Register enclose(Box box) {
        return encloseSlots(box, slots.length);
    }

    /** The same for the first so many formulas only. */
    public Register enclose(Box box, int formulas) {
        return encloseSlots(box, Math.max(1, slotsOfFirst(formulas)));
    }

    private int slotsOfFirst(int formulas) {
        int end = 0;
        for (int k = 0; k < formulas; k++) {
            end = Math.max(end, tape.outputs[k] + 1);
        }
        return end;
    }

    private Register encloseSlots(Box box, int end) {
        for (int slot : tape.varying) {
            if (slot >= end) {
                break;
            }
            Instruction instruction = tape.code[slot];
            if (instruction.op() == Op.VARIABLE) {
                slots[slot].set(box.lo(instruction.variable()), box.hi(instruction.variable()));
            } else {
                compute(instruction, slots[slot]);
                if (slots[slot].isPartial() && slot < carefulSlots) {
                    IndeterminateForms.narrow(tape, slots, slot);
                }
            }
        }
        return output(0);
    }

    /** The same at a point, where the enclosures show only the rounding. */
    public Register enclose(double[] point) {
        return enclose(Box.point(point));
    }

    /** Encloses all the formulas, and tells whether each is certainly defined throughout the box. */
    public boolean isDefinedOn(Box box) {
        enclose(box);
        for (int slot : tape.outputs) {
            if (slots[slot].isPartial()) {
                return false;
            }
        }
        return true;
    }

    /** The enclosure of formula k over the last box. */
    public Register output(int k) {
        return slots[tape.outputs[k]];
    }

    private void compute(Instruction instruction, Register out) {
        apply(instruction, out, slots[instruction.left()], slots[instruction.right()]);
    }

    /** Encloses one instruction over the given operands. */
    static void apply(Instruction instruction, Register out, Register a, Register b) {
        switch (instruction.op()) {
            case CONSTANT -> out.set(instruction.number().enclosure());
            case VARIABLE -> throw new IllegalStateException("A variable is read, not computed");
            case ADD -> out.setSum(a, b);
            case SUBTRACT -> out.setDifference(a, b);
            case MULTIPLY -> out.setProduct(a, b);
            case DIVIDE -> out.setQuotient(a, b);
            case NEGATE -> out.setNegation(a);
            case INTEGER_POWER -> Powers.integer(out, a, instruction.integer());
            case POWER -> Powers.real(out, a, b);
            case MIN -> out.setMin(a, b);
            case MAX -> out.setMax(a, b);
            case FUNCTION -> instruction.elementary().enclose(out, a);
        }
    }
}
