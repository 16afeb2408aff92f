package talweg.method.minorant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static talweg.Problems.example;
import static talweg.Problems.point;
import static talweg.Problems.solve;
import static talweg.Problems.value;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import talweg.Problems;
import talweg.interval.Box;
import talweg.search.Answer;
import talweg.search.Candidate;
import talweg.search.Result;
import talweg.search.Status;

class MinorantTest {
    @Test
    void table1IsReproducedRowByRow() {
        Answer answer = solve(example("minorant-penalty"));
        List<Candidate> walk = ((List<?>) answer.details().get("walk"))
                .stream().map(row -> (Candidate) ((Map<?, ?>) row).get("at")).toList();
        assertThat(walk)
                .extracting(Candidate::point)
                .containsExactly(Box.point(4, 3), Box.point(0.98, 1), Box.point(1, 1));
        assertThat(walk.get(0).value()).isCloseTo(13.612563, within(1e-6));
        assertThat(walk.get(1).value()).isCloseTo(0.0033255, within(1e-7));
        assertThat(walk.get(2).value()).isCloseTo(0.0030625, within(1e-15));
        assertThat(answer.status()).isEqualTo(Status.FOUND);
    }

    @Test
    void refiningReachesTheTrueMinimum() {
        Answer answer = solve(example("minorant-penalty", "set refinements = 6"));
        assertThat(value(answer)).isCloseTo(0.003038277884378, within(1e-15));
        assertThat(point(answer)).containsExactly(new double[] {0.9965396505, 0.9965396505}, within(1e-8));
    }

    @Test
    void thePapersWalkStallsAndSaysSo() {
        Answer answer = solve(example("minorant-stall", "set escape = false"));
        assertThat(point(answer)).containsExactly(1, 1);
        assertThat(answer.notes()).anyMatch(note -> note.contains("better grid point at x = 0, y = 0"));
    }

    @ParameterizedTest
    @CsvSource({"0.1", "1e-6"})
    void theStallIsEscaped(String step) {
        assertThat(point(solve(example("minorant-stall", "set step = " + step))))
                .containsExactly(0, 0);
    }

    @Test
    void aFineStepCostsLittle() {
        Result result = Problems.job(
                        "exp(2|x - y| + |x + y - 0.2468|/2); x, y in [-1.5, 1.5]; method minorant; set step = 1e-9; set refinements = 0")
                .solve();
        assertThat(point(result.answer())).containsExactly(new double[] {0.1234, 0.1234}, within(2e-9));
        assertThat(result.counts().get("evaluations")).isLessThan(20_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (x - 1)^2 + y^2 - 7; x, y in [-3, 4] | -7
            maximize 2 - (x - 1)^2; x in [-3, 4] | 2
            x ln(x); x in [-3, 2] | -0.36787944117
            sqrt(1 - x^2 - y^2) + x^2 + y^2 + 0*x + 2 - 2exp(-9x^2 - 9y^2); x, y in [-2, 2] | 1
            5; x, y in [0, 1] | 5
            """)
    void valuesAreThoseOfTheFunctionItself(String text, double optimum) {
        assertThat(value(solve(text + "; method minorant"))).isCloseTo(optimum, within(1e-9));
    }

    @Test
    void aConstantThatWasAddedIsOwnedUpTo() {
        assertThat(solve("x^2 - 7; x in [-2, 2]; method minorant").notes()).anyMatch(note -> note.contains("f + 8"));
    }

    @Test
    void aTableIsWalkedToItsLeastValue() {
        Answer answer = solve(example("minorant-table"));
        assertThat(point(answer)).containsExactly(3.5, 2.5);
        assertThat(value(answer)).isEqualTo(2.3);
    }
}
