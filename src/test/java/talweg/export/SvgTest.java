package talweg.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import talweg.Pictures;
import talweg.figure.chart.Typeface;

class SvgTest {
    @Test
    void textKeepsItsWidthInAnyFont() throws IOException {
        String svg = Svg.of(Pictures.SMALL, Optional.empty(), g -> {
            g.setFont(Typeface.TEXT.deriveFont(20f));
            g.drawString("00000", 10, 50);
            g.setFont(Typeface.TEXT.deriveFont(10f));
            g.drawString("00000", 10, 90);
        });

        // A digit of Arial is 0.5562 of the size wide.
        assertThat(svg).contains("textLength=\"55.62\"", "textLength=\"27.81\"");
    }
}
