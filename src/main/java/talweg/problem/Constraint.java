package talweg.problem;

import talweg.formula.Expr;

/** The condition {@code slack = 0} or, for an inequality, {@code slack ≥ 0}. */
public record Constraint(Expr slack, boolean equality) {}
