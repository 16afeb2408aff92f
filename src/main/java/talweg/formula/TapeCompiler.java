package talweg.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import talweg.formula.Tape.Instruction;
import talweg.interval.limit.Checkpoint;

/** Compiles formulas to a {@link Tape}. It visits each node once, and gives equal instructions one slot. */
final class TapeCompiler {
    private static final int UNSEEN = -1;
    private static final int NODES_PER_CHECKPOINT = 64;

    private final List<Instruction> code = new ArrayList<>(64);
    private final List<Expr> formulas = new ArrayList<>(64);
    private final Map<Instruction, Integer> slotOfInstruction = new HashMap<>(64);
    private final Deque<Expr> pending = new ArrayDeque<>();

    // A hash table from nodes to slots, at most half full. An IdentityHashMap would take most of the time of compiling.
    private @Nullable Expr[] nodes = new Expr[128];
    private int[] slots = new int[nodes.length];
    private int nodeCount;

    private TapeCompiler() {}

    static Tape compile(List<Expr> roots) {
        var compiler = new TapeCompiler();
        int[] outputs = new int[roots.size()];
        for (int k = 0; k < outputs.length; k++) {
            outputs[k] = compiler.compile(roots.get(k));
        }
        Checkpoint.pass(outputs.length + compiler.nodeCount % NODES_PER_CHECKPOINT);
        return new Tape(compiler.code.toArray(new Instruction[0]), compiler.formulas.toArray(new Expr[0]), outputs);
    }

    /** Uses a stack of its own, since a long sum is a deep tree. */
    private int compile(Expr root) {
        if (slotOf(root) == UNSEEN) {
            pending.push(root);
        }
        while (!pending.isEmpty()) {
            Expr node = pending.element();
            int left = node.operandCount() > 0 ? slotOf(node.left()) : 0;
            int right = node.operandCount() > 1 ? slotOf(node.right()) : left;
            if (left == UNSEEN) {
                pending.push(node.left());
            } else if (right == UNSEEN) {
                pending.push(node.right());
            } else {
                remember(pending.pop(), emit(node, left, right));
            }
        }
        return slotOf(root);
    }

    private int emit(Expr node, int left, int right) {
        // A square is never negative, which a product of two intervals would not know.
        Instruction instruction = node.op() == Op.MULTIPLY && left == right
                ? new Instruction(Op.INTEGER_POWER, left, left, 2, null, null)
                : new Instruction(node.op(), left, right, node.integer(), node.function(), node.constant());
        Integer known = slotOfInstruction.putIfAbsent(instruction, code.size());
        if (known != null) {
            return known;
        }
        code.add(instruction);
        formulas.add(node);
        return code.size() - 1;
    }

    private int slotOf(Expr node) {
        int place = placeOf(node);
        return nodes[place] == null ? UNSEEN : slots[place];
    }

    private void remember(Expr node, int slot) {
        put(node, slot);
        if (++nodeCount % NODES_PER_CHECKPOINT == 0) {
            Checkpoint.pass(NODES_PER_CHECKPOINT);
        }
        if (2 * nodeCount > nodes.length) {
            grow();
        }
    }

    private void put(Expr node, int slot) {
        int place = placeOf(node);
        nodes[place] = node;
        slots[place] = slot;
    }

    /** Where the node stands in the table, or else the free place where it belongs. */
    private int placeOf(Expr node) {
        int mask = nodes.length - 1;
        int place = node.hash & mask;
        while (nodes[place] != null && !node.equals(nodes[place])) {
            place = (place + 1) & mask;
        }
        return place;
    }

    private void grow() {
        @Nullable Expr[] oldNodes = nodes;
        int[] oldSlots = slots;
        nodes = new Expr[2 * oldNodes.length];
        slots = new int[nodes.length];
        for (int place = 0; place < oldNodes.length; place++) {
            Expr node = oldNodes[place];
            if (node != null) {
                put(node, oldSlots[place]);
            }
        }
    }
}
