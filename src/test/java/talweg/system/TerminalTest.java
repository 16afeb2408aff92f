package talweg.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "a Windows console on Java 17, sun.stdout.encoding=cp850 native.encoding=Cp1252, true, IBM850",
        "a file on Windows and Java 17, native.encoding=Cp1252, false, UTF-8",
        "a Windows console on Java 21 with piped input, stdout.encoding=cp437 native.encoding=Cp1252, false, IBM437",
        "a file on Windows and Java 21, stdout.encoding=Cp1252 native.encoding=Cp1252, false, UTF-8",
        "a Latin-1 terminal on Java 21, stdout.encoding=ISO-8859-1 native.encoding=ISO-8859-1, true, ISO-8859-1",
        "a Windows console set to UTF-8, sun.stdout.encoding=cp65001, true, UTF-8",
        "a terminal without a locale, sun.stdout.encoding=ANSI_X3.4-1968, true, UTF-8"
    })
    void onlyATerminalGetsAnotherCharacterSetThanUtf8(String place, String java, boolean attached, Charset expected)
            throws IOException {
        var properties = new Properties();
        properties.load(new StringReader(java.replace(' ', '\n')));
        assertThat(Terminal.charsetOf("stdout", properties, () -> attached)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "IBM850; f ≤ −1 ± 2·x²; f <= -1 ± 2·x²",
                "IBM437; f ≤ π, λ₁ ≥ 0; f ≤ π, lambda1 ≥ 0",
                "IBM850; 10⁻² … ∞; 10^-2 ... inf",
                "IBM866; Kálovics, Δ ≠ f″; Kalovics, Delta != f''",
                "IBM850; 𝑓 ∈ ℝ, 谷; f in R, ?"
            })
    void whatAConsoleLacksIsSpelledOut(Charset console, String text, String shown) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (Writer out = new Transliterator(bytes, console)) {
            out.write(text);
        }
        assertThat(bytes.toString(console)).isEqualTo(shown);
    }
}
