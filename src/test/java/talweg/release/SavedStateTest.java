package talweg.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import talweg.app.WindowProcess;

/** The workbench starts on the preferences and the draft that the release left behind. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The files name Unix paths")
class SavedStateTest {
    @TempDir
    Path folder;

    @Test
    void preferencesAndADraftOfFormatOneOpenWhole() throws Exception {
        Path own = Files.createDirectories(folder.resolve("talweg/drafts")).getParent();
        Files.copy(Released.FOLDER.resolve("config/preferences.properties"), own.resolve("preferences.properties"));
        Files.copy(Released.FOLDER.resolve("config/draft.properties"), own.resolve("drafts/1-1.properties"));

        Properties shown = startTheWorkbench();

        assertThat(shown.getProperty("text")).isEqualTo("title Température ≤ 𝑓\n# a = b: \\ !\n\tminimize (x − 1)²\n");
        assertThat(shown.getProperty("title")).startsWith("*week 2.opt");
        assertThat(shown.getProperty("size")).isEqualTo("1310 x 820");
        assertThat(shown.getProperty("dark")).isEqualTo("true");
        assertThat(shown.getProperty("menu items")).contains("/course/week 2.opt\n/course/week 1.opt\n");
        assertThat(Stream.of(shown.getProperty("dividers").split(" ", -1)).map(Double::valueOf))
                .anySatisfy(position -> assertThat(position).isCloseTo(0.41, within(0.01)));
    }

    private Properties startTheWorkbench() throws Exception {
        Path report = folder.resolve("shown.properties");
        String printed = WindowProcess.run(folder, WindowReport.class, report.toString());
        assertThat(report).as(printed).exists();
        var shown = new Properties();
        try (InputStream in = Files.newInputStream(report)) {
            shown.load(in);
        }
        return shown;
    }
}
