package talweg.search;

/** How much a result claims. */
public enum Status {
    /** Finished, and backed by rounding-safe bounds. */
    PROVED,
    /** An answer without such a proof. */
    FOUND,
    /** Proved to have no answer. */
    INFEASIBLE,
    UNDECIDED
}
