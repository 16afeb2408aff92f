package talweg.method.branch.local;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import talweg.formula.EquationSystem;
import talweg.formula.Expr;
import talweg.formula.IntervalEvaluator;
import talweg.formula.PointEvaluator;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.interval.Register;
import talweg.method.branch.core.CompiledProblem;
import talweg.problem.Constraint;
import talweg.problem.Variable;
import talweg.search.Candidate;
import talweg.search.Incumbent;
import talweg.search.Repair;
import talweg.search.Search;

/**
 * Turns a point that is feasible but for rounding into a proof. It is pushed just inside the inequalities, and Krawczyk's
 * test finds a tiny box around it that holds a true solution of the equalities. Where there is no inside, exact arithmetic
 * decides.
 */
final class Feasibility {
    /** How far inside to push, as a share of a constraint's scale. The least that works costs the least. */
    private static final double[] MARGINS = {1e-15, 3e-14, 1e-12, 1e-9};

    /** A point that still misses the constraints by more than this is not worth a proof. */
    private static final double LARGEST_VIOLATION = 1e-6;

    private static final double ULPS = 64;

    /** Where rounding blurs a constraint by this much, as it does near overflow, any point would seem to meet it. */
    private static final double LARGEST_BLUR = 1;

    private final CompiledProblem compiled;
    private final Incumbent incumbent;
    private final Search search;
    private final Repair repair;
    private final PointEvaluator slopes;
    private final IntervalEvaluator values;
    private final ExactPoints exact;
    private final Optional<EquationSystem> system;
    private Optional<Candidate> unproved = Optional.empty();

    // The costly attempts are made ever more seldom while they keep failing.
    private int failures;
    private int passedOver;

    Feasibility(CompiledProblem compiled, Incumbent incumbent, Search search) {
        this.compiled = compiled;
        this.incumbent = incumbent;
        this.search = search;
        repair = new Repair(compiled.problem);
        slopes = compiled.slopes.atPoints();
        values = compiled.values.copy();
        exact = new ExactPoints(compiled);
        List<Expr> residuals = compiled.problem.constraints().stream()
                .filter(Constraint::equality)
                .map(Constraint::slack)
                .toList();
        system = residuals.isEmpty()
                ? Optional.empty()
                : Optional.of(new EquationSystem(residuals, compiled.n).until(search::isInterrupted));
    }

    /** The best point that is feasible to rounding, but could not be proved so. */
    Optional<Candidate> unproved() {
        return unproved;
    }

    void proveNear(double[] point) {
        if (!search.mayEvaluate() || !incumbent.offer(point).isEmpty()) {
            return;
        }
        double[] x = point.clone();
        if (repair.apply(x) > largestViolation(x) || !(slopes.value(x) < incumbent.bound())) {
            return;
        }
        if (provesByRepair(x.clone()) || passedOver++ < failures / 2) {
            return;
        }
        passedOver = 0;
        repair.tighten(x, 0);
        var tight = new Tight(compiled, slopes, x);
        double cost = slopes.output(0);
        if (exact.near(tight).anyMatch(box -> !incumbent.offerFeasible(box).isEmpty()) || provesInward(tight)) {
            failures = 0;
        } else {
            failures++;
            if (holdsToRounding(x)
                    && unproved.map(other -> cost < other.value()).orElse(true)) {
                unproved = Optional.of(new Candidate(Box.point(x), cost));
            }
        }
    }

    /** The shortest step that opens every tight inequality, which works unless too many are tight. */
    private boolean provesByRepair(double[] x) {
        for (double margin : MARGINS) {
            repair.tighten(x, margin);
            if (!search.mayEvaluate()
                    || !incumbent.offer(x).isEmpty()
                    || (system.isPresent() && provesBoxAround(new Tight(compiled, slopes, x), i -> false, false))) {
                return true;
            }
        }
        return false;
    }

