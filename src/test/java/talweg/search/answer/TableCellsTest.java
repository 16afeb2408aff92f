package talweg.search.answer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableCellsTest {
    @ParameterizedTest
    @CsvSource({
        "Lower bound, 0.12345678, 0.123456",
        "m, -0.12345612, -0.123457",
        "Upper bound, -1.03162845, -1.03162",
        "J at most, 0.12345612, 0.123457",
        "Residual, 0.12345678, 0.123457",
        "Lower bound, -1.7976931348623157e308, -inf"
    })
    void aBoundStillHoldsAsItIsShown(String heading, double cell, String shown) {
        assertThat(TableCells.text(heading, cell)).isEqualTo(shown);
    }
}
