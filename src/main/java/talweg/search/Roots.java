package talweg.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import talweg.formula.EquationSystem;
import talweg.formula.Expr;
import talweg.formula.Inequalities;
import talweg.formula.IntervalEvaluator;
import talweg.formula.PointEvaluator;
import talweg.interval.Box;
import talweg.interval.Boxes;
import talweg.problem.Constraint;
import talweg.problem.Problem;
import talweg.problem.Variable;
import talweg.search.Reason.Fate;
import talweg.search.Solution.Proof;
import talweg.search.exact.ExactRoots;

/** Turns the boxes that a search for roots could not discard into its answer, proving what can be proved of each. */
public final class Roots {
    private static final Reason UNIQUE = Reason.of(
                    Fate.SOLUTION,
                    "Holds a solution",
                    "Krawczyk's test proves that this box holds exactly one solution.")
            .inStage(Guide.LAST_STAGE)
            .by("Krawczyk's theorem", "K(X) \\subset \\mathrm{int}\\,X")
            .arguing(Argument.NEWTON);
    private static final Reason EXISTS = Reason.of(
                    Fate.SOLUTION, "Holds a solution", "The equations hold exactly at a point of this box.")
            .inStage(Guide.LAST_STAGE)
            .by("Substitution", "F(x) = 0");
    private static final Reason POSSIBLE = new Reason(
                    Fate.SOLUTION,
                    1,
                    "May hold a solution",
                    "This box can be neither discarded nor proved to hold a solution.")
            .inStage(Guide.LAST_STAGE);

    private static final int MOST_TRIED_IN_HASTE = 100;

    private static final int MOST_SEARCHED_IN_HASTE = 5_000;

    private final Problem problem;
    private final Search search;
    private final EquationSystem system;

    private final Inequalities inequalities;
    private final ExactRoots exact;
    private final int[] rows;
    private final int[] unknowns;
    private final boolean fixedArePoints;

    public Roots(Problem problem, Search search) {
        this.problem = problem;
        this.search = search;
        List<Expr> equations = new ArrayList<>(problem.equations());
        problem.constraints().stream()
                .filter(Constraint::equality)
                .forEach(equality -> equations.add(equality.slack()));
        system = new EquationSystem(equations, problem.dimension()).until(search::isInterrupted);
        List<Expr> slacks = problem.constraints().stream()
                .filter(constraint -> !constraint.equality())
                .map(Constraint::slack)
                .toList();
        inequalities = new Inequalities(slacks);
        exact = new ExactRoots(problem, equations, slacks, search::isInterrupted);
        rows = IntStream.range(0, equations.size()).toArray();
        unknowns = problem.continuousUnknowns();
        fixedArePoints = problem.variables().stream().filter(Variable::isFixed).allMatch(Variable::isPoint);
    }

    /** Whether there are as many equations as unknowns, so that roots are isolated as a rule. */
    public boolean isSquare() {
        return unknowns.length == rows.length;
    }

    /** What can be proved of a box; empty if it holds no root after all. */
    public Optional<Solution> verify(Box box) {
        boolean integersKnown = IntStream.range(0, box.dimension())
                .noneMatch(i -> problem.variables().get(i).integer() && box.width(i) > 0);
        if (box.greatestWidth() == 0 && holdsExactRoot(box)) {
            return Optional.of(new Solution(box, Proof.UNIQUE));
        }
        if (!isSquare() || !integersKnown) {
            return Optional.of(new Solution(box, holdsExactRoot(box) ? Proof.EXISTS : Proof.NONE));
        }
        return system.contract(box, rows, unknowns).flatMap(contracted -> {
            Optional<Box> root = system.isolate(contracted, rows, unknowns);
            if (root.isEmpty()) {
                return Optional.of(new Solution(contracted, holdsExactRoot(contracted) ? Proof.EXISTS : Proof.NONE));
            }
            if (!root.get().touches(contracted)) {
                return Optional.empty();
            }
            Box inRange = root.get().intersect(problem.box());
            boolean inside = inequalities.holdsThroughout(root.get())
                    && IntStream.of(unknowns)
                            .allMatch(i -> problem.variables()
                                    .get(i)
                                    .inner()
                                    .contains(root.get().side(i)));
            boolean exists = (inside && holdsFixedValues(inRange))
                    || holdsExactRoot(inRange)
                    || (holdsFixedValues(inRange) && holdsRootOnTheEdge(inRange));
            // Krawczyk's test gives one root for each value of a fixed variable, of which there may be many.
            return Optional.of(
                    new Solution(inRange, !exists ? Proof.NONE : fixedArePoints ? Proof.UNIQUE : Proof.EXISTS));
        });
    }

