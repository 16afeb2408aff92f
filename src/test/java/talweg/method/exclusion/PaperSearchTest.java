package talweg.method.exclusion;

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
import org.junit.jupiter.params.provider.ValueSource;
import talweg.search.Answer;
import talweg.search.Status;
import talweg.search.Stop;

/** The examples of Kálovics and Erdélyi, as their program runs them. */
class PaperSearchTest {
    @ParameterizedTest
    @CsvSource({"exclusion-1, 1, 1.5708", "exclusion-1-edge, 0.8415, 1", "exclusion-1-corner, 2, 1"})
    void example1NeedsNoConstants(String name, double x, double y) {
        assertThat(point(solve(example(name, "set variant = paper"))))
                .containsExactly(new double[] {x, y}, within(0.025));
    }

    @Test
    void example1ReachesMinusOneInside() {
        assertThat(value(solve(example("exclusion-1", "set variant = paper")))).isCloseTo(-1, within(0.001));
    }

    @Test
    void example2TakesThePapersTenLevels() {
        Answer answer = solve(example("exclusion-2"));
        assertThat(column(answer, "points")).containsExactly(267L, 45L, 57L, 85L, 45L, 51L, 89L, 1L, 1L, 1L);
        assertThat(point(answer)).containsExactly(new double[] {2.002, 0.786, 3.998}, within(0.0005));
        assertThat(value(answer)).isCloseTo(0.0042, within(0.00005));
        assertThat(answer.details()).containsEntry("theorem", "1.3");
    }

    @Test
    void example2EndsBelowTheTrueMinimumAndClaimsNoEnclosure() {
        Answer answer = solve(example("exclusion-2"));
        assertThat((double) answer.details().get("M")).isCloseTo(-0.06, within(0.005));
        assertThat(answer.status()).isEqualTo(Status.FOUND);
        assertThat(answer.enclosure()).isEmpty();
        assertThat(answer.solutions()).isEmpty();
    }

    @Test
    void example3TakesThePapersSevenLevels() {
        Answer answer = solve(example("exclusion-3"));
        assertThat(column(answer, "points")).hasSize(7);
        assertThat(point(answer)).containsExactly(new double[] {3.004, 2.002}, within(0.0005));
        assertThat(value(answer)).isCloseTo(0.1009, within(0.00005));
        assertThat(answer.details()).containsEntry("theorem", "1.4");
    }

    @Test
    void lambdaTwoFallsIntoTheTrap() {
        assertThat(point(solve(example("lambda-trap")))).containsExactly(new double[] {1.534, 1.534}, within(0.0005));
    }

    @ParameterizedTest
    @ValueSource(strings = {"inf", "auto"})
    void aWiderLambdaEscapesTheTrap(String lambda) {
        assertThat(value(solve(example("lambda-trap", "set lambda = " + lambda))))
                .isCloseTo(-1, within(0.02));
    }

    @Test
    void doublingLambdaEscapesTheTrapIfMIsTheMinimum() {
        assertThat(value(solve(example("lambda-trap", "set m = -15", "set M = -1"))))
                .isGreaterThan(-0.8);
        assertThat(value(solve(example("lambda-trap", "set m = -15", "set M = -1", "set lambda = double"))))
                .isCloseTo(-1, within(0.02));
    }

    @Test
    void boundsOnAMaximumAreTakenTheRightWayRound() {
        Answer answer =
                solve("maximize 3 - x^2; x in [-1, 2]; method exclusion; set variant = paper; set m = 0; set M = 9");
        assertThat(column(answer, "d").get(0)).isEqualTo(4.5);
        assertThat(value(answer)).isCloseTo(3, within(0.02));
    }

    @Test
    void constantsAreGuessedWhereNoTheoremApplies() {
        Answer answer = solve("minimize x ln(x); x in [-3, 2]; method exclusion; set variant = paper");
        assertThat(answer.stop()).isEqualTo(Stop.CONVERGED);
        assertThat(answer.notes()).anyMatch(note -> note.contains("K is a guess"));
        assertThat(answer.status()).isEqualTo(Status.FOUND);
    }

    private static List<Object> column(Answer answer, String name) {
        return ((List<?>) answer.details().get("levels"))
                .stream().<Object>map(row -> ((Map<?, ?>) row).get(name)).toList();
    }
}
