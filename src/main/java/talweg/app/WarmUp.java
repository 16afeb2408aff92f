package talweg.app;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import talweg.app.look.Appearance;
import talweg.app.platform.Preferences;
import talweg.export.Export;
import talweg.export.Page;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.method.Methods;
import talweg.problem.Example;
import talweg.problem.Problem;
import talweg.search.Trace;

/** Loads on a second core what the window is about to need, while the first starts JavaFX and builds the window. */
final class WarmUp {
    private final CompletableFuture<Void> theme = new CompletableFuture<>();

    private WarmUp() {}

    /** The preferences are in the folder. Any failure comes up again in the window, which reports it. */
    static WarmUp start(Path folder) {
        var warmUp = new WarmUp();
        var unused = CompletableFuture.runAsync(() -> {
            try {
                Appearance.loadTheme(new Preferences(folder).dark.get());
            } finally {
                warmUp.theme.complete(null);
            }
            drawAnExample();
        });
        return warmUp;
    }

    /** No control may be made before this returns, since JavaFX's styles are not safe for two threads. */
    void awaitTheme() {
        theme.join();
    }

    private static void drawAnExample() {
        Problem problem =
                Methods.plan(Problem.parse(Example.all().get(0).text())).problem();
        Export.of(problem, Trace.forDimension(2), 0, View.SEARCH, Viewpoint.WHOLE, Page.pixels(200, 200))
                .image();
    }
}
