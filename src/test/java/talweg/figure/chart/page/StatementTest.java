package talweg.figure.chart.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import talweg.Problems;
import talweg.problem.Problem;

class StatementTest {
    @Test
    void theHeadingGivesTheValuesOfConstantsButNoFunctions() {
        Problem problem = Problems.parse("let a = 0.3 in [-1, 1]; let f(u) = u^2; minimize f(x) + a x; x in [0, 1]");
        assertThat(Statement.constants(problem.typeset())).containsExactly("(a = 0.3)");
    }
}
