package talweg.formula;

import java.util.List;
import talweg.formula.Tape.Instruction;

/** Evaluates formulas at a point in plain doubles; NaN means undefined. One thread may use it at a time. */
public final class PointEvaluator {
    private final Tape tape;
    final double[] slots;

    public PointEvaluator(Expr formula) {
        this(List.of(formula));
    }

    public PointEvaluator(List<Expr> formulas) {
        this(Tape.of(formulas));
    }

    PointEvaluator(Tape tape) {
        this.tape = tape;
        slots = new double[tape.code.length];
        for (int slot = 0; slot < slots.length; slot++) {
            if (tape.formulas[slot].isConstant()) {
                slots[slot] = compute(tape.code[slot], slots);
            }
        }
    }

    /** Evaluates all the formulas, and returns the value of the first. */
    public double value(double[] point) {
        for (int slot : tape.varying) {
            slots[slot] = compute(tape.code[slot], point);
        }
        return output(0);
    }

    /** The value of formula k at the last point. */
    public double output(int k) {
        return slots[tape.outputs[k]];
    }

    /** The number of operations in one evaluation. */
    public int cost() {
        return tape.varying.length;
    }

    private double compute(Instruction instruction, double[] point) {
        double a = slots[instruction.left()];
        double b = slots[instruction.right()];
        return switch (instruction.op()) {
            case CONSTANT -> instruction.number().value();
            case VARIABLE -> point[instruction.variable()];
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> b == 0 ? Double.NaN : a / b;
            case NEGATE -> -a;
            case INTEGER_POWER -> integerPower(a, instruction.integer());
            case POWER -> power(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case FUNCTION -> instruction.elementary().value(a);
        };
    }

    private static double integerPower(double x, long n) {
        if (n == 2 || n == 3) {
            return n == 2 ? x * x : x * x * x;
        }
        return Double.isNaN(x) || (x == 0 && n < 0) ? Double.NaN : Math.pow(x, (double) n);
    }

    private static double power(double x, double y) {
        if (x == 1 && !Double.isNaN(y)) {
            return 1;
        }
        return x > 0 || (x == 0 && y > 0) ? Math.pow(Math.abs(x), y) : Double.NaN;
    }
}
