package talweg.search;

import talweg.interval.Box;

/** A feasible point and the objective's value there; for equations, an approximate root and its residual. */
public record Candidate(Box point, double value) {}
