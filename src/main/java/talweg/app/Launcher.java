package talweg.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import talweg.app.platform.Finder;
import talweg.app.platform.NativeDialogs;
import talweg.app.platform.PlainAlert;
import talweg.app.platform.Preferences;
import talweg.system.Edition;
import talweg.system.GraphicsCard;
import talweg.system.OperatingSystem;
import talweg.system.Terminal;

/** Starts JavaFX and opens the workbench, or says in one sentence why that cannot be done. */
public final class Launcher {
    private Launcher() {}

    /** Returns when the window is closed, or at once with the obstacle. */
    public static Optional<String> open(String text, Optional<Path> file) {
        Optional<String> mismatch = Edition.mismatch();
        if (mismatch.isPresent()) {
            if (!Terminal.isAttached()) {
                PlainAlert.show(mismatch.get());
            }
            return mismatch;
        }
        Path folder = Preferences.defaultFolder();
        CompletableFuture<Void> theme = WarmUp.theme(folder);
        Optional<String> obstacle = startToolkit();
        if (obstacle.isPresent()) {
            return obstacle;
        }
        return theme.thenComposeAsync(loaded -> openWorkbench(folder, text, file), Platform::runLater)
                .join();
    }

    /** Completes when the window is closed, or with what went wrong in a rehearsal. */
    private static CompletableFuture<Optional<String>> openWorkbench(Path folder, String text, Optional<Path> file) {
        var stage = new Stage();
        var ended = new CompletableFuture<Optional<String>>();
        // Java must not exit under the event that closes the window.
        Platform.setImplicitExit(false);
        stage.addEventHandler(
                WindowEvent.WINDOW_HIDDEN, event -> Platform.runLater(() -> ended.complete(Optional.empty())));
        WorkbenchView window = WorkbenchView.open(stage, new NativeDialogs(stage), folder, text, file);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> windUp(window)));
        if (OperatingSystem.current() == OperatingSystem.MAC) {
            // A file that was an argument comes once more as an event.
            Finder.onOpen(sent -> {
                if (file.isEmpty() || stage.isShowing()) {
                    window.model.document.open(sent);
                }
            });
        }
        return Rehearsal.isWanted() ? Rehearsal.play(window) : ended;
    }

    /** After a signal, JavaFX stops its renderer in mid-frame, and would print a stack trace for each frame that it loses. */
    private static void windUp(WorkbenchView window) {
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        window.awaitDraft();
    }

    private static Optional<String> startToolkit() {
        if (GraphicsCard.isSurelyAbsent(OperatingSystem.current(), Path.of("/dev"))) {
            // JavaFX would load an imitation of OpenGL, only to reject it.
            System.getProperties().putIfAbsent("prism.order", "sw");
        }
        // JavaFX warns of being on the class path, and prints stack traces if it cannot start; neither helps the user.
        Logger warnings = Logger.getLogger("javafx");
        Level usual = warnings.getLevel();
        warnings.setLevel(Level.OFF);
        PrintStream terminal = System.err;
        var complaints = new ByteArrayOutputStream();
        System.setErr(new PrintStream(complaints, true, UTF_8));
        try {
            Platform.startup(() -> {});
            return Optional.empty();
        } catch (RuntimeException | LinkageError failure) {
            return Optional.of(explain(failure + " " + complaints.toString(UTF_8)));
        } finally {
            System.setErr(terminal);
            warnings.setLevel(usual);
        }
    }

    static String explain(String failure) {
        String start = "The workbench cannot open its window because ";
        boolean linux = OperatingSystem.current() == OperatingSystem.LINUX;
        if (failure.contains("DISPLAY")
                || (linux && System.getenv().getOrDefault("DISPLAY", "").isEmpty())) {
            return start + "there is no display.";
        }
        return start
                + (linux
                        ? "GTK 3 is missing (on Debian and Ubuntu, install libgtk-3-0)."
                        : "JavaFX did not start: " + failure.lines().findFirst().orElse(""));
    }
}
