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

/** Loads on a second core what the window is about to need. Any failure comes up again in the window, which reports it. */
final class WarmUp {
    private WarmUp() {}

    /** No control may be made before this completes, since JavaFX's styles are not safe for two threads. */
    static CompletableFuture<Void> theme(Path preferencesFolder) {
        return inBackground(() -> Appearance.loadTheme(new Preferences(preferencesFolder).dark.get()));
    }

    /** The first figure loads the typesetter and its fonts, which would stall the window's thread for half a second. */
    static CompletableFuture<Void> figures() {
        return inBackground(() -> {
            Problem problem =
                    Methods.plan(Problem.parse(Example.all().get(0).text())).problem();
            Export.of(problem, Trace.forDimension(2), 0, View.SEARCH, Viewpoint.WHOLE, Page.pixels(200, 200))
                    .image();
        });
    }

    private static CompletableFuture<Void> inBackground(Runnable loading) {
        return CompletableFuture.runAsync(loading).exceptionally(failure -> null);
    }
}
