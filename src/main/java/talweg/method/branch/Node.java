package talweg.method.branch;

import talweg.interval.Box;

/** A box that may hold an optimizer, and a lower bound on the cost of its feasible points. One worker owns it at a time. */
final class Node {
    Box box;
    double bound;
    final int depth;

    Node(Box box, double bound, int depth) {
        this.box = box;
        this.bound = bound;
        this.depth = depth;
    }

    /** NaN changes nothing. */
    void raiseBound(double least) {
        bound = least > bound ? least : bound;
    }
}
