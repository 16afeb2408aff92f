package talweg.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import talweg.formula.Elementary;
import talweg.formula.Expr;
import talweg.formula.InputException;
import talweg.formula.Scope;
import talweg.formula.Span;
import talweg.formula.Undefined;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.problem.dialect.Dialects;
import talweg.problem.statement.Script;

/**
 * What is asked.
 *
 * @param title empty if there is none
 * @param objective the formula to optimize or integrate; for equations the largest absolute residual, and for a region 1
 * @param table the function, if it is tabulated; the objective is then 0
 * @param equations the residuals L − R to bring to zero
 * @param goalPlace where the goal stands in the text
 * @param scope gives meaning to further formulas about this problem, such as those in settings
 * @param choices what was decided where the text left room for doubt
 */
public record Problem(
        String title,
        Goal goal,
        Expr objective,
        Optional<Table> table,
        List<Expr> equations,
        List<Constraint> constraints,
        List<Variable> variables,
        Directives directives,
        Typeset typeset,
        Span goalPlace,
        Scope scope,
        Choices choices) {

    /** A problem whose text left no room for doubt. */
    public Problem(
            String title,
            Goal goal,
            Expr objective,
            Optional<Table> table,
            List<Expr> equations,
            List<Constraint> constraints,
            List<Variable> variables,
            Directives directives,
            Typeset typeset,
            Span goalPlace,
            Scope scope) {
        this(
                title,
                goal,
                objective,
                table,
                equations,
                constraints,
                variables,
                directives,
                typeset,
                goalPlace,
                scope,
                Choices.NONE);
    }

    /** The problem as lines of LaTeX. */
    public record Typeset(List<String> goal, List<String> constraints, List<String> definitions, List<String> ranges) {
        private static final int MOST_LINES = 24;

        /** The lines to show: a few ranges share one, and of very many only the first are given. */
        public List<String> lines() {
            List<String> joined =
                    ranges.size() > 3 || ranges.isEmpty() ? ranges : List.of(String.join(",\\quad ", ranges));
            return Stream.of(goal, constraints, joined, definitions)
                    .flatMap(List::stream)
                    .limit(MOST_LINES)
                    .toList();
        }
    }

    /**
     * Reads the text of a problem file that lies in the given folder.
     *
     * @throws talweg.formula.InputException at the first fault
     */
    public static Problem parse(String text, Path folder) {
        try {
            return ProblemBuilder.build(Script.of(text), folder);
        } catch (InputException fault) {
            throw Dialects.explain(text, fault);
        }
    }

    /** Reads the text of a problem whose tables, if any, lie in the working folder. */
    public static Problem parse(String text) {
        return parse(text, Path.of(""));
    }

    public int dimension() {
        return variables.size();
    }

    /** The box to search: it holds all the ranges. */
    public Box box() {
        return Box.of(dimension(), i -> variables.get(i).outer());
    }

    /** Whether every range has finite ends. */
    public boolean isBounded() {
        for (Variable variable : variables) {
            if (!variable.isBounded()) {
                return false;
            }
        }
        return true;
    }

    /** The same problem on the part of its ranges that lies in the box. */
    public Problem within(Box frame) {
        List<Variable> narrowed = IntStream.range(0, dimension())
                .mapToObj(i -> variables.get(i).within(frame.side(i)))
                .toList();
        return derived(goal, objective, equations, constraints, narrowed, typeset);
    }

    /** A tiny box near the point that certainly holds a point of the ranges. */
    public Box witnessNear(double[] point) {
        return Box.of(dimension(), i -> variables.get(i).witnessNear(point[i]));
    }

    /** The box with one more double on each continuous side, within the ranges. If a formula is defined on that, the edge of its domain does not touch the box. */
    public Box neighbourhood(Box box) {
        double[] ends = new double[2 * dimension()];
        for (int i = 0; i < dimension(); i++) {
            Variable variable = variables.get(i);
            ends[2 * i] =
                    box.lo(i) > variable.lower().lo() && !variable.integer() ? Math.nextDown(box.lo(i)) : box.lo(i);
            ends[2 * i + 1] =
                    box.hi(i) < variable.upper().hi() && !variable.integer() ? Math.nextUp(box.hi(i)) : box.hi(i);
        }
        return Box.copyFrom(ends, 0, dimension());
    }

    /** The variables that are neither integers nor fixed. */
    public int[] continuousUnknowns() {
        return IntStream.range(0, dimension())
                .filter(i -> !variables.get(i).integer() && !variables.get(i).isFixed())
                .toArray();
    }

    /** A problem that a method has derived from this one. */
    public Problem minimizing(Expr cost, List<Constraint> conditions, List<Variable> unknowns) {
        return derived(Goal.MINIMIZE, cost, List.of(), conditions, unknowns, typeset);
    }

    /** Likewise, the problem of bringing one formula to zero. */
    public Problem solving(Expr residual, List<Variable> unknowns) {
        return derived(Goal.SOLVE, residual.apply(Elementary.ABS), List.of(residual), List.of(), unknowns, typeset);
    }

    /** Likewise, the problem of bringing several formulas to zero where the conditions hold. */
    public Problem solving(List<Expr> residuals, List<Constraint> conditions, List<Variable> unknowns) {
        Expr largest = residuals.stream()
                .map(residual -> residual.apply(Elementary.ABS))
                .reduce(Expr::max)
                .orElseThrow();
        return derived(Goal.SOLVE, largest, residuals, conditions, unknowns, typeset);
    }

    /** The same problem with another line of LaTeX for its goal. */
    Problem stating(String line) {
        var lines = new Typeset(List.of(line), typeset.constraints(), typeset.definitions(), typeset.ranges());
        return derived(goal, objective, equations, constraints, variables, lines);
    }

    private Problem derived(
            Goal aim,
            Expr formula,
            List<Expr> residuals,
            List<Constraint> conditions,
            List<Variable> unknowns,
            Typeset lines) {
        return new Problem(
                title,
                aim,
                formula,
                Optional.empty(),
                residuals,
                conditions,
                unknowns,
                directives,
                lines,
                goalPlace,
                scope,
                choices);
    }

    /** The nearest point within the ranges. */
    public double[] clamp(double[] point) {
        double[] inside = new double[point.length];
        for (int i = 0; i < inside.length; i++) {
            inside[i] = variables.get(i).clamp(point[i]);
        }
        return inside;
    }

    /** The objective, negated if it is to be maximized. */
    public Expr cost() {
        return goal == Goal.MAXIMIZE ? objective.negate() : objective;
    }

    /** The value of the objective where the {@linkplain #cost() cost} has the given value; and the reverse. */
    public double fromCost(double cost) {
        return (goal == Goal.MAXIMIZE ? -cost : cost) + 0.0;
    }

    public Interval fromCost(Interval cost) {
        return goal == Goal.MAXIMIZE ? cost.negate() : cost;
    }

    /** Says that the objective has no value anywhere in the box, and why. */
    public String undefinedEverywhere() {
        return "The formula is undefined on the whole box."
                + Undefined.cause(objective, box()).map(cause -> " " + cause).orElse("");
    }

    /** The slack of each constraint. */
    public List<Expr> slacks() {
        return constraints.stream().map(Constraint::slack).toList();
    }

    public List<String> names() {
        return variables.stream().map(Variable::name).toList();
    }

    public boolean hasEqualities() {
        return constraints.stream().anyMatch(Constraint::equality);
    }

    public boolean hasIntegers() {
        return variables.stream().anyMatch(Variable::integer);
    }
}
