package talweg.method.exclusion;

import static org.assertj.core.api.Assertions.assertThat;
import static talweg.Problems.assertCovers;
import static talweg.Problems.assertEncloses;
import static talweg.Problems.assertProved;
import static talweg.Problems.example;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Problems;
import talweg.RandomFormulas;
import talweg.formula.IntervalEvaluator;
import talweg.search.Answer;
import talweg.search.Job;
import talweg.search.Result;
import talweg.search.Status;
import talweg.search.Stop;

class CertainSearchTest {
    @ParameterizedTest
    @CsvSource({
        "exclusion-1, -1, 1 1.570796326794897",
        "exclusion-1-edge, -0.7080734182735712, 0.841470984807897 1",
        "exclusion-1-corner, 0.6341160607684139, 2 1",
        "exclusion-2, 0, 2 0.785398163397448 4",
        "exclusion-3, 0.1, 3 2",
        "lambda-trap, -1, 0 0"
    })
    void itEnclosesTheTrueMinimumOfThePapersExamples(String name, double minimum, String minimizer) {
        Answer answer = Problems.solve(example(name, "set variant = certain"));
        assertProved(answer, minimum, 0.01);
        assertCovers(
                answer,
                Arrays.stream(minimizer.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            minimize x^2 + sin(3y) ; x, y in [-5, 5] ; -1
            maximize 3 - (x - 1)^2 ; x in [-5, 5] ; 3
            minimize 5 ; x in [0, 1] ; 5
            minimize 2x - y ; x, y in [-1, 1] ; -3
            minimize sqrt(x) ; x in [0, 4] ; 0
            minimize sqrt(x) + y^2 ; x, y in [-4, 5] ; 0
            minimize x ln(x) + 1/x ; x in [0.5, 3] ; 1
            minimize sqrt(|x|) + sqrt(|y - 1|) ; x, y in [-2, 3] ; 0
            maximize max(|x|, |y|) - |x| ; x, y in [-1, 2] ; 2
            minimize 1/x^2 ; x in [-1, 2] ; 0.25
            minimize sqrt(-x^2) ; x in [-1, 2] ; 0
            minimize 10x ; x in [0.1, 0.1] ; 1
            minimize x + 1e17*(0.3 - 0.30000000000000001) ; x in [0, 1] ; -1
            minimize (x - 3)^2 ; x in [-1e300, 1e300] ; 0
            minimize sum(i = 1..8, (x[i] - i/10)^2) ; x1..x8 in [-1, 1] ; 0
            """)
    void itProvesWhateverIsTyped(String goal, String ranges, double optimum) {
        assertProved(solve(goal + "; " + ranges), optimum, 0.01);
    }

    @Test
    void aTightToleranceIsMet() {
        assertProved(
                Problems.solve(example("camel", "method exclusion", "set tolerance = 1e-9")),
                -1.0316284534898774,
                1e-9);
    }

    @Test
    void wrongConstantsCannotSpoilTheProof() {
        Answer answer = solve("minimize x^2; x in [-1, 2]; set K = 1e-9; set m = 5; set M = 6");
        assertProved(answer, 0, 0.01);
        assertThat(answer.notes()).anyMatch(note -> note.startsWith("K was not used"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/x; x in [-1, 2]", "ln(x) + y; x, y in [0, 1]", "tan(x + y); x, y in [0, 2]"})
    void anUnboundedFormulaIsNeverProved(String text) {
        Answer answer = solve(text);
        assertThat(answer.stop()).isEqualTo(Stop.PRECISION);
        assertThat(answer.status()).isEqualTo(Status.FOUND);
        assertThat(answer.enclosure().orElseThrow().lo()).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void aGapThatCannotBeBoundedStillLetsTheMinimumBeFound() {
        Answer answer = solve("sin(x)/x + y^2; x, y in [-9, 10]");
        assertEncloses(answer, -0.21723362821122166);
        assertThat(Problems.value(answer)).isLessThan(-0.2);
    }

    @Test
    void aFormulaUndefinedEverywhereIsInfeasible() {
        Answer answer = solve("sqrt(x); x in [-3, -1]");
        assertThat(answer.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(answer.notes().get(0)).contains("undefined on the whole box", "sqrt");
    }

    @Test
    void aToleranceBelowRoundingEndsHonestly() {
        Answer answer = solve("cos(x) + 0.1; x in [0, 4]; set tolerance = 1e-30");
        assertThat(answer.stop()).isEqualTo(Stop.PRECISION);
        assertEncloses(answer, -0.9);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 10, 57, 300})
    void theEnclosureHoldsWhereverTheBudgetEnds(int budget) {
        Result result =
                Problems.job(example("exclusion-1", "set budget = " + budget)).solve();
        assertThat(result.answer().stop()).isEqualTo(Stop.BUDGET);
        assertThat(result.counts().get("evaluations")).isEqualTo(budget);
        assertEncloses(result.answer(), -1);
        assertCovers(result.answer(), 1, Math.PI / 2);
    }

    @Property(seed = "1", tries = 250)
    void noSampleBeatsTheEnclosureOrEscapesTheBoxes(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        String goal = random.nextBoolean() ? "minimize " : "maximize ";
        Job job = Problems.job(goal + RandomFormulas.any(random, 4)
                + "; x in [-2, 1.3]; y in [-0.7, 3]; method exclusion; set budget = 8000");
        Answer answer = job.solve().answer();
        Problems.assertNoSampleBeats(job.problem(), answer, random);
        var cost = new IntervalEvaluator(job.problem().cost());
        double best = answer.enclosure()
                .map(job.problem()::fromCost)
                .map(costs -> costs.hi())
                .orElse(0.0);
        for (int sample = 0; sample < 300; sample++) {
            double[] point =
                    job.problem().clamp(Problems.randomPoint(job.problem().box(), random));
            if (!cost.enclose(point).isPartial() && cost.output(0).hi() <= best) {
                assertCovers(answer, point);
            }
        }
    }

    private static Answer solve(String text) {
        return Problems.solve(text + "; method exclusion");
    }
}
