package talweg.system;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileNamesTest {
    @ParameterizedTest
    @CsvSource({
        "aux.png, device",
        "C:\\a\\Con.tar.svg, device",
        "a:b:c.png, none of",
        "*.opt, none of",
        "??.opt, code page"
    })
    void windowsRefusesWhatTheOthersTake(String path, String cause) {
        assertThat(FileNames.objection(path, OperatingSystem.WINDOWS, UTF_8).orElseThrow())
                .contains(cause);
        assertThat(FileNames.objection(path, OperatingSystem.MAC, UTF_8)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "C:\\é\\cone.opt",
                "falcon.opt",
                "con.d\\a.opt",
                "NUL",
                "\\\\?\\C:\\a.opt",
                "\\\\host\\a.opt",
                "-"
            })
    void windowsTakesOrdinaryNamesInAnyLocale(String path) {
        assertThat(FileNames.objection(path, OperatingSystem.WINDOWS, US_ASCII)).isEmpty();
    }

    @Test
    void linuxNeedsALocaleThatHasTheLetters() {
        assertThat(FileNames.objection("é.opt", OperatingSystem.LINUX, UTF_8)).isEmpty();
        assertThat(FileNames.objection("é.opt", OperatingSystem.LINUX, US_ASCII).orElseThrow())
                .contains("LC_ALL=C.UTF-8");
    }
}
