package talweg.formula;

import static talweg.interval.Rounding.DOWN;
import static talweg.interval.Rounding.UP;

import talweg.formula.Tape.Instruction;
import talweg.interval.Interval;
import talweg.interval.Register;

/** Bounds c·u·ln u near u = 0, as in an entropy. The plain product is unbounded there, but u ln u is at least −√u. */
final class LogProduct {
    private LogProduct() {}

    /** Narrows the product in the slot, if it has that form. */
    static void tighten(Tape tape, Register[] slots, int slot) {
        Instruction product = tape.code[slot];
        tighten(tape, slots, slots[slot], product.left(), tape.code[product.right()]);
        tighten(tape, slots, slots[slot], product.right(), tape.code[product.left()]);
    }

    private static void tighten(Tape tape, Register[] slots, Register product, int factor, Instruction logarithm) {
        if (logarithm.function() != Elementary.LN || product.isEmpty()) {
            return;
        }
        Instruction multiple = tape.code[factor];
        int u = logarithm.left();
        Interval c = Interval.EMPTY;
        if (factor == u) {
            c = Interval.of(1);
        } else if (multiple.op() == Op.NEGATE && multiple.left() == u) {
            c = Interval.of(-1);
        } else if (multiple.op() == Op.MULTIPLY && (multiple.left() == u || multiple.right() == u)) {
            c = slots[multiple.left() == u ? multiple.right() : multiple.left()].toInterval();
        }
        double most = slots[u].hi();
        if (!c.isEmpty() && most > 0 && most <= 1) {
            Interval bound = c.times(new Interval(DOWN.subtract(0, UP.sqrt(most)), 0));
            product.narrow(bound.lo(), bound.hi());
        }
    }
}
