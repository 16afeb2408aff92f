package talweg.formula;

import static talweg.formula.Expr.ONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import talweg.formula.Tape.Instruction;

/**
 * Automatic differentiation in reverse mode. The derivatives are formulas that share their parts with the original, so
 * the same evaluators give their values and their enclosures. A row of the Hessian is the gradient of a partial
 * derivative.
 *
 * <p>Where a formula and its gradient are defined throughout a box, the gradient's enclosure holds every slope of the
 * formula there, kinks included. Where its Hessian is defined too, the formula is twice differentiable there.
 */
public final class Derivatives {
    private static final Expr HALF = Expr.of(0.5);

    private final Tape tape;

    /** The derivative of the whole formula by the value of each slot; null while it is zero. */
    private final @Nullable Expr[] adjoints;

    private Derivatives(Expr formula) {
        tape = Tape.of(formula);
        adjoints = new Expr[tape.code.length];
    }

    /** The partial derivatives by variables 0 to {@code dimension − 1}. */
    public static List<Expr> gradient(Expr formula, int dimension) {
        return new Derivatives(formula).sweep(dimension);
    }

    /** The formula, then its gradient and, for order 2, its Hessian row by row. */
    public static List<Expr> upToOrder(int order, Expr formula, int dimension) {
        List<Expr> gradient = gradient(formula, dimension);
        List<Expr> all = new ArrayList<>(List.of(formula));
        all.addAll(gradient);
        if (order > 1) {
            gradient.forEach(partial -> all.addAll(gradient(partial, dimension)));
        }
        return all;
    }

    private List<Expr> sweep(int dimension) {
        List<Expr> gradient = new ArrayList<>(Collections.nCopies(dimension, Expr.ZERO));
        adjoints[tape.outputs[0]] = ONE;
        for (int k = tape.varying.length - 1; k >= 0; k--) {
            int slot = tape.varying[k];
            Expr adjoint = adjoints[slot];
            if (adjoint == null) {
                continue;
            }
            Instruction instruction = tape.code[slot];
            if (instruction.op() == Op.VARIABLE) {
                gradient.set(instruction.variable(), adjoint);
            } else {
                passDown(instruction, tape.formulas[slot], adjoint);
            }
        }
        return gradient;
    }

    /** The chain rule for one instruction, whose value is {@code y}. */
    private void passDown(Instruction instruction, Expr y, Expr adjoint) {
        int left = instruction.left();
        int right = instruction.right();
        Expr a = tape.formulas[left];
        Expr b = tape.formulas[right];
        switch (instruction.op()) {
            case CONSTANT, VARIABLE -> {}
            case ADD -> {
                add(left, adjoint);
                add(right, adjoint);
            }
            case SUBTRACT -> {
                add(left, adjoint);
                add(right, adjoint.negate());
            }
            case MULTIPLY -> {
                add(left, adjoint.times(b));
                add(right, adjoint.times(a));
            }
            case DIVIDE -> {
                add(left, adjoint.dividedBy(b));
                add(right, adjoint.times(a).dividedBy(b.pow(2)).negate());
            }
            case NEGATE -> add(left, adjoint.negate());
            case INTEGER_POWER -> {
                long n = instruction.integer();
                if (n != 0) {
                    add(left, adjoint.times(Expr.of((double) n)).times(a.pow(n - 1)));
                }
            }
            case POWER -> {
                add(left, adjoint.times(b).times(a.pow(b.minus(ONE))));
                add(right, adjoint.times(y).times(a.apply(Elementary.LN)));
            }
            case MIN, MAX -> {
                Expr lead = (instruction.op() == Op.MAX ? a.minus(b) : b.minus(a)).apply(Elementary.SIGN);
                add(left, adjoint.times(HALF.times(ONE.plus(lead))));
                add(right, adjoint.times(HALF.times(ONE.minus(lead))));
            }
            case FUNCTION -> add(left, adjoint.times(instruction.elementary().derivative(a, y)));
        }
    }

    private void add(int slot, Expr contribution) {
        if (!tape.formulas[slot].isConstant()) {
            Expr sum = adjoints[slot];
            adjoints[slot] = sum == null ? contribution : sum.plus(contribution);
        }
    }
}
