package talweg.search.exact;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import talweg.formula.EquationSystem;
import talweg.formula.Expr;
import talweg.formula.IntervalEvaluator;
import talweg.formula.Polynomial;
import talweg.formula.Subformulas;
import talweg.interval.Box;
import talweg.problem.Problem;
import talweg.problem.Variable;

/** Shows that a box holds a root where Krawczyk's test cannot: at a simple point, or on the very end of a range. */
public final class ExactRoots {
    private final Problem problem;
    private final int count;
    private final int total;
    private final Subformulas formulas;
    private final BooleanSupplier mustStop;

    /** The formulas are so many equations, and then the inequalities. */
    public ExactRoots(Problem problem, List<Expr> equations, List<Expr> inequalities, BooleanSupplier mustStop) {
        this.problem = problem;
        this.mustStop = mustStop;
        count = equations.size();
        total = count + inequalities.size();
        formulas = new Subformulas(new IntervalEvaluator(
                Stream.concat(equations.stream(), inequalities.stream()).toList(), 0));
    }

    /** Whether the equations hold at a short fraction, or an end of a range, in each side. */
    public boolean holdAtASimplePoint(Box box) {
        if (box.greatestWidth() == POSITIVE_INFINITY) {
            return false;
        }
        List<Expr> point = IntStream.range(0, box.dimension())
                .mapToObj(i -> end(box, i)
                        .orElseGet(() -> problem.variables().get(i).integer()
                                ? Expr.of(Math.ceil(box.lo(i)))
                                : Expr.simplestIn(box.side(i))))
                .toList();
        if (!IntStream.range(0, box.dimension())
                .allMatch(i -> end(box, i).isPresent()
                        || box.side(i)
                                .intersect(problem.variables().get(i).inner())
                                .contains(point.get(i).constantEnclosure()))) {
            return false;
        }
        List<Expr> values = formulas.substituted(total, point::get);
        return IntStream.range(0, total).allMatch(k -> holds(values.get(k), k, box));
    }

    /**
     * The box in which the variables that reach an end lie exactly there. If that meets as many equations as it takes
     * unknowns away, the others are solved for the rest.
     */
    public Optional<Box> onTheEdge(Box box) {
        List<Expr> values = formulas.substituted(total, i -> end(box, i).orElse(Expr.variable(i)));
        int[] unknowns = IntStream.of(problem.continuousUnknowns())
                .filter(i -> end(box, i).isEmpty())
                .toArray();
        List<Expr> open = IntStream.range(0, count)
                .filter(k -> !Polynomial.vanishes(values.get(k)))
                .mapToObj(values::get)
                .toList();
        if (open.isEmpty() || open.size() != unknowns.length || open.size() == count) {
            return Optional.empty();
        }
        return new EquationSystem(open, box.dimension())
                .until(mustStop)
                .isolate(box, IntStream.range(0, open.size()).toArray(), unknowns)
                .filter(root -> IntStream.of(unknowns)
                        .allMatch(i -> problem.variables().get(i).inner().contains(root.side(i))))
                .filter(root -> IntStream.range(0, total)
                        .allMatch(k -> (k < count && open.contains(values.get(k))) || holds(values.get(k), k, root)));
    }

    /** The end of the variable's range that its side holds. */
    private Optional<Expr> end(Box box, int i) {
        Variable variable = problem.variables().get(i);
        return variable.exactLower()
                .filter(end -> box.side(i).contains(variable.lower()))
                .or(() -> variable.exactUpper().filter(end -> box.side(i).contains(variable.upper())));
    }

    private boolean holds(Expr formula, int k, Box box) {
        return ExactCondition.holds(formula, k < count, box);
    }
}
