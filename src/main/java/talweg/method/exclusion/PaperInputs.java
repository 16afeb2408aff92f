package talweg.method.exclusion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import talweg.formula.MeanValueForm;
import talweg.formula.PointEvaluator;
import talweg.interval.Box;
import talweg.problem.Goal;
import talweg.problem.Problem;
import talweg.search.Search;
import talweg.search.Settings;

/**
 * The constants that the paper's program reads in: K, and the bounds m and M on the least cost. What the user has not
 * set comes from interval arithmetic on the whole box or, where that gives no finite bound, from samples.
 */
record PaperInputs(double k, double lower, double upper, List<String> notes) {
    private static final int SAMPLES = 200;

    /** The listing divides by K, so even a linear function needs some. */
    private static final double LEAST_K = 1e-6;

    static PaperInputs derive(Problem problem, Settings settings, Theorem theorem, Search search) {
        Box box = problem.box();
        boolean mirrored = problem.goal() == Goal.MAXIMIZE;
        List<String> notes = new ArrayList<>();
        var g = new PointEvaluator(problem.cost());

        double k = settings.find(Exclusion.K).orElseGet(() -> Math.max(LEAST_K, theorem.k(box)));
        if (Double.isInfinite(k)) {
            k = samples(box).stream()
                    .mapToDouble(point -> theorem.k(Box.point(point)))
                    .filter(Double::isFinite)
                    .reduce(LEAST_K, Math::max);
            notes.add("The theorem's hypothesis could not be verified on this box, so K is a guess from samples.");
        }

        Optional<Double> givenUpper = settings.find(mirrored ? Exclusion.LOWER : Exclusion.UPPER);
        double upper = givenUpper
                .map(problem::fromCost)
                .orElseGet(() -> values(g, List.of(box.centre()), search)
                        .findFirst()
                        .orElseGet(() -> values(g, samples(box), search).min().orElse(Double.POSITIVE_INFINITY)));

        Optional<Double> givenLower = settings.find(mirrored ? Exclusion.UPPER : Exclusion.LOWER);
        double lower = givenLower
                .map(problem::fromCost)
                .orElseGet(() -> new MeanValueForm(problem.cost(), box.dimension())
                        .enclose(box)
                        .lo());
        if (lower == Double.NEGATIVE_INFINITY) {
            double least = values(g, samples(box), search).reduce(upper, Math::min);
            lower = least - Math.max(1, Math.abs(least));
            notes.add(
                    "The formula has no finite interval bound on this box, so the first bound is a guess from samples.");
        }
        if (lower > upper && Double.isFinite(lower)) {
            notes.add("m lies above M, so one of them is wrong and no level was examined.");
        }
        return new PaperInputs(k, lower, upper, notes);
    }

    private static DoubleStream values(PointEvaluator g, List<double[]> points, Search search) {
        return points.stream()
                .filter(point -> search.mayEvaluate())
                .mapToDouble(g::value)
                .filter(Double::isFinite);
    }

    private static List<double[]> samples(Box box) {
        var random = new SplittableRandom(0);
        List<double[]> points = new ArrayList<>();
        for (int count = 0; count < SAMPLES; count++) {
            points.add(box.at(random.doubles(box.dimension()).toArray()));
        }
        return points;
    }
}
