package talweg.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ShellTest {
    @Test
    void eachSystemHasItsShell() {
        assertThat(OperatingSystem.named("Windows 11").shell()).isEqualTo(Shell.POWERSHELL);
        assertThat(OperatingSystem.named("Mac OS X").shell()).isEqualTo(Shell.POSIX);
        assertThat(OperatingSystem.named("FreeBSD").shell()).isEqualTo(Shell.POSIX);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPosixShellPassesOnWordsAndInputUnchanged() throws IOException {
        assertThat(printedBy(Shell.POSIX.command(List.of("printf", "%s|", "it's $HOME", "", "a\\b *", "--at=-1,2"))))
                .isEqualTo("it's $HOME||a\\b *|--at=-1,2|");
        assertThat(printedBy(Shell.POSIX.command(List.of("cat"), "$x `y`\nPROBLEM\nf'")))
                .isEqualTo("$x `y`\nPROBLEM\nf'\n");
    }

    @Test
    void windowsGetsTheQuotesThatBothOfItsShellsRead() {
        assertThat(Shell.POWERSHELL.command(List.of(
                        "talweg", "C:\\a\\b.opt", "C:\\Zoë's files\\b.opt", "--angles", "35,28", "--level=-0.5", "-")))
                .isEqualTo("talweg C:\\a\\b.opt \"C:\\Zoë's files\\b.opt\" --angles \"35,28\" \"--level=-0.5\" -");
    }

    @Test
    void whatPowerShellWouldExpandIsWrittenLiterally() {
        assertThat(Shell.POWERSHELL.quoted("Zoë's $5.opt")).isEqualTo("'Zoë''s $5.opt'");
        assertThat(Shell.POWERSHELL.quoted("Zoë’s 5%.opt")).isEqualTo("'Zoë’’s 5%.opt'");
    }

    @Test
    void powerShellPipesItsInputAsUtf8() {
        assertThat(Shell.POWERSHELL.command(List.of("talweg", "solve", "-"), "minimize f'\nx >= 1\n"))
                .isEqualTo("'minimize f''\nx >= 1\n' | talweg solve -");
        assertThat(Shell.POWERSHELL.command(List.of("talweg"), "x ≥ 1"))
                .isEqualTo("$OutputEncoding = [Text.UTF8Encoding]::new()\n'x ≥ 1\n' | talweg");
    }

    private static String printedBy(String command) throws IOException {
        return new String(
                new ProcessBuilder("sh", "-c", command).start().getInputStream().readAllBytes(), UTF_8);
    }
}
