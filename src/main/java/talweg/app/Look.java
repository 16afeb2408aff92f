package talweg.app;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import talweg.figure.Fonts;

/** The window's theme, font, icon and first size. */
final class Look {
    private static final double WIDTH = 1440;
    private static final double HEIGHT = 900;
    private static final double LEAST_WIDTH = 900;
    private static final double LEAST_HEIGHT = 560;

    private Look() {}

    static void dress(Stage stage, Parent root) {
        try (InputStream font = Fonts.open()) {
            Font.loadFont(font, 12);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        var scene = new Scene(root);
        scene.getStylesheets().add(resource("app/workbench.css").toExternalForm());
        stage.setScene(scene);

        for (int size : List.of(32, 64, 256)) {
            stage.getIcons()
                    .add(new Image(resource("icons/talweg-" + size + ".png").toExternalForm()));
        }
    }

    static URL resource(String name) {
        return requireNonNull(Look.class.getResource("/talweg/" + name), name);
    }

    /**
     * Under some window managers a new GTK window collapses for a moment, and may stay so. It is held at its full size
     * until that has passed, and then {@code arrange} puts the dividers where they belong.
     */
    static void show(Stage stage, Runnable arrange) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(HEIGHT, screen.getHeight()));
        stage.setWidth(stage.getMinWidth());
        stage.setHeight(stage.getMinHeight());
        arrange.run();
        stage.show();
        var settling = new PauseTransition(Duration.millis(600));
        settling.setOnFinished(event -> {
            arrange.run();
            stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        });
        Platform.runLater(settling::play);
    }
}
