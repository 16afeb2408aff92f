package talweg.app.look;

import java.util.concurrent.CompletionStage;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import talweg.app.platform.Preferences;

/** The window's size, place and dividers: restored when it opens, and remembered when it closes. */
public final class WindowGeometry {
    private static final double LEAST_WIDTH = 900;
    private static final double LEAST_HEIGHT = 560;

    public final Dividers dividers;

    private final Stage stage;
    private final Preferences preferences;
    private boolean settled;

    public WindowGeometry(Stage stage, Preferences preferences) {
        this.stage = stage;
        this.preferences = preferences;

        dividers = new Dividers(preferences);
    }

    /**
     * Under some window managers a new GTK window collapses for a moment, and may stay so. It is held at its full size
     * until that has passed and it is {@code whole}, and then the dividers are put where they belong.
     */
    public void show(CompletionStage<?> whole) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(preferences.number("width", 1440, LEAST_WIDTH, 1e5), screen.getWidth()));
        stage.setMinHeight(Math.min(preferences.number("height", 900, LEAST_HEIGHT, 1e5), screen.getHeight()));
        stage.setWidth(stage.getMinWidth());
        stage.setHeight(stage.getMinHeight());
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        if (stage.getScene().getRoot() instanceof Region content) {
            // Otherwise it is first laid out at a size of its own choice.
            content.setPrefSize(stage.getWidth(), stage.getHeight());
        }
        dividers.restore();
        stage.show();
        var settling = new PauseTransition(Duration.millis(600));
        settling.setOnFinished(event -> whole.thenRunAsync(() -> settle(screen), Platform::runLater));
        Platform.runLater(settling::play);
    }

    private void settle(Rectangle2D screen) {
        dividers.restore();
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        settled = true;
    }

    /** The sizes of a window that has not settled, and of the full screen, are passing ones, and are not kept. */
    public void remember() {
        if (settled) {
            dividers.remember();
        }
        if (settled && !stage.isFullScreen()) {
            preferences.remember("width", stage.getWidth());
            preferences.remember("height", stage.getHeight());
        }
        preferences.save();
    }
}
