package talweg.app.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import talweg.app.ModelFixture;
import talweg.system.OperatingSystem;

class PreferencesTest extends ModelFixture {
    @Test
    void eachSystemHasItsOwnFolderForThem() {
        assertThat(Preferences.folderOn(OperatingSystem.WINDOWS, Map.of("APPDATA", "Roaming"), "home"))
                .isEqualTo(Path.of("Roaming/talweg"));
        assertThat(Preferences.folderOn(OperatingSystem.MAC, Map.of(), "home"))
                .isEqualTo(Path.of("home/Library/Application Support/talweg"));
        assertThat(Preferences.folderOn(OperatingSystem.LINUX, Map.of("XDG_CONFIG_HOME", ""), "home"))
                .isEqualTo(Path.of("home/.config/talweg"));
    }

    @Test
    void preferencesAreRememberedAndCorruptOnesIgnored() throws IOException {
        type("x^2");
        preferences.dark.set(true);
        document.save();
        startTheWorkbench();
        assertThat(preferences.dark.get()).isTrue();
        assertThat(preferences.recent).containsExactly(folder.resolve("problem.opt"));
        for (String corrupt : List.of("theme=\\u12", "width=NaN\nrecent.1=\\u0000\nrecent.2=", "\u0000\u00ff")) {
            Files.writeString(folder.resolve("own/preferences.properties"), corrupt);
            startTheWorkbench();
            assertThat(preferences.dark.get()).isFalse();
            assertThat(preferences.recent).isEmpty();
            assertThat(preferences.number("width", 1440, 900, 1e5)).isEqualTo(1440);
        }
    }
}
