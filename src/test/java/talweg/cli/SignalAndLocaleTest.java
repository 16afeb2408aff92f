package talweg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class SignalAndLocaleTest {
    @Test
    void aFailureIsAnInternalErrorOnlyBeforeASignal() {
        var err = new StringWriter();
        var cli = new Cli(InputStream.nullInputStream(), new PrintWriter(err), new PrintWriter(err), (text, file) -> {
            throw new IllegalStateException("Shutdown in progress");
        });
        assertThat(cli.run()).isEqualTo(Cli.FAILED);
        assertThat(err.toString()).contains("internal error", "\tat ");
        err.getBuffer().setLength(0);
        cli.interrupt();
        assertThat(cli.run()).isEqualTo(Cli.FAILED);
        assertThat(err.toString()).contains("stopped").doesNotContain("\tat ");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aNameBeyondTheLocaleIsRefusedWithTheRemedy() throws IOException, InterruptedException {
        Process java = new ProcessBuilder(
                        "sh",
                        "-c",
                        "LC_ALL=C \"$0\" -cp \"$1\" talweg.Main solve \"$(printf '\\303\\251.opt')\"",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        System.getProperty("java.class.path"))
                .start();
        assertThat(new String(java.getErrorStream().readAllBytes(), UTF_8))
                .contains("talweg: cannot use the name", "set LC_ALL=C.UTF-8")
                .doesNotContain("Exception");
        assertThat(java.waitFor()).isEqualTo(Cli.BAD_INPUT);
    }
}
