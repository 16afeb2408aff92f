package talweg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import talweg.app.Launcher;
import talweg.cli.Cli;

/** The entry point. It is a plain class, so that JavaFX loads from the class path, and only if a window is wanted. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Java2D draws every figure, but never opens a window of its own.
        System.setProperty("java.awt.headless", "true");
        var out = new PrintWriter(System.out, false, UTF_8);
        var err = new PrintWriter(System.err, true, UTF_8);
        System.exit(new Cli(System.in, out, err, Launcher::open).run(arguments));
    }
}
