package talweg.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import org.junit.jupiter.api.Test;

class LatexOutlineTest {
    @Test
    void aLetterBeyondTheBasicPlaneIsOneGlyph() {
        double one =
                Latex.outline("\\mathit{𐐀}", 100).orElseThrow().getBounds2D().getWidth();
        double two =
                Latex.outline("\ufffd\ufffd", 100).orElseThrow().getBounds2D().getWidth();
        assertThat(one).isPositive().isLessThan(0.75 * two);
    }

    @Test
    void omegaIsDrawn() {
        Rectangle2D omega = Latex.outline("\\Omega", 100).orElseThrow().getBounds2D();
        assertThat(omega.getWidth()).isCloseTo(63, within(3.0));
        assertThat(omega.getHeight()).isCloseTo(70, within(3.0));
    }

    @Test
    void theSmallestLetterIsThatOfTheDeepestIndex() {
        assertThat(Latex.leastScale("x + \\frac{1}{y}")).isCloseTo(1, within(0.01));
        assertThat(Latex.leastScale("x^2")).isCloseTo(0.7, within(0.01));
        assertThat(Latex.leastScale("e^{x^2}")).isCloseTo(0.5, within(0.01));
    }
}
