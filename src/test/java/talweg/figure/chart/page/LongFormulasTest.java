package talweg.figure.chart.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import talweg.figure.chart.Formula;

class LongFormulasTest {
    @Test
    void breaksOnlyOutsideBracketsAndFractions() {
        assertThat(LongFormulas.terms("\\left|a + b\\right| - \\frac{c + d}{2} + e^{f - g} (h + i)"))
                .containsExactly("\\left|a + b\\right|", " - \\frac{c + d}{2}", " + e^{f - g} (h + i)");
    }

    @Test
    void thePartsFitAndKeepEveryTerm() {
        String latex = "x^2 + ".repeat(11) + "y";
        Formula whole = Formula.of(latex).orElseThrow();
        List<Formula> parts = LongFormulas.broken(whole, 0.6 * whole.width());
        assertThat(parts).hasSize(2).allMatch(part -> part.width() <= 0.6 * whole.width());
        assertThat(parts.stream()
                        .map(part -> part.outline().latex().replace("{}", ""))
                        .collect(Collectors.joining()))
                .isEqualTo(latex);
    }
}
