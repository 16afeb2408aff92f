package talweg.app.platform;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;

/**
 * Files that macOS sends as events and not as arguments: those opened in the Finder or dropped on the Dock. JavaFX has no
 * public way to hear of them, and AWT's would start a second toolkit.
 */
public final class Finder {
    private Finder() {}

    /** The listener also hears of the file that the app was started for. Call this on the window's thread. */
    public static void onOpen(Consumer<Path> listener) {
        Application glass = Application.GetApplication();
        Application.EventHandler usual = glass.getEventHandler();
        glass.setEventHandler(new Application.EventHandler() {
            @Override
            public void handleOpenFilesAction(Application app, long time, String[] names) {
                // Java's own arguments arrive here too, such as the jar or the name of the main class.
                Stream.of(names)
                        .filter(name -> !name.endsWith(".jar"))
                        .map(Path::of)
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .ifPresent(file -> Platform.runLater(() -> listener.accept(file)));
            }

            @Override
            public void handleQuitAction(Application app, long time) {
                usual.handleQuitAction(app, time);
            }

            @Override
            public boolean handleThemeChanged(String name) {
                return usual.handleThemeChanged(name);
            }
        });
    }
}