    private boolean provesInward(Tight tight) {
        double[] direction = Inward.direction(tight).orElse(new double[compiled.n]);
        return Arrays.stream(MARGINS).anyMatch(margin -> {
            double[] x = IntStream.range(0, compiled.n)
                    .mapToDouble(i -> tight.point[i] + margin * direction[i] * tight.size(i))
                    .toArray();
            return !search.mayEvaluate()
                    || provesBoxAround(
                            new Tight(compiled, slopes, compiled.problem.clamp(x)), i -> direction[i] != 0, true);
        });
    }

    /**
     * Variables at an end of their range stay there, unless they have been {@code moved} inside. A constraint that Krawczyk's test
     * does not solve must hold throughout the box: by intervals or, if {@code exactly}, with those ends put in as they are written.
     */
    private boolean provesBoxAround(Tight tight, IntPredicate moved, boolean exactly) {
        IntPredicate free = i -> tight.ends[i] == 0 || moved.test(i);
        int[] pivots = tight.pivots(tight.equalities, free.and(tight::isMobile));
        if (provesBoxAround(tight, free, pivots, exactly)) {
            return true;
        }
        // An equality may hold a variable just inside an end that was written with rounded digits.
        return exactly
                && IntStream.of(pivots).anyMatch(i -> i < 0)
                && provesBoxAround(tight, free, tight.pivotsPreferring(tight.equalities, free), false);
    }

    private boolean provesBoxAround(Tight tight, IntPredicate free, int[] pivots, boolean exactly) {
        Box start = Box.of(compiled.n, i -> {
            Variable variable = compiled.problem.variables().get(i);
            Interval end = tight.ends[i] < 0 ? variable.lower() : variable.upper();
            return exactly && !free.test(i) && end.isBounded() ? end : variable.witnessNear(tight.point[i]);
        });
        int[] rows =
                IntStream.range(0, pivots.length).filter(r -> pivots[r] >= 0).toArray();
        int[] unknowns = IntStream.of(pivots).filter(i -> i >= 0).toArray();
        Box box = rows.length == 0
                ? start
                : system.orElseThrow().isolate(start, rows, unknowns).orElse(null);
        if (box == null
                || !IntStream.of(unknowns)
                        .allMatch(
                                i -> compiled.problem.variables().get(i).inner().contains(box.side(i)))) {
            return false;
        }
        values.enclose(box);
        int[] doubtful = IntStream.rangeClosed(1, compiled.m)
                .filter(k -> IntStream.of(rows).noneMatch(r -> tight.equalities[r] == k))
                .filter(k -> values.output(k).isPartial()
                        || values.output(k).lo() < 0
                        || (compiled.isEquality(k) && values.output(k).hi() > 0))
                .toArray();
        boolean holds = doubtful.length == 0
                || (exactly
                        && IntStream.of(doubtful).allMatch(k -> values.output(k).contains(0))
                        && IntStream.of(doubtful).allMatch(exact.holdsAtEnds(box, tight, unknowns)));
        return holds && !incumbent.offerFeasible(box).isEmpty();
    }

    /** Whether each constraint may hold within a few doubles of the point. */
    private boolean holdsToRounding(double[] x) {
        values.enclose(Box.of(
                compiled.n,
                i -> Interval.of(x[i])
                        .plus(new Interval(-1, 1)
                                .times(Interval.of(compiled.isInteger(i) ? 0 : ULPS * Math.ulp(1 + Math.abs(x[i])))))));
        return IntStream.rangeClosed(1, compiled.m).allMatch(k -> {
            Register slack = values.output(k);
            return slack.lo() > -LARGEST_BLUR
                    && slack.hi() >= 0
                    && (!compiled.isEquality(k) || (slack.lo() <= 0 && slack.hi() < LARGEST_BLUR));
        });
    }

    /** Far out, the rounding of a product of two coordinates is larger. */
    private static double largestViolation(double[] x) {
        double size = Arrays.stream(x).map(Math::abs).max().orElse(0);
        return Math.max(LARGEST_VIOLATION, Math.ulp(size) * size);
    }
}
