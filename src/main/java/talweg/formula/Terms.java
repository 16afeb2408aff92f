package talweg.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import talweg.formula.Tape.Instruction;

/** Takes formulas apart into the terms of a sum, and finds and renumbers their variables. */
public final class Terms {
    /** Definitions that use each other can spell a huge sum in a few lines; what lies beyond this stays in one piece. */
    private static final int MOST_STEPS = 10_000;

    /** A constant weight times a formula that is neither a sum nor a constant multiple. */
    public record Term(Expr weight, Expr formula) {
        public Expr whole() {
            return weight.times(formula);
        }
    }

    private Terms() {}

    /** Terms whose sum is the formula, wherever that is defined and only there. */
    public static List<Term> of(Expr formula) {
        List<Term> terms = new ArrayList<>();
        Deque<Term> pending = new ArrayDeque<>(List.of(new Term(Expr.ONE, formula)));
        for (int step = 0; !pending.isEmpty(); step++) {
            Term term = pending.pop();
            Expr c = term.weight();
            Expr node = term.formula();
            Op op = step < MOST_STEPS && !node.isConstant() ? node.op() : Op.CONSTANT;
            if (op == Op.ADD || op == Op.SUBTRACT) {
                pending.push(new Term(op == Op.ADD ? c : c.negate(), node.right()));
                pending.push(new Term(c, node.left()));
            } else if (op == Op.NEGATE) {
                pending.push(new Term(c.negate(), node.left()));
            } else if (op == Op.MULTIPLY && node.left().isConstant()) {
                pending.push(new Term(c.times(node.left()), node.right()));
            } else if ((op == Op.MULTIPLY || op == Op.DIVIDE) && node.right().isConstant()) {
                pending.push(
                        new Term(op == Op.DIVIDE ? c.dividedBy(node.right()) : c.times(node.right()), node.left()));
            } else {
                terms.add(term);
            }
        }
        return terms;
    }

    /** The variables that occur in the formula, in rising order. */
    public static int[] variables(Expr formula) {
        BitSet found = new BitSet();
        Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Expr> pending = new ArrayDeque<>(List.of(formula));
        while (!pending.isEmpty()) {
            Expr node = pending.pop();
            if (node.op() == Op.VARIABLE) {
                found.set((int) node.integer());
            } else if (!node.isConstant() && seen.add(node)) {
                pending.push(node.left());
                pending.push(node.operandCount() > 1 ? node.right() : node.left());
            }
        }
        return found.stream().toArray();
    }

    /** The formula with each variable numbered by its place in the given rising list. */
    public static Expr renumbered(Expr formula, int[] variables) {
        return substituted(formula, index -> Expr.variable(Arrays.binarySearch(variables, index)));
    }

    /** The formula with another in the place of each variable. */
    public static Expr substituted(Expr formula, IntFunction<Expr> replacement) {
        var tape = new Tape(List.of(formula));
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
        int[] outputs = new Tape(List.of(first, second)).outputs;
        return outputs[0] == outputs[1];
    }
}
