package talweg.figure.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import org.junit.jupiter.api.Test;
import talweg.figure.chart.Formula;
import talweg.figure.chart.Lettering;
import talweg.figure.chart.Typeface;

/** The checks on layout would be worthless if they could not fail. */
class ProofsTest {
    private final Proofs proofs = new Proofs(new Rectangle2D.Double(0, 0, 200, 100));

    @Test
    void textThatKeepsApartHasNoFaults() {
        write("one", 10, 20);
        write("two", 10, 34);
        assertThat(proofs.writings).hasSize(2);
        assertThat(proofs.faults(12)).isEmpty();
    }

    @Test
    void findsTextOverText() {
        write("one", 10, 20);
        write("two", 25, 24);
        assertThat(proofs.faults(12)).containsExactly("overlap: one and two");
    }

    @Test
    void findsTextOffThePageOrBeyondAClip() {
        write("edge", 190, 20);
        proofs.clip(new Rectangle2D.Double(50, 50, 50, 40));
        write("cut", 92, 70);
        assertThat(proofs.faults(12)).containsExactly("clipped: edge", "clipped: cut", "across a frame: cut");
        assertThat(proofs.share()).isEqualTo(0.1);
    }

    @Test
    void findsShrunkTextAndSmallExponents() {
        Formula.of("x^2").orElseThrow().at(12).draw(proofs, 100, 10, Lettering.Align.LEFT);
        proofs.scale(0.5, 0.5);
        write("half", 10, 20);
        assertThat(proofs.faults(9)).containsExactly("too small: x^2", "too small: half");
    }

    private void write(String text, double x, double y) {
        Typeface.write(proofs, text, Typeface.TEXT, x, y, Lettering.Align.LEFT);
    }
}
