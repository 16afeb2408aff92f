package talweg.search.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import talweg.interval.Interval;

class DigitsTest {
    @ParameterizedTest
    @CsvSource({
        "199.9999991, 200.0000001, 200",
        "-16.3333342, -16.3333333, -16.33333",
        "-1e-7, 1e-9, 0",
        "0.12349999, 0.12350001, 0.1235",
        "0.3, 0.9, between 0.299 and 0.901",
        "2.42323, 2.49697, between 2.42 and 2.5",
        "-19.25, -17, between -19.3 and -17",
        "1.9, 2.2, 2",
        "2.01, 2.04, 2",
        "-3, 170, between -3 and 170",
        "10000001, 10000001, 10000001",
        "2e-9, 2.00000001e-9, 2e-9"
    })
    void onlyDigitsThatBothEndsRoundToAreWritten(double lo, double hi, String text) {
        assertThat(Digits.of(new Interval(lo, hi))).isEqualTo(text);
    }

    @Test
    void aCompactIntervalHoldsTheTrueOne() {
        var random = new SplittableRandom(1);
        int shortened = 0;
        for (int round = 0; round < 2_000; round++) {
            double lo = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-20, 20));
            double hi = lo + Math.abs(lo) * Math.pow(10, -random.nextDouble(17));
            String text = Digits.compact(new Interval(lo, hi));
            String[] parts = (text.startsWith("[") ? "0 + " + text : text).split(" \\+ \\[|, |]", -1);
            shortened += text.startsWith("[") ? 0 : 1;
            assertThat(new BigDecimal(parts[0]).add(new BigDecimal(parts[1]))).isLessThanOrEqualTo(new BigDecimal(lo));
            assertThat(new BigDecimal(parts[0]).add(new BigDecimal(parts[2])))
                    .isGreaterThanOrEqualTo(new BigDecimal(hi));
        }
        assertThat(shortened).isGreaterThan(500);
    }
}
