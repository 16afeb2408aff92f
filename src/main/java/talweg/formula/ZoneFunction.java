package talweg.formula;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static talweg.interval.Rounding.DOWN;
import static talweg.interval.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import talweg.formula.Tape.Instruction;
import talweg.formula.ZoneRules.Operand;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.interval.Register;

/**
 * The zone function of Kálovics, <i>Two improved zone methods</i>: a box around a centre on which a formula is defined
 * and stays within an allowed interval.
 *
 * <p>The allowed interval is passed down the formula by the {@link ZoneRules}. Each step down is then checked by
 * interval arithmetic, so a zone is safe against rounding whatever the rules propose. One thread may use it at a time.
 */
public final class ZoneFunction {
    /** What a zone asks of one part of the formula. */
    public record Demand(Expr part, Interval allowed) {}

    /** Proposals aim this much inside the allowed interval, so that most pass the check at once. */
    private static final double MARGIN = 0x1p-46;

    /** A proposal that fails is drawn in toward the centre by these factors in turn. */
    private static final double[] RETREATS = {1, 1 - 1e-11, 1 - 1e-6, 0.9, 0.3, 0.01};

    private final Tape tape;
    private final PointEvaluator atCentre;
    private final IntervalEvaluator overBox;
    private final ZoneRules rules = new ZoneRules();
    private final Register left = new Register();
    private final Register right = new Register();
    private final Register check = new Register();

    // The interval allowed for each slot; only slots that are asked have one.
    private final double[] lo;
    private final double[] hi;
    private final boolean[] asked;

    public ZoneFunction(Expr formula) {
        tape = Tape.of(formula);
        atCentre = new PointEvaluator(tape);
        overBox = new IntervalEvaluator(tape);
        lo = new double[tape.code.length];
        hi = new double[tape.code.length];
        asked = new boolean[tape.code.length];
    }

    /** Sets the centre for the zones that follow, and returns the value there. */
    public double centreAt(double[] centre) {
        return atCentre.value(centre);
    }

    /** The plain enclosure over a box. */
    public Register enclose(Box box) {
        return overBox.enclose(box);
    }

    /**
     * The zone within a box that holds the centre. Null if there is none, as when the value at the centre is undefined,
     * not allowed, or too close to call.
     */
    public @Nullable Box zone(Box box, double least, double greatest) {
        overBox.enclose(box);
        Arrays.fill(asked, false);
        int root = tape.outputs[0];
        ask(root, least, greatest);
        Box zone = box;
        for (int slot = root; slot >= 0; slot--) {
            if (!asked[slot]) {
                continue;
            }
            if (holds(overBox.slots[slot], slot)) {
                asked[slot] = false;
                continue;
            }
            double value = atCentre.slots[slot];
            Instruction instruction = tape.code[slot];
            if (!(lo[slot] <= value && value <= hi[slot]) || tape.formulas[slot].isConstant()) {
                return null;
            }
            if (instruction.op() == Op.VARIABLE) {
                int i = instruction.variable();
                zone = zone.with(i, Math.max(zone.lo(i), lo[slot]), Math.min(zone.hi(i), hi[slot]));
            } else if (!shiftDown(slot, instruction) && !passDown(slot, instruction)) {
                return null;
            }
        }
        return zone;
    }

    /** What the last zone asked, from the whole formula down to the variables. An end that asks nothing is infinite. */
    public List<Demand> demands() {
        List<Demand> demands = new ArrayList<>();
        for (int slot = tape.outputs[0]; slot >= 0; slot--) {
            Register range = overBox.slots[slot];
            if (asked[slot]) {
                var allowed = new Interval(
                        lo[slot] > range.lo() ? lo[slot] : NEGATIVE_INFINITY,
                        hi[slot] < range.hi() ? hi[slot] : POSITIVE_INFINITY);
                demands.add(new Demand(tape.formulas[slot], allowed));
            }
        }
        return demands;
    }

    /** A constant term only shifts the allowed interval. That is common, and rounding inward makes it safe at once. */
    private boolean shiftDown(int slot, Instruction instruction) {
        boolean adds = instruction.op() == Op.ADD;
        if (!adds && instruction.op() != Op.SUBTRACT) {
            return false;
        }
        boolean constantFirst = adds && tape.formulas[instruction.left()].isConstant();
        int term = constantFirst ? instruction.left() : instruction.right();
        Register c = overBox.slots[term];
        if (!tape.formulas[term].isConstant() || c.isPartial() || c.magnitude() == POSITIVE_INFINITY) {
            return false;
        }
        ask(
                constantFirst ? instruction.right() : instruction.left(),
                UP.add(lo[slot], adds ? -c.lo() : c.hi()),
                DOWN.add(hi[slot], adds ? -c.hi() : c.lo()));
        return true;
    }

    private boolean passDown(int slot, Instruction instruction) {
        load(rules.a, instruction.left());
        boolean binary = instruction.op().isBinary();
        if (binary) {
            load(rules.b, instruction.right());
        }
        Register range = overBox.slots[slot];
        double value = atCentre.slots[slot];
        rules.propose(
                instruction,
                lo[slot] <= range.lo() ? NEGATIVE_INFINITY : Math.min(value, lo[slot] + margin(lo[slot], value)),
                hi[slot] >= range.hi() ? POSITIVE_INFINITY : Math.max(value, hi[slot] - margin(hi[slot], value)));
        for (double retreat : RETREATS) {
            retreat(left, rules.a, retreat, overBox.slots[instruction.left()]);
            if (binary) {
                retreat(right, rules.b, retreat, overBox.slots[instruction.right()]);
            }
            IntervalEvaluator.apply(instruction, check, left, right);
            if (holds(check, slot)) {
                ask(instruction.left(), left.lo(), left.hi());
                if (binary) {
                    ask(instruction.right(), right.lo(), right.hi());
                }
                return true;
            }
        }
        return false;
    }

    private static double margin(double end, double value) {
        return MARGIN * (Math.abs(end) + Math.abs(value));
    }

    private void load(Operand operand, int slot) {
        Register range = overBox.slots[slot];
        operand.set(atCentre.slots[slot], range.lo(), range.hi(), tape.formulas[slot].isConstant());
    }

    /** A slight retreat moves only the ends that the rule has moved, so that no sliver is left at the others. */
    private static void retreat(Register out, Operand operand, double factor, Register range) {
        boolean all = factor < 0.99;
        if (factor == 1 || operand.constant) {
            out.set(operand.lo, operand.hi);
        } else {
            out.set(
                    all || operand.lo > range.lo() ? toward(operand.value, operand.lo, factor) : operand.lo,
                    all || operand.hi < range.hi() ? toward(operand.value, operand.hi, factor) : operand.hi);
        }
    }

    private static double toward(double value, double end, double factor) {
        double reach = Double.isInfinite(end) ? Math.copySign(1 + Math.abs(value), end) : end - value;
        return value + factor * reach;
    }

    /** A slot that several operations use must suit them all. */
    private void ask(int slot, double least, double greatest) {
        lo[slot] = asked[slot] ? Math.max(lo[slot], least) : least;
        hi[slot] = asked[slot] ? Math.min(hi[slot], greatest) : greatest;
        asked[slot] = true;
    }

    private boolean holds(Register values, int slot) {
        return !values.isPartial() && values.lo() >= lo[slot] && values.hi() <= hi[slot];
    }
}
