package talweg.search;

/** Why the work ended. */
public enum Stop {
    CONVERGED,
    TIME,
    BUDGET,
    /** The bounds cannot be brought closer: doubles are too coarse, or the formula cannot be bounded somewhere. */
    PRECISION,
    CANCELLED
}
