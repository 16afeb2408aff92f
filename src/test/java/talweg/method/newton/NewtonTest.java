package talweg.method.newton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import talweg.Problems;
import talweg.search.Answer;
import talweg.search.Status;
import talweg.search.Stop;

class NewtonTest {
    @Test
    void example32EliminatesItsLine() {
        Answer answer = Problems.solve(Problems.example("newton-3.2"));
        assertThat(Problems.point(answer)).containsExactly(new double[] {0.5, 0.5}, within(1e-12));
        assertThat(answer.findings()).contains("  G = [[0.5], [0.5]]", "  I − GA = [[0.5, -0.5], [-0.5, 0.5]]");
    }

    @Test
    void example33ReachesItsSurfaceOfRoots() {
        Answer answer = Problems.solve(Problems.example("newton-3.3"));
        double[] p = Problems.point(answer);
        assertThat(p[0] * p[0] - 2 * p[1] * p[1] - p[2] * p[2] + p[3] * p[3]).isCloseTo(4, within(1e-10));
        assertThat(p[0] - 2 * p[1] + p[2] + p[3]).isCloseTo(8, within(1e-10));
        assertThat(answer.details()).containsEntry("rank", 2);
        assertThat(Problems.point(Problems.solve(Problems.example("newton-3.3", "set start = 3, -1, 2, 1"))))
                .containsExactly(new double[] {3, -1, 2, 1}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve x^2 = 2; x in [0, 3] | root | 1.41421356237
            solve x^2 - 2x + 1 = 0; x in [0, 3] | root | 1
            solve 1e-30 (x^2 - 4) = 0; x in [0, 3] | root | 2
            solve 1e30 (x^2 - 2) = 0; x in [0, 3] | root | 1.41421356237
            solve ln(x) = 0; x in [0, 9]; set start = 8 | root | 1
            solve x^2 + y^2 = 2, x y = 1, x^3 = y; x, y in [0, 3] | root | 1
            solve x + y = 2, 2x + 2y = 4, x^2 = y; x, y in [0, 3] | root | 1
            solve x + y = 2, x^2 = y; x, y in [0, 3]; set eliminate = false | root | 1
            solve x y = 1; x in [0, 3]; y in [2, 2] | root | 0.5
            minimize 100(y - x^2)^2 + (1 - x)^2; x, y in [-3, 3] | minimum | 1
            maximize x e^(-x); x in [0, 1.5] | maximum | 1
            minimize (x - 2)^2 + y^2; subject to x + y <= 1; x, y in [-3, 3]; set start = 1.4, -0.45 | minimum | 1.5
            minimize (x - 1)^2 + y^2; subject to x + y <= 3; x, y in [-3, 3]; set start = 0.8, 0.1 | minimum | 1
            minimize x^3; x in [-1, 1] | stationary | 0
            """)
    void findsWhatIsAsked(String text, String outcome, double x) {
        Answer answer = Problems.solve(text + "; method newton");
        assertThat(answer.details()).containsEntry("outcome", outcome);
        assertThat(answer.status()).isEqualTo(Status.FOUND);
        assertThat(answer.stop()).isEqualTo(Stop.CONVERGED);
        assertThat(Problems.point(answer)[0]).isCloseTo(x, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve atan(x) = 0; x in [-3, 3]; set start = 2 | diverged
            solve exp(-x) = 0; x in [0, 3] | diverged
            solve 1/x = 0; x in [-1, 1] | diverged
            solve x = 1, x = 2; x in [0, 3] | least-squares
            solve x^2 + 1 = 0; x in [-1, 1]; set start = 0 | least-squares
            solve x^2 + 1 = 0; x in [-1e6, 1e6] | unsettled
            solve x = 7; x in [0, 3] | outside
            solve sqrt(x) = 1; x in [-3, 3]; set start = -1 | undefined
            minimize x^2 - y^2; x, y in [-1, 1] | saddle
            minimize -x^2; x in [-1, 1] | maximum
            minimize x + y; subject to x^2 + y^2 = 2; x, y in [-2, 2]; set start = 1.1, 0.9 | maximum
            minimize (x - 1)^2; subject to x <= 3; x in [0, 4]; set start = 2.999 | maximum
            """)
    void saysWhatElseItHasReached(String text, String outcome) {
        Answer answer = Problems.solve(text + "; method newton");
        assertThat(answer.details()).containsEntry("outcome", outcome);
        assertThat(answer.status()).isEqualTo(Status.UNDECIDED);
        assertThat(answer.best()).isEmpty();
    }

    @Test
    void givesTheLagrangeMultiplier() {
        Answer answer = Problems.solve(Problems.example("newton-lagrange"));
        assertThat((double) ((List<?>) answer.details().get("multipliers")).get(0))
                .isCloseTo(0.375, within(1e-10));
    }
}
