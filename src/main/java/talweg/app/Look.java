package talweg.app;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import talweg.figure.Fonts;
import talweg.figure.Medium;
import talweg.figure.Style;
import talweg.figure.Theme;

/** The window's theme, font, icon and size. */
final class Look {
    private static final double LEAST_WIDTH = 900;
    private static final double LEAST_HEIGHT = 560;
    private static final double PRESENTATION_SCALE = 1.4;

    private final Stage stage;
    private final WorkbenchModel model;

    /** What figures are drawn on, in step with the theme and the screen. */
    final ObservableValue<Medium> medium;

    Look(Stage stage, WorkbenchModel model, Workers workers) {
        this.stage = stage;
        this.model = model;
        medium = Bindings.createObjectBinding(
                () -> Medium.screen(
                        stage.getRenderScaleX(),
                        workers.painter(),
                        new Style(
                                model.preferences.dark.get() ? Theme.DARK : Theme.LIGHT,
                                false,
                                true,
                                model.presenting.get() ? PRESENTATION_SCALE : 1)),
                stage.renderScaleXProperty(),
                model.preferences.dark,
                model.presenting);
    }

    static URL resource(String name) {
        return requireNonNull(Look.class.getResource("/talweg/" + name), name);
    }

    void dress(Parent root) {
        try (InputStream font = Fonts.open()) {
            Font.loadFont(font, 12);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runnable restyle = () -> {
            boolean dark = model.preferences.dark.get();
            Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            root.pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), dark);
            root.pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), model.presenting.get());
        };
        restyle.run();
        medium.addListener((property, old, other) -> restyle.run());
        var scene = new Scene(root);
        scene.getStylesheets().add(resource("app/workbench.css").toExternalForm());
        stage.setScene(scene);
        for (int size : List.of(32, 64, 256)) {
            stage.getIcons()
                    .add(new Image(resource("icons/talweg-" + size + ".png").toExternalForm()));
        }
    }

    /**
     * Under some window managers a new GTK window collapses for a moment, and may stay so. It is held at its full size
     * until that has passed, and then the dividers are put where they belong.
     */
    void show(Dividers dividers) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(model.preferences.number("width", 1440, LEAST_WIDTH, 1e5), screen.getWidth()));
        stage.setMinHeight(Math.min(model.preferences.number("height", 900, LEAST_HEIGHT, 1e5), screen.getHeight()));
        stage.setWidth(stage.getMinWidth());
        stage.setHeight(stage.getMinHeight());
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        dividers.restore();
        stage.show();
        var settling = new PauseTransition(Duration.millis(600));
        settling.setOnFinished(event -> {
            dividers.restore();
            stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        });
        Platform.runLater(settling::play);
    }

    void remember(Dividers dividers) {
        if (!model.presenting.get()) {
            dividers.remember();
        }
        if (!stage.isFullScreen()) {
            model.preferences.remember("width", stage.getWidth());
            model.preferences.remember("height", stage.getHeight());
        }
        model.preferences.save();
    }
}
