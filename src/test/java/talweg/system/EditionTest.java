package talweg.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditionTest {
    @Test
    void theLibrariesThatMavenChoseFitThisComputer() {
        assertThat(Edition.ofLibraries(ClassLoader::getSystemResourceAsStream)).isPresent();
        assertThat(Edition.mismatch()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"cffaedfe07000001, an Intel Mac", "cffaedfe0c000001, a Mac with Apple silicon"})
    void theHeaderOfALibraryTellsTheTwoMacsApart(String header, String edition) {
        byte[] library = HexFormat.of().parseHex(header);
        assertThat(Edition.ofLibraries(name -> name.endsWith(".dylib") ? new ByteArrayInputStream(library) : null)
                        .orElseThrow())
                .hasToString(edition);
    }

    @ParameterizedTest
    @CsvSource({
        "WINDOWS, amd64, MAC, talweg-windows.jar",
        "WINDOWS, aarch64, WINDOWS, Java for x64",
        "MAC, x86_64, LINUX, talweg-mac.jar",
        "MAC, aarch64, MAC, talweg-mac-aarch64.jar",
        "LINUX, amd64, WINDOWS, talweg-linux.jar"
    })
    void aJarOnTheWrongComputerSaysWhichToTake(
            OperatingSystem system, String processor, OperatingSystem jar, String advice) {
        assertThat(Edition.of(system, processor)
                        .objectionTo(Edition.of(jar, "amd64"))
                        .orElseThrow())
                .contains(advice);
    }
}
