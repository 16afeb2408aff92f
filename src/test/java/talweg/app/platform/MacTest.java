package talweg.app.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Test;
import talweg.app.WindowFixture;

class MacTest extends WindowFixture {
    @Test
    void theMenusLeaveTheSystemsShortcutsAlone() {
        MenuBar bar = lookup(".menu-bar").query();
        interact(() -> MacMenus.adapt(bar.getMenus()));
        List<KeyCombination> shortcuts = bar.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .map(MenuItem::getAccelerator)
                .filter(Objects::nonNull)
                .toList();
        assertThat(bar.isUseSystemMenuBar()).isTrue();
        assertThat(shortcuts)
                .doesNotHaveDuplicates()
                .containsAll(keys("Shortcut+Shift+M", "Ctrl+Meta+F", "Shortcut+S"))
                .doesNotContainAnyElementsOf(
                        keys("Shortcut+M", "Shortcut+H", "Shortcut+Q", "Shortcut+Space", "Ctrl+Space", "F11"));
    }

    @Test
    void aFileFromTheFinderArrivesAndJavasOwnArgumentsDoNot() throws Exception {
        Path file = Files.writeString(folder.resolve("sent.opt"), "minimize x^2");
        Path jar = Files.createFile(folder.resolve("talweg.jar"));
        var opened = new CompletableFuture<Path>();
        interact(() -> {
            Application glass = Application.GetApplication();
            Application.EventHandler usual = glass.getEventHandler();
            Finder.onOpen(opened::complete);
            glass.getEventHandler()
                    .handleOpenFilesAction(glass, 0, new String[] {"talweg.Main", jar.toString(), file.toString()});
            glass.setEventHandler(usual);
        });
        await(opened::isDone);
        assertThat(opened).isCompletedWithValue(file);
    }

    private static List<KeyCombination> keys(String... names) {
        return Stream.of(names).map(KeyCombination::valueOf).toList();
    }
}
