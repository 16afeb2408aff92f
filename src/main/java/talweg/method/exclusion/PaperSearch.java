package talweg.method.exclusion;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import talweg.formula.Decimals;
import talweg.formula.Derivatives;
import talweg.formula.IntervalEvaluator;
import talweg.formula.PointEvaluator;
import talweg.interval.Box;
import talweg.problem.Problem;
import talweg.search.Answer;
import talweg.search.Candidate;
import talweg.search.Incumbent;
import talweg.search.Search;
import talweg.search.Settings;
import talweg.search.Step;
import talweg.search.Stop;

/**
 * The method of §2 as the FORTRAN listing of §3 runs it. Its [m, M] is no enclosure: a level of type c lowers M without
 * a point to show for it, and shrinking the rectangle by λ can lose the minimum.
 */
final class PaperSearch {
    private final Problem problem;
    private final Search search;
    private final double epsilon;
    private final double delta;
    private final Lambda.Rule rule;
    private final Theorem theorem;
    private final PaperInputs inputs;
    private final PointEvaluator g;
    private final IntervalEvaluator domain;
    private final ToDoubleFunction<double[]> slope;
    private final Incumbent incumbent;
    private final Levels levels;
    private final Reasons reasons;

    private double m;
    private double upper;
    private double lambda;
    private double[] u;
    private Rectangle searched;

    /** R_min and f_min of the current level. */
    private double leastRadius;

    private double leastExcess;

    /** The u and R_min from which the searched rectangle was made. */
    private double[] anchor;

    private double anchorRadius = POSITIVE_INFINITY;

    PaperSearch(Problem problem, Settings settings, Search search) {
        this.problem = problem;
        this.search = search;
        epsilon = settings.get(Exclusion.TOLERANCE);
        delta = settings.get(Exclusion.DELTA);
        rule = settings.get(Exclusion.LAMBDA).rule();
        lambda = settings.get(Exclusion.LAMBDA).factor();
        theorem = new Theorem(problem.cost(), problem.dimension(), search);
        inputs = PaperInputs.derive(problem, settings, theorem, search);
        g = new PointEvaluator(problem.cost());
        domain = new IntervalEvaluator(problem.cost());
        slope = settings.find(Exclusion.SLOPE)
                .<ToDoubleFunction<double[]>>map(formula -> new PointEvaluator(formula)::value)
                .orElse(theorem::slope);
        incumbent = new Incumbent(problem, search);
        levels = new Levels(problem, search, false);
        reasons = new Reasons(problem, theorem.shape());
        m = inputs.lower();
        upper = inputs.upper();
        searched = Rectangle.of(problem.box());
        u = searched.centre();
        anchor = u;
    }

    Answer run() {
        if (domain.enclose(problem.box()).isEmpty()) {
            return Answer.infeasible(problem.undefinedEverywhere());
        }
        if (search.mayEvaluate()) {
            incumbent.offer(u);
        }
        levels.showBounds(m, upper);
        while (upper - m >= epsilon && m < level() && level() < upper && search.proceed()) {
            double d = level();
            levels.begin(d, searched.toBox());
            Levels.Type type = examineLevel(d);
            switch (type) {
                case A -> moveOn(d);
                case B -> upper = g.value(u);
                case C -> upper = d;
                case UNFINISHED -> {}
            }
            levels.end(type, m, upper, approximation());
        }
        return answer();
    }

    private double level() {
        return (m + upper) / 2;
    }

