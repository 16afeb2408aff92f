package talweg.search.answer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import talweg.formula.Inequalities;
import talweg.formula.IntervalEvaluator;
import talweg.formula.PointEvaluator;
import talweg.formula.Undefined;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.interval.Register;
import talweg.problem.Constraint;
import talweg.problem.Problem;
import talweg.problem.Variable;
import talweg.search.Answer;
import talweg.search.Job;

/** The notes that any method's answer may need: on the ends of the ranges, and on where the formula is undefined. */
public final class Remarks {
    private static final int MOST_BOXES = 64;
    private static final int MOST_POINTS = 50;

    private Remarks() {}

    public static List<String> on(Job job, Answer answer, BooleanSupplier mustStop) {
        Problem problem = job.problem();
        List<String> notes = new ArrayList<>();
        if (job.framed()) {
            notes.add(framed(job));
        }
        if (problem.goal().hasObjective()
                && !problem.goal().isMeasure()
                && problem.table().isEmpty()
                && !mustStop.getAsBoolean()) {
            List<double[]> places =
                    Points.places(problem, answer).stream().limit(MOST_POINTS).toList();
            if (problem.goal().isOptimization()) {
                onEnds(problem, places).ifPresent(notes::add);
            }
            onUndefined(problem, answer, mustStop).ifPresent(notes::add);
        }
        return notes;
    }

    private static String framed(Job job) {
        Problem problem = job.problem();
        String ranges = Words.listed(problem.variables().stream()
                .map(variable -> variable.name() + " in [" + Digits.of(variable.lower()) + ", "
                        + Digits.of(variable.upper()) + "]")
                .toList());
        return problem.goal().isMeasure()
                ? "The region was measured within " + ranges + "."
                : "The search was confined to a frame, since a method needed finite ranges. The result holds within those ranges: "
                        + ranges + ".";
    }

    private static Optional<String> onEnds(Problem problem, List<double[]> places) {
        Set<String> ends = new LinkedHashSet<>();
        for (double[] place : places) {
            for (int i : problem.continuousUnknowns()) {
                Variable variable = problem.variables().get(i);
                Binding.endNear(variable, place[i]).ifPresent(end -> {
                    if (isNoWorse(problem, place, i, variable.clamp(end))) {
                        ends.add(variable.name() + " = "
                                + Digits.of(end == variable.outer().lo() ? variable.lower() : variable.upper()));
                    }
                });
            }
        }
        return ends.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        (places.size() == 1 ? "The best point" : "A best point") + " lies on the end of a range, at "
                                + Words.listed(List.copyOf(ends)) + ". A wider range may hold a better one.");
    }

    /** Tells a point on an end from one that is merely near it. */
    private static boolean isNoWorse(Problem problem, double[] place, int i, double end) {
        if (Math.abs(place[i] - end)
                <= 1e-12 * Math.max(Math.abs(end), Math.min(1, problem.box().width(i)))) {
            return true;
        }
        var cost = new PointEvaluator(problem.cost());
        double[] onEnd = place.clone();
        onEnd[i] = end;
        return cost.value(onEnd) <= cost.value(place);
    }

    /** Looks for a point without a value in general position: a lone pole, or what the constraints rule out anyway, is not worth a note. */
    private static Optional<String> onUndefined(Problem problem, Answer answer, BooleanSupplier mustStop) {
        Register overAll = new IntervalEvaluator(problem.objective()).enclose(problem.box());
        if (!overAll.isPartial() || overAll.isEmpty()) {
            return Optional.empty();
        }
        // Only the domain matters from here on, so forms such as 0/0 need no bounds.
        var formula = new IntervalEvaluator(List.of(problem.objective()), 0);
        var inequalities = new Inequalities(problem.constraints().stream()
                .filter(constraint -> !constraint.equality())
                .map(Constraint::slack)
                .toList());
        Box frame = Frame.around(problem, answer);
        Deque<Box> pending = new ArrayDeque<>(List.of(frame));
        for (int count = 0; count < MOST_BOXES && !pending.isEmpty() && !mustStop.getAsBoolean(); count++) {
            Box box = pending.remove();
            Box point = problem.witnessNear(box.at(offCentre(box.dimension())));
            Register values = formula.enclose(box);
            if (!values.isPartial() && !values.isEmpty()) {
                continue;
            }
            Box sample = Box.of(
                    box.dimension(),
                    i -> problem.variables().get(i).integer() ? Interval.of(Math.rint(point.mid(i))) : point.side(i));
            if (problem.box().contains(sample)
                    && formula.enclose(sample).isEmpty()
                    && inequalities.holdsThroughout(sample)) {
                return Undefined.advice(problem.objective(), sample, problem.names())
                        .map(advice -> "The formula is undefined on part of the ranges, which was left out: " + advice);
            }
            int side = box.longestSideBeside(frame);
            if (side >= 0 && box.canHalve(side)) {
                pending.addAll(box.halves(side));
            }
        }
        return Optional.empty();
    }

    /** Poles lie at round numbers and on diagonals, which these fractions miss. */
    private static double[] offCentre(int dimension) {
        return IntStream.range(0, dimension)
                .mapToDouble(i -> (i + 1) * Math.E % 1)
                .toArray();
    }
}
