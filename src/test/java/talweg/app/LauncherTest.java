package talweg.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
    @Test
    void anInternalErrorReachesTheTerminalButTheWarningAboutTheClassPathDoesNot(@TempDir Path folder) throws Exception {
        assertThat(WindowProcess.run(folder, FailingWindow.class))
                .contains("Internal error", "IllegalStateException: a fault")
                .doesNotContain("Unsupported JavaFX configuration");
    }

    static final class FailingWindow {
        public static void main(String[] arguments) {
            var shown = new CompletableFuture<Void>();
            Window.getWindows().addListener((InvalidationListener) windows -> shown.complete(null));
            var unused = CompletableFuture.runAsync(() -> Launcher.open("x^2", Optional.empty()));
            shown.join();
            Platform.runLater(() -> {
                throw new IllegalStateException("a fault");
            });
            CompletableFuture.runAsync(() -> {}, Platform::runLater).join();
            System.exit(0);
        }
    }
}
