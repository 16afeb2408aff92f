package talweg.method.branch.core;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import talweg.formula.Contractor;
import talweg.formula.Derivatives;
import talweg.formula.Elementary;
import talweg.formula.EquationSystem;
import talweg.formula.Expr;
import talweg.formula.IntervalEvaluator;
import talweg.formula.Op;
import talweg.formula.Subformulas;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.interval.limit.Checkpoint;
import talweg.problem.Problem;
import talweg.search.Search;

/**
 * A problem's compiled formulas, which its workers share. Function 0 is the cost, and function k the slack of constraint
 * k − 1. The Lagrangian is the cost less each slack times its multiplier, which is variable n + k − 1.
 */
public final class CompiledProblem {
    public final Problem problem;
    public final int n;

    /** The number of constraints. */
    public final int m;

    /** The functions. */
    public final IntervalEvaluator values;

    /** The functions, and then the gradient of each. */
    public final IntervalEvaluator slopes;

    private @Nullable List<Expr> lagrangian;
    private @Nullable IntervalEvaluator curvature;
    private @Nullable EquationSystem conditions;

    public final Search search;

    public CompiledProblem(Problem problem, Search search) {
        this.problem = problem;
        this.search = search;
        n = problem.dimension();
        m = problem.constraints().size();
        List<Expr> functions = new ArrayList<>(List.of(problem.cost()));
        functions.addAll(problem.slacks());
        List<Expr> all = new ArrayList<>(functions);
        functions.forEach(function -> all.addAll(Derivatives.gradient(function, n)));
        lagrangian = m == 0 ? all : null;
        values = new IntervalEvaluator(functions, functions.size());
        slopes = new IntervalEvaluator(all, 0);
    }

    /** Where {@link #slopes} has the derivative of function k by variable i. */
    public int slope(int k, int i) {
        return 1 + m + k * n + i;
    }

    /** Where {@link #curvature()} has the second derivative by variables i and j. */
    public int secondSlope(int i, int j) {
        return 1 + n + Math.max(i, j) * (Math.max(i, j) + 1) / 2 + Math.min(i, j);
    }

    /** One round of HC4, with a contractor of {@link #values}. Null if no feasible point of the box can match the best cost. */
    public @Nullable Box contract(Contractor contractor, Box box, double bestCost) {
        contractor.start(box);
        contractor.require(0, NEGATIVE_INFINITY, bestCost);
        for (int k = 1; k <= m; k++) {
            contractor.require(k, 0, isEquality(k) ? 0 : POSITIVE_INFINITY);
        }
        return contractor.finish(box);
    }

    /** The argument of {@link #curvature()}. */
    public Box withMultipliers(Box box, double[] multipliers) {
        return m == 0 ? box : Box.of(n + m, k -> k < n ? box.side(k) : Interval.of(multipliers[k - n]));
    }

    /** For each variable of a constrained problem, whether it is continuous and all slopes along it are constants. */
    public boolean[] linearVariables() {
        var parts = new Subformulas(slopes);
        boolean[] linear = new boolean[n];
        for (int i = 0; i < n; i++) {
            int variable = i;
            linear[i] = m > 0
                    && !isInteger(i)
                    && IntStream.rangeClosed(0, m)
                            .allMatch(k -> parts.op(parts.output(slope(k, variable))) == Op.CONSTANT);
        }
        return linear;
    }

    /** Whether abs, min or max occurs. */
    public boolean hasKinks() {
        var parts = new Subformulas(values);
        for (int part = 0; part < parts.size(); part++) {
            Op op = parts.op(part);
            if (op == Op.MIN
                    || op == Op.MAX
                    || (op == Op.FUNCTION && parts.formula(part).applies(Elementary.ABS))) {
                return true;
            }
        }
        return false;
    }

    public boolean isEquality(int k) {
        return problem.constraints().get(k - 1).equality();
    }

    public boolean isInteger(int i) {
        return problem.variables().get(i).integer();
    }

    /** The Lagrangian, its gradient, and the lower triangle of its Hessian row by row. Many searches never need it. Empty if the run ends before it is compiled. */
    public synchronized Optional<IntervalEvaluator> curvature() {
        if (curvature == null) {
            curvature = Checkpoint.attempt(search::isInterrupted, this::compileCurvature)
                    .orElse(null);
        }
        return Optional.ofNullable(curvature).map(IntervalEvaluator::copy);
    }

    /** The Lagrangian's gradient, and then the slacks: the equations that an optimizer may have to meet. */
    public synchronized Optional<EquationSystem> conditions() {
        if (conditions == null) {
            conditions = Checkpoint.attempt(search::isInterrupted, this::compileConditions)
                    .orElse(null);
        }
        return Optional.ofNullable(conditions).map(system -> system.until(search::isInterrupted));
    }

    private IntervalEvaluator compileCurvature() {
        List<Expr> all = new ArrayList<>(lagrangian());
        for (int i = 0; i < n; i++) {
            all.addAll(Derivatives.gradient(all.get(1 + i), n + m).subList(0, i + 1));
        }
        return new IntervalEvaluator(all, 0);
    }

    private EquationSystem compileConditions() {
        List<Expr> equations = new ArrayList<>(lagrangian().subList(1, n + 1));
        equations.addAll(problem.slacks());
        return new EquationSystem(equations, n + m);
    }

    private List<Expr> lagrangian() {
        if (lagrangian == null) {
            Expr sum = problem.cost();
            for (int k = 0; k < m; k++) {
                sum = sum.minus(Expr.variable(n + k).times(problem.slacks().get(k)));
            }
            lagrangian = Derivatives.upToOrder(1, sum, n + m).subList(0, n + 1);
        }
        return lagrangian;
    }
}