    /** Step (1): excludes cubes until the rectangle is covered, or a point reaches the level or comes too near it. */
    private Levels.Type examineLevel(double d) {
        leastRadius = POSITIVE_INFINITY;
        leastExcess = POSITIVE_INFINITY;
        Deque<Rectangle> pending = new ArrayDeque<>(List.of(searched));
        while (!pending.isEmpty()) {
            if (!search.mayEvaluate()) {
                return Levels.Type.UNFINISHED;
            }
            search.countBox();
            Rectangle rectangle = pending.pop();
            double[] x = rectangle.centre();
            double f = g.value(x) - d;
            if (!Double.isFinite(f)) {
                stepOverUndefined(rectangle, pending);
                continue;
            }
            if (f < leastExcess) {
                leastExcess = f;
                u = x;
                incumbent.offer(x);
            }
            if (f < 0) {
                return Levels.Type.B;
            }
            // The theorem is applied to f(x, d) = g(x) − d as a function of d too, which adds 1 to the slope.
            double gradientNorm = Math.abs(slope.applyAsDouble(x));
            double radius = radius(f, gradientNorm + 1);
            if (!(radius >= delta && radius > 0)) {
                return Levels.Type.C;
            }
            leastRadius = Math.min(leastRadius, radius);
            search.report(new Step.BoxDecided(
                    rectangle.cube(radius),
                    rectangle.toBox(),
                    reasons.beyondLevel.with(
                            radius, problem.fromCost(d + f), gradientNorm, inputs.k(), problem.fromCost(d + radius))));
            rectangle.around(radius).forEach(pending::push);
        }
        return leastRadius < POSITIVE_INFINITY ? Levels.Type.A : Levels.Type.C;
    }

    private double radius(double f, double norm) {
        double nk = problem.dimension() * inputs.k();
        return (Math.sqrt(4 * nk * f + norm * norm) - norm) / (2 * nk);
    }

    /** The paper assumes that g has a value everywhere. Where it has none, the search looks around the centre. */
    private void stepOverUndefined(Rectangle rectangle, Deque<Rectangle> pending) {
        Box box = rectangle.toBox();
        if (domain.enclose(box).isEmpty()) {
            search.report(new Step.BoxDecided(box, box, Reasons.UNDEFINED.with()));
        } else if (box.greatestWidth()
                > Math.max(2 * delta, 1e-3 * problem.box().greatestWidth())) {
            Covering.sideToHalve(box, box::width).stream()
                    .mapToObj(box::halves)
                    .flatMap(List::stream)
                    .forEach(half -> pending.push(Rectangle.of(half)));
        }
    }

    /** Step (3), after a level of type a. */
    private void moveOn(double d) {
        boolean minimumLost = leastRadius >= upper - d;
        if (rule == Lambda.Rule.DOUBLING
                && minimumLost
                && lambda * anchorRadius < problem.box().greatestWidth()) {
            lambda *= 2;
        } else {
            m = d + leastRadius;
            upper = Math.min(upper, d + leastExcess);
            lambda = rule == Lambda.Rule.FROM_THEOREM ? lambdaOfTheorem() : lambda;
            anchor = u;
            anchorRadius = leastRadius;
        }
        searched = Rectangle.near(anchor, lambda * anchorRadius, problem.box());
    }

    /** (nK·R_min + ‖g′(u)‖) over g's slope at u along the line from the previous u; infinite if there is no such slope. */
    private double lambdaOfTheorem() {
        var gradient = new PointEvaluator(Derivatives.gradient(problem.cost(), u.length));
        gradient.value(u);
        double change = 0;
        double distance = 0;
        for (int i = 0; i < u.length; i++) {
            change += gradient.output(i) * (u[i] - anchor[i]);
            distance = Math.max(distance, Math.abs(u[i] - anchor[i]));
        }
        double factor = (u.length * inputs.k() * leastRadius + slope.applyAsDouble(u)) / Math.abs(change / distance);
        return factor > 0 ? factor : POSITIVE_INFINITY;
    }

    private Optional<Candidate> approximation() {
        return Optional.of(new Candidate(Box.point(u), problem.fromCost(g.value(u))))
                .filter(candidate -> Double.isFinite(candidate.value()));
    }

    private Answer answer() {
        double shownLower = levels.lower(m, upper);
        double shownUpper = levels.upper(m, upper);
        Answer answer = Answer.unproved(
                        search.stopOr(upper - m < epsilon ? Stop.CONVERGED : Stop.PRECISION), incumbent.best())
                .withDetail("variant", "paper")
                .withDetail("theorem", theorem.shape().number)
                .withDetail("K", inputs.k())
                .withDetail("m", shownLower)
                .withDetail("M", shownUpper)
                .withDetail("levels", levels.rows())
                .withNote("The paper's program ends with m = " + Decimals.brief(shownLower) + " and M = "
                        + Decimals.brief(shownUpper) + ". These need not enclose the "
                        + problem.goal().answer() + "; variant = certain proves its bounds.");
        return answer.withMoreNotes(inputs.notes());
    }
}
