package talweg.search;

import java.util.List;

/**
 * A real solution of a matrix equation.
 *
 * @param residual the largest entry of the equation's left side, in size
 * @param family whether it stands for infinitely many
 * @param stabilizing whether all eigenvalues of B + DX have negative real parts
 */
public record MatrixSolution(List<List<Double>> matrix, double residual, boolean family, boolean stabilizing) {}