    /** The answer, from verified boxes and from any that the search had no time for. Together they hold every root. */
    public Answer answer(List<Solution> verified, List<Box> unexamined, double tolerance) {
        List<Solution> solutions = merge(verified, unexamined);
        if (solutions.isEmpty()) {
            return Answer.infeasible("The equations have no solution within the ranges.");
        }
        for (Solution solution : solutions) {
            Reason reason = switch (solution.proof()) {
                case UNIQUE -> UNIQUE;
                case EXISTS -> EXISTS;
                case NONE, AT_MOST_ONE -> POSSIBLE;
            };
            search.report(new Step.BoxDecided(solution.box(), solution.box(), reason.with()));
        }

        long proved = solutions.stream()
                .filter(solution -> solution.proof() != Proof.NONE)
                .count();
        // A limit that came while the boxes were verified may have cost some of them their proofs.
        Stop stop = !unexamined.isEmpty()
                ? search.stopOr(Stop.PRECISION)
                : proved == solutions.size() ? Stop.CONVERGED : search.stopOr(Stop.CONVERGED);
        Optional<Candidate> best = bestPoint(solutions).filter(point -> proved > 0 || point.value() <= tolerance);
        Answer answer = Answer.unproved(stop, best).withSolutions(solutions);
        if (stop == Stop.CONVERGED && proved == solutions.size()) {
            return answer.withStatus(Status.PROVED);
        }
        return stop != Stop.CONVERGED
                ? answer
                : answer.withNote("A box without a proof may hold a multiple root, a curve of roots, a root on the edge"
                        + " of the ranges, or only a pole or a near miss.");
    }

    /** What is proved stays apart from the boxes that were not examined, even where those overlap it. */
    private List<Solution> merge(List<Solution> verified, List<Box> unexamined) {
        if (unexamined.isEmpty()) {
            return merge(verified);
        }
        List<Solution> solutions = merge(verified.stream()
                .filter(solution -> solution.proof() != Proof.NONE)
                .toList());
        List<Box> rest = Stream.concat(
                        unexamined.stream(),
                        verified.stream()
                                .filter(solution -> solution.proof() == Proof.NONE)
                                .map(Solution::box))
                .toList();
        Boxes.mergedInHaste(rest).forEach(box -> solutions.add(new Solution(box, Proof.NONE)));
        return solutions;
    }

    private List<Solution> merge(List<Solution> verified) {
        Map<Box, Solution> known = new HashMap<>();
        verified.forEach(solution ->
                known.merge(solution.box(), solution, (first, second) -> first.proof() == Proof.NONE ? second : first));
        List<Solution> solutions = new ArrayList<>();
        for (Box box : Boxes.merged(known.keySet())) {
            if (known.containsKey(box)) {
                solutions.add(known.get(box));
            } else if (!search.isInterrupted()) {
                verify(box).ifPresent(solutions::add);
            } else {
                boolean exists = verified.size() <= MOST_SEARCHED_IN_HASTE
                        && verified.stream().anyMatch(part -> part.proof() != Proof.NONE && box.contains(part.box()));
                solutions.add(new Solution(box, exists ? Proof.EXISTS : Proof.NONE));
            }
        }
        return solutions;
    }

    /** A contraction may have cut the true value of a fixed variable out of its enclosure. */
    private boolean holdsFixedValues(Box box) {
        return IntStream.range(0, box.dimension()).allMatch(i -> {
            Variable variable = problem.variables().get(i);
            return !variable.isFixed()
                    || box.side(i).contains(variable.lower())
                    || box.side(i).contains(variable.upper());
        });
    }

    /** Roots such as 0 or 1.5 can be checked by plain substitution, even multiple ones and those on an edge. */
    private boolean holdsExactRoot(Box box) {
        Box witness = problem.witnessNear(simplestPoint(box));
        return (box.contains(witness)
                        && inequalities.holdsThroughout(witness)
                        && IntStream.of(rows).allMatch(row -> system.holdsOn(witness, row)))
                || exact.holdAtASimplePoint(box);
    }

    private boolean holdsRootOnTheEdge(Box box) {
        return exact.onTheEdge(box).filter(box::contains).isPresent();
    }

    private static double[] simplestPoint(Box box) {
        return IntStream.range(0, box.dimension())
                .mapToDouble(i -> box.side(i).simplest())
                .toArray();
    }

    /** A box that may hold a point where a formula is undefined offers none: its small residuals would mislead. */
    private Optional<Candidate> bestPoint(List<Solution> solutions) {
        var residual = new PointEvaluator(problem.objective());
        var enclosure = new IntervalEvaluator(problem.objective());
        return solutions.stream()
                .limit(search.isInterrupted() ? MOST_TRIED_IN_HASTE : Long.MAX_VALUE)
                .filter(solution -> solution.proof() != Proof.NONE
                        || !enclosure.enclose(solution.box()).isPartial())
                .flatMap(solution -> problem.hasIntegers()
                        ? Stream.<double[]>of(simplestPoint(solution.box()))
                        : Stream.of(
                                simplestPoint(solution.box()), solution.box().centre()))
                .map(problem::clamp)
                .map(point -> new Candidate(Box.point(point), residual.value(point)))
                .filter(candidate -> Double.isFinite(candidate.value()))
                .min(Comparator.comparingDouble(Candidate::value));
    }
}
