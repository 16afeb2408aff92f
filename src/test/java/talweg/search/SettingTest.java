package talweg.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.formula.InputException;
import talweg.problem.Problem;

class SettingTest {
    private static final Setting<List<Double>> LIST = Setting.numbers("list", "", "numbers", (values, problem) -> true);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4, 3 | [4.0, 3.0]
            (4, 3) | [4.0, 3.0]
            [4,3) | [4.0, 3.0]
            (1 + 3), (3) | [4.0, 3.0]
            max(1, 4), min(3, 5) | [4.0, 3.0]
            [max(1, min(4, 5)), 3] | [4.0, 3.0]
            max(1, 8)/2 | [4.0]
            (max(1, 4)) | [4.0]
            (2)*max(1, 2) | [4.0]
            """)
    void aListIsCutOnlyAtItsOwnCommas(String text, String values) {
        assertThat(read(text)).hasToString(values);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "4,", "4,,3", "(4, 3", "4, 3)", "max(4, 3", "(4, 3), (2, 1)", "((4, 3))", "4, x"})
    void whatIsNoListOfConstantsIsRefused(String text) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("expected numbers, not '" + text + "'");
    }

    private static List<Double> read(String text) {
        return LIST.reader().read(text, Problem.parse("x^2; x in [0, 9]"));
    }
}
