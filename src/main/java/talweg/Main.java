package talweg;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import talweg.app.Launcher;
import talweg.cli.Cli;
import talweg.system.Terminal;

/** The entry point. It is a plain class, so that JavaFX loads from the class path, and only if a window is wanted. */
public final class Main {
    private static final int SECONDS_TO_WIND_UP = 30;

    private Main() {}

    public static void main(String[] arguments) {
        // Java2D draws every figure, but never opens a window of its own.
        System.setProperty("java.awt.headless", "true");
        var out = new PrintWriter(Terminal.standardOutput());
        var err = new PrintWriter(Terminal.standardError(), true);
        var cli = new Cli(System.in, out, err, Launcher::open);
        var status = new CompletableFuture<Integer>();
        // After Ctrl-C, Java waits for this hook, and the hook waits for the result so far.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (cli.interrupt()) {
                Runtime.getRuntime()
                        .halt(status.completeOnTimeout(1, SECONDS_TO_WIND_UP, TimeUnit.SECONDS)
                                .join());
            }
        }));
        status.complete(cli.run(arguments));
        System.exit(status.join());
    }
}
