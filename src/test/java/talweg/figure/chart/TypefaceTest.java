package talweg.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TypefaceTest {
    @Test
    void aNumberIsNotBrokenAfterItsPoint() {
        assertThat(Typeface.wrapped("in [−3.37125, −0.746408]", Typeface.TEXT, Typeface.width("in [−3.37125, −0.74")))
                .containsExactly("in [−3.37125,", "−0.746408]");
    }

    @Test
    void aWordWiderThanTheLineIsBrokenBetweenCharacters() {
        assertThat(Typeface.wrapped("a 𝑓𝑓", Typeface.TEXT, -1)).containsExactly("a", "𝑓", "𝑓");
    }
}
