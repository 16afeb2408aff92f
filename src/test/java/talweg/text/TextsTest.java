package talweg.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextsTest {
    @Test
    void onlyWhatCannotBeWrittenIsReplaced() {
        String text = "𝑓\t\n\ud835x\udc53\u0001\ufffe\uffff";
        assertThat(Texts.encodable(text)).isEqualTo("𝑓\t\n�x�\u0001\ufffe\uffff");
        assertThat(Texts.printable(text)).isEqualTo("𝑓\t\n�x����");
    }

    @ParameterizedTest
    @ValueSource(strings = {"𝑓", "e\u0301", "x"})
    void noCutPartsACharacter(String character) {
        String text = character.repeat(30);
        String whole = "(" + character + ")*";
        IntStream.range(1, 14).forEach(length -> {
            assertThat(Texts.shortened(text, length)).matches(whole + "…").hasSizeBetween(length, length + 1);
            assertThat(Texts.withoutMiddle(text, length)).matches(whole + " … " + whole);
            assertThat(Texts.longestStart(text, line -> line.length() <= length))
                    .matches(whole)
                    .hasSize(Math.max(1, length / character.length()) * character.length());
        });
    }

    @Test
    void endlessAccentsAreStillCutShort() {
        String text = "e" + "\u0301".repeat(1000);
        assertThat(Texts.shortened(text, 100)).hasSize(101);
        assertThat(Texts.withoutMiddle(text, 100)).hasSize(203);
    }
}
