package talweg.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Problems;
import talweg.interval.Interval;

class ConstantsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ((-3)/(-3))^2            | 1
            ((-1)/(-1))^-5           | 1
            (3/(-3))^3               | -1
            ((-2)/(-4))^-2           | 4
            min((-1)/(-2), 1/(-2))   | -0.5
            max((-1)/(-2), (-1)/(-4)) | 0.5
            (-2)^((-6)/(-2))         | -8
            """)
    void foldWhateverTheSignsOfTheirParts(String formula, double value) {
        assertThat(new Scope().parse(formula).constantEnclosure()).isEqualTo(Interval.of(value));
    }

    @Test
    void shortFractionsFoldAsLongOnesDo() {
        long[] parts = {1, 2, 3, 10, 46_341, 999_999_999, Integer.MAX_VALUE, 1L << 31, (1L << 53) + 1};
        List<BigFraction> fractions = new ArrayList<>(List.of(BigFraction.ZERO));
        for (long above : parts) {
            for (long below : parts) {
                fractions.add(BigFraction.of(fractions.size() % 2 == 0 ? above : -above, below));
            }
        }
        for (BigFraction a : fractions) {
            Constant first = Constant.of(a);
            assertThat(first.negated()).isEqualTo(Constant.of(a.negate()));
            for (BigFraction b : fractions) {
                Constant second = Constant.of(b);
                boolean less = a.subtract(b).signum() < 0;
                assertThat(first.combined(Op.ADD, second)).isEqualTo(Constant.of(a.add(b)));
                assertThat(first.combined(Op.SUBTRACT, second)).isEqualTo(Constant.of(a.subtract(b)));
                assertThat(first.combined(Op.MULTIPLY, second)).isEqualTo(Constant.of(a.multiply(b)));
                assertThat(first.combined(Op.DIVIDE, second))
                        .isEqualTo(b.signum() == 0 ? null : Constant.of(a.divide(b)));
                assertThat(first.combined(Op.MIN, second)).isEqualTo(less ? first : second);
                assertThat(first.combined(Op.MAX, second)).isEqualTo(less ? second : first);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0", "0.1", "2.50", "999999999", "0.999999999", "1e-9", "1e-10", "4e9", "2147483648", "-0.3"})
    void aDecimalIsEnclosedTightly(String digits) {
        var decimal = new BigDecimal(digits);
        Constant constant = Constant.of(decimal);
        assertThat(constant.exact().bigDecimalValue()).isEqualByComparingTo(decimal);
        assertThat(constant.value()).isEqualTo(decimal.doubleValue());
        assertThat(decimal)
                .isBetween(
                        new BigDecimal(constant.enclosure().lo()),
                        new BigDecimal(constant.enclosure().hi()));
        assertThat(constant.enclosure().hi())
                .isLessThanOrEqualTo(Math.nextUp(constant.enclosure().lo()));
    }

    @Test
    void anExponentTooLongToFoldIsRefusedIfItMayBeAnInteger() {
        assertThatThrownBy(() -> Problems.parse("minimize x^(3e-1900 * 1e1900); x in [-2, 1]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("too many digits");
    }

    @Test
    void aSumSpelledByDefinitionsHasOneTermForEachFormula() {
        String doublings = IntStream.range(0, 40)
                .mapToObj(k -> "let s" + (k + 1) + " = s" + k + " + s" + k + "; ")
                .collect(Collectors.joining());
        Expr sum = Problems.parse("let s0 = x - sin(y); " + doublings + "minimize s40; x, y in [0, 1]")
                .objective();
        assertThat(Terms.of(sum))
                .extracting(term -> term.weight().constantValue())
                .containsExactly(0x1p40, -0x1p40);
    }
}
