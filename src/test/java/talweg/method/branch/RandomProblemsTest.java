package talweg.method.branch;

import static org.assertj.core.api.Assertions.assertThat;
import static talweg.RandomFormulas.any;
import static talweg.RandomFormulas.smooth;

import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import talweg.Problems;
import talweg.interval.Interval;
import talweg.search.Answer;
import talweg.search.Status;

/** Each kind of problem is checked against samples, or against a twin that is solved along another path. */
class RandomProblemsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 150);
    private static final String RANGES = "; x in [-2, 1.7]; y in [-1.3, 3]; set budget = 20000";

    @Test
    void noFeasibleSampleLiesBelowAnEnclosure() {
        forEachSeed(random -> {
            String text = "minimize " + any(random, 4) + "; subject to " + any(random, 2) + " <= " + smooth(random, 2)
                    + "; subject to " + smooth(random, 3) + " >= -0.5" + RANGES
                    + (random.nextBoolean() ? "; set optimizers = all" : "");
            Answer answer = Problems.solve(text);
            Problems.assertNoSampleBeats(Problems.parse(text), answer, random);
            return answer;
        });
    }

    @Test
    void anEqualityAgreesWithItsSubstitution() {
        forEachSeed(random -> {
            String curve = "(" + smooth(random, 3).replace("y", "x") + ")";
            String cost = any(random, 4);
            return assertAgree(
                    "minimize " + cost + "; subject to y = " + curve + RANGES
                            + (random.nextBoolean() ? "; set optimizers = all" : ""),
                    "minimize " + cost.replace("y", curve) + "; subject to -1.3 <= 0 + " + curve + " <= 3" + RANGES);
        });
    }

    @Test
    void anIntegerAgreesWithItsBestValue() {
        forEachSeed(random -> {
            String problem = "minimize " + any(random, 4) + "; subject to " + smooth(random, 2)
                    + " >= 0; x in [-2, 1.7]; set budget = 20000; y in ";
            Answer answer = Problems.solve(problem + "[-2, 3] integer");
            var fixed = IntStream.rangeClosed(-2, 3)
                    .mapToObj(y -> bounds(Problems.solve(problem + "[" + y + ", " + y + "]")))
                    .toList();
            assertThat(bounds(answer)[0])
                    .as(problem)
                    .isLessThanOrEqualTo(
                            fixed.stream().mapToDouble(ends -> ends[1]).min().orElseThrow());
            assertThat(bounds(answer)[1])
                    .as(problem)
                    .isGreaterThanOrEqualTo(
                            fixed.stream().mapToDouble(ends -> ends[0]).min().orElseThrow());
            return answer;
        });
    }

    @Test
    void aTreeOfTermsAgreesWithTheSameSumHidden() {
        forEachSeed(random -> {
            String sum = "sin(3x y) + " + any(random, 3) + " + cos(z + 2y) + "
                    + any(random, 3).replaceAll("\\bx\\b", "z") + " + sin(w y) + "
                    + smooth(random, 3).replaceAll("\\bx\\b", "w");
            String ranges = RANGES + "; z, w in [0.1, 2.5]";
            return assertAgree("minimize " + sum + ranges, "minimize max(" + sum + ", -1e300)" + ranges);
        });
    }

    @Test
    void aPlantedOptimizerAndAPlantedRootAreCovered() {
        forEachSeed(random -> {
            String first = planted(smooth(random, 3));
            String second = planted(smooth(random, 3));
            Problems.assertCovers(
                    Problems.solve("solve " + first + " = 0; solve " + second + " = 0" + RANGES), 0.3, 1.1);
            Answer answer = Problems.solve("minimize " + first + "^2 + abs(" + second + ")" + RANGES
                    + (random.nextBoolean() ? "; set optimizers = all" : ""));
            Problems.assertCovers(answer, 0.3, 1.1);
            Problems.assertEncloses(answer, 0);
            return answer;
        });
    }

    private static String planted(String formula) {
        return "(" + formula + " - (" + formula.replaceAll("\\bx\\b", "0.3").replaceAll("\\by\\b", "1.1") + "))";
    }

    private static Answer assertAgree(String text, String twin) {
        Answer answer = Problems.solve(text);
        double[] other = bounds(Problems.solve(twin));
        assertThat(bounds(answer)[0]).as(text).isLessThanOrEqualTo(other[1]);
        assertThat(bounds(answer)[1]).as(text).isGreaterThanOrEqualTo(other[0]);
        return answer;
    }

    private static double[] bounds(Answer answer) {
        if (answer.status() == Status.INFEASIBLE) {
            return new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        }
        Interval enclosure = answer.enclosure().orElseThrow();
        return new double[] {enclosure.lo(), enclosure.hi()};
    }

    /** Wide enclosures would pass any check, so a good share must be proved. */
    private static void forEachSeed(Function<SplittableRandom, Answer> check) {
        long proved = IntStream.range(0, SEEDS)
                .mapToObj(seed -> check.apply(new SplittableRandom(seed)))
                .filter(answer -> answer.status() == Status.PROVED)
                .count();
        assertThat(proved).isGreaterThan(SEEDS / 4);
    }
}
