package talweg.method.hansen;

import static org.assertj.core.api.Assertions.assertThat;
import static talweg.Problems.assertCovers;
import static talweg.Problems.assertEncloses;
import static talweg.Problems.assertProved;
import static talweg.Problems.example;
import static talweg.Problems.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Problems;
import talweg.RandomFormulas;
import talweg.interval.Interval;
import talweg.search.Answer;
import talweg.search.Solution;
import talweg.search.Solution.Proof;
import talweg.search.Status;
import talweg.search.Stop;

class EnclosingTest {
    @Nested
    @ParameterizedClass
    @CsvSource({"hansen, kmsw", "mi, kmsw", "mi, map"})
    class EachMethod {
        private final String method;
        private final String refine;

        EachMethod(String method, String refine) {
            this.method = "method " + method;
            this.refine = "set refine = " + refine;
        }

        @ParameterizedTest
        @ValueSource(booleans = {false, true})
        void example121HasTwoMinimizers(boolean interior) {
            double t = 1.548583770354864;
            double s = -0.215250437021530;
            assertSolved(
                    solve(example("mohd-12.1", method, refine, "set interior = " + interior)),
                    0,
                    new double[] {t, -t},
                    new double[] {s, -s});
        }

        @ParameterizedTest
        @ValueSource(booleans = {false, true})
        void example122HasTwoMinimizers(boolean interior) {
            double x = 0.155437235859561;
            double y = -0.694563775302904;
            assertSolved(
                    solve(example("mohd-12.2", method, refine, "set interior = " + interior)),
                    0.7731990564929236,
                    new double[] {x, y},
                    new double[] {-x, -y});
        }

        @ParameterizedTest
        @ValueSource(ints = {2, 3, 4, 5})
        void example123HasItsMinimizerInACorner(int n) {
            Answer answer = solve(example("mohd-12.3", method, refine, "let n = " + n));
            assertSolved(answer, 0, DoubleStream.generate(() -> 1).limit(n).toArray());
            assertThat(answer.solutions().get(0).proof()).isEqualTo(Proof.UNIQUE);
        }

        @Test
        void minimizersOnFacesEdgesAndCornersAreKept() {
            assertSolved(
                    run("-x^2 - y^2 + (z - 0.3)^2; x, y, z in [-1, 1]"),
                    -2,
                    new double[] {1, 1, 0.3},
                    new double[] {1, -1, 0.3},
                    new double[] {-1, 1, 0.3},
                    new double[] {-1, -1, 0.3});
            assertSolved(run("maximize x - (y - x)^2; x in [0, 0.7]; y in [-1, 1]"), 0.7, new double[] {0.7, 0.7});
            assertSolved(run("x y^2 + x; x in [0.1, 0.1]; y in [-1, 2]"), 0.1, new double[] {0.1, 0});
        }

        @Test
        void aFalseClaimOfInteriorIsNotProved() {
            for (String text : List.of("x; x in [0, 1]", "x^3 - x; x in [-2, 2]", "(x - 1)^2; x in [0, 1]")) {
                Answer answer = run(text + "; set interior = true");
                assertThat(answer.status()).isEqualTo(Status.FOUND);
                assertThat(answer.enclosure()).isEmpty();
                assertThat(answer.notes()).anyMatch(note -> note.contains("claim"));
            }
        }

        @ParameterizedTest
        @CsvSource({"5, 5", "(x - y)^2, 0", "(x^2 + y^2 - 1)^2, 0"})
        void aContinuumEndsWithATrueEnclosure(String formula, double minimum) {
            Answer answer = run(formula + "; x, y in [-2, 2]; set budget = 20000");
            assertThat(answer.stop()).isEqualTo(Stop.BUDGET);
            assertEncloses(answer, minimum);
            assertCovers(answer, Math.sqrt(0.5), Math.sqrt(0.5));
            assertThat(answer.solutions()).allMatch(solution -> solution.proof() == Proof.NONE);
        }

        @Test
        void kinksAndTheEdgesOfADomainAreNotLost() {
            assertProved(run("|x - 0.3| + y^2; x, y in [-1, 2]"), 0, 1e-6);
            assertProved(run("x^2.5 + x; x in [-1, 1]"), 0, 1e-6);
            assertThat(run("sqrt(x); x in [-3, -1]").status()).isEqualTo(Status.INFEASIBLE);
        }

        @Test
        void manyVariablesDoNotExhaustTheMemory() {
            assertEncloses(run("sum(i = 1..40, (x[i] - 0.3)^2); x1..x40 in [-1, 2]; set budget = 3000"), 0);
        }

        private Answer run(String text) {
            return solve(text + "; " + method + "; " + refine);
        }
    }

    @Test
    void miGivesTheMultipliers() {
        List<Interval> multipliers = solve("3x - 2y + z^2; x, y, z in [-1, 1]; method mi")
                .solutions()
                .get(0)
                .multipliers();
        assertThat(multipliers).extracting(Interval::hi).containsExactly(3.0, 0.0, 0.0, 0.0, 2.0, 0.0);
    }

    @Test
    void theDocsHaveTheCurrentCounts() throws IOException {
        assertThat(Files.readAllLines(Path.of("docs/methods/hansen-mi.md"))).containsSequence(CountsBenchmark.rows());
    }

    @Property(seed = "1", tries = 120)
    void noSampleLiesBelowAndAllThreeMethodsAgree(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        String text = RandomFormulas.smooth(random, 4)
                + " + x y/16; x in [-2, 1.3]; y in [-0.7, 3]; set budget = 20000; method ";
        Interval common = Interval.ENTIRE;
        for (String method : List.of("hansen", "mi", "exclusion")) {
            Answer answer = solve(text + method);
            Problems.assertNoSampleBeats(Problems.parse(text + method), answer, random);
            common = common.intersect(answer.enclosure().orElseThrow());
        }
        assertThat(common.isEmpty()).as(text).isFalse();
    }

    @Property(seed = "2", tries = 100)
    void roughFormulasStillGetTrueEnclosures(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        String text = RandomFormulas.any(random, 4) + "; x in [-2, 1.3]; y in [-0.7, 3]; set budget = 4000; method "
                + (random.nextBoolean() ? "hansen" : "mi");
        Problems.assertNoSampleBeats(Problems.parse(text), solve(text), random);
    }

    private static void assertSolved(Answer answer, double minimum, double[]... minimizers) {
        assertProved(answer, minimum, 1e-6);
        assertThat(answer.solutions())
                .hasSameSizeAs(minimizers)
                .extracting(Solution::box)
                .allMatch(box -> box.greatestWidth() <= 1e-6);
        for (double[] minimizer : minimizers) {
            assertCovers(answer, minimizer);
        }
    }
}
