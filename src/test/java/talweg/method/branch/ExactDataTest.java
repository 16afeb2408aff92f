package talweg.method.branch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static talweg.Problems.solve;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Problems;
import talweg.interval.Interval;
import talweg.method.branch.core.Switch;
import talweg.search.Answer;
import talweg.search.Result;
import talweg.search.Solution.Proof;
import talweg.search.Status;
import talweg.search.Stop;

/** Feasible points and roots where no margin can be had. */
class ExactDataTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maximize a + b; 0.1a + 0.2b <= 0.3; a, b in [0, 1] integer                              | 2
            maximize n; subject to 0.7n = 2.1; n in [0, 9] integer                                  | 3
            minimize x + y; subject to x + y + z = 0.9; x, y, z in [0.1, 0.3]                       | 0.6
            minimize x; subject to 3x + y = 1; subject to x - y = 1/7; subject to 4x = 8/7          | 0.2857142857142857
            minimize x; subject to x^2 + y^2 = 3; subject to 2x^2 + 2y^2 = 6                        | -1.7320508075688772
            minimize x; x^2 + y^2 <= 3; x^2 + y^2 >= 3                                              | -1.7320508075688772
            minimize x^2 + y^2; subject to 20(x + y - pi)^2 = 0                                     | 4.934802200544679
            minimize u + v; subject to 1000 i/j - u + v = 707.1; i, j in [1, 20] integer; u, v >= 0 | 1.2176470588235293
            """)
    void theOptimumIsProved(String text, double optimum) {
        Problems.assertProved(solve(text), optimum, 1e-6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "maximize a + b; 0.1a + 0.2b <= 0.3 - 1e-30; a + b >= 2; a, b in [0, 1] integer",
                "minimize x; subject to x + y = 0.6 + 1e-30; x, y in [0, 0.3]",
                "minimize x; subject to x + y = 1; subject to 2x + 2y = 2 + 1e-30; x, y in [0, 1]; set budget = 2000"
            })
    void aMissThatIsFinerThanRoundingGivesNoUpperBound(String text) {
        Answer answer = solve(text);
        assertThat(answer.status()).isNotEqualTo(Status.PROVED);
        assertThat(answer.enclosure().map(Interval::isBounded)).isNotEqualTo(Optional.of(true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minimize x + (y - 1)^2; subject to x^2 = 2; subject to y = x; x in [1.414213562373, 5] | 1.585786437626905
            maximize x*y; subject to exp(x) = 3; subject to x^2 + y^2 <= 4; x in [0, 1.0986122886682] | 1.8360473984197
            """)
    void anEqualityMayHoldAVariableJustInsideItsRange(String text, double optimum) {
        Answer answer = solve(text);
        assertThat(answer.status()).isEqualTo(Status.PROVED);
        assertThat(Problems.value(answer)).isCloseTo(optimum, within(1e-6));
    }

    @Test
    void anEqualityThatHoldsAVariableJustOutsideItsRangeLeavesNoPoint() {
        assertThat(solve("minimize x + y^2; subject to x^2 = 2; x in [1.4142135623731, 5]")
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aPointIsNotShownWhereRoundingHidesTheConstraints() {
        Answer answer = solve("let u = a - 1e-7 b + 1e-5 d; minimize u; subject to u*a = 1; subject to b/u/c = 4.8;"
                + " subject to d/a/f = 0.98; subject to f*c = 1; subject to 2u - 2a + 1e-7 b - 0.01c - 1e-5 d + 0.01f = 0;"
                + " set start = 1, 1, 1, 1, 1; set budget = 20000");
        assertThat(Problems.value(answer)).isBetween(-1e6, -1.0);
    }

    @Test
    void aPointThatIsFeasibleOnlyToRoundingIsShownAsFound() {
        Answer answer = solve("minimize x + y; subject to x^2 + y^2 = 2 exp(2); x, y in [0, exp(1)]");
        assertThat(answer.status()).isEqualTo(Status.FOUND);
        assertThat(Problems.value(answer)).isCloseTo(2 * Math.E, within(1e-9));
        assertThat(answer.notes()).anyMatch(note -> note.contains("to rounding"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve x^2 = 0.01; x in [0.1, 1]                                     | 1
            solve 27x^3 - 27x^2 + 9x - 1 = 0; x in [0, 1]                       | 1
            solve sin(a) exp(b) = 0; solve cos(a) b^3 = 2; a in [0, 2pi]; b in [-9, 9] | 3
            solve (x - 1)(x - 1.0000001) + y^2 = 0; solve y (1 + x^2) = 0       | 2
            """)
    void everyRootIsProved(String text, int roots) {
        Answer answer = solve(text);
        assertThat(answer.status()).isEqualTo(Status.PROVED);
        assertThat(answer.solutions()).hasSize(roots);
    }

    @Test
    void aRootJustOutsideTheRangeIsNotProved() {
        assertThat(solve("solve sin(x) = 0; x in [1, pi - 1e-25]").status()).isNotEqualTo(Status.PROVED);
    }

    @Test
    void aRunThatIsStoppedKeepsTheRootsThatItHasProved() {
        Answer answer = solve("solve sin(x) = 0.3; x in [0, 1e4]; set budget = 500");
        assertThat(answer.stop()).isEqualTo(Stop.BUDGET);
        assertThat(answer.solutions())
                .filteredOn(solution -> solution.proof() == Proof.UNIQUE)
                .hasSizeGreaterThan(50);
        Problems.assertCovers(answer, Math.asin(0.3));
    }

    @ParameterizedTest
    @EnumSource(Switch.class)
    void switchingATestOffChangesTheWorkButNotTheAnswer(Switch test) {
        String text = switch (test) {
            case CHAIN -> Problems.benchmark("eggholder3");
            case MONOTONICITY -> Problems.benchmark("camel6");
            case RELAXATION, SHAVING ->
                "minimize sum(i = 1..4, sin(3x[i] x[i + 1])); subject to sum(i = 1..5, x[i]^2) = 4; subject to x1 x5 >= 0.3; x1..x5 in [0, 2]; ";
            default -> Problems.benchmark("hs071");
        };
        Result with = Problems.job(text).solve();
        Result without = Problems.job(text + "set budget = 30000; set without = " + test.word())
                .solve();
        assertThat(without.counts()).isNotEqualTo(with.counts());
        assertThat(without.answer()
                        .enclosure()
                        .orElseThrow()
                        .intersect(with.answer().enclosure().orElseThrow())
                        .isEmpty())
                .isFalse();
    }
}
