package talweg.app.look;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import com.sun.javafx.css.StyleManager;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.List;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import javafx.stage.Stage;
import talweg.app.platform.Workers;
import talweg.figure.Fonts;
import talweg.figure.Medium;

/** Gives the window its theme, font and icon. */
public final class Appearance {
    /** Below this width the tool bar would overflow, as on a laptop whose screen is scaled to 200%. */
    private static final double NARROW = 1220;

    private final Stage stage;
    private final AppearanceModel model;

    /** What figures are drawn on. It follows the theme and the screen's resolution. */
    public final ObservableValue<Medium> medium;

    public Appearance(Stage stage, AppearanceModel model, Workers workers) {
        this.stage = stage;
        this.model = model;
        medium = Bindings.createObjectBinding(
                () -> Medium.screen(stage.getRenderScaleX(), workers.painter(), model.figureStyle()),
                stage.renderScaleXProperty(),
                model.dark,
                model.presenting);
        // Before the first control is made, or JavaFX would load its own theme as well.
        applyTheme();
    }

    /** Puts the content into the window, and keeps its styles in step with the model. */
    public void install(Parent root) {
        try (InputStream font = Fonts.open()) {
            Font.loadFont(font, 12);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runnable restyle = () -> {
            applyTheme();
            root.pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), model.dark.get());
            root.pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), model.presenting.get());
        };
        restyle.run();
        medium.addListener((property, old, other) -> restyle.run());
        var scene = new Scene(root);
        scene.getStylesheets().add(resource("app/workbench.css").toExternalForm());
        stage.widthProperty()
                .addListener((property, old, width) -> root.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("narrow"), width.doubleValue() < NARROW));
        stage.setScene(scene);
        for (int size : List.of(32, 64, 256)) {
            stage.getIcons()
                    .add(new Image(resource("icons/talweg-" + size + ".png").toExternalForm()));
        }
    }

    /** Reads a theme ahead of its use. Unlike the public way to set one, this works before JavaFX has started. */
    public static void loadTheme(boolean dark) {
        StyleManager.getInstance().setDefaultUserAgentStylesheet(stylesheet(dark));
    }

    private static String stylesheet(boolean dark) {
        return (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
    }

    private void applyTheme() {
        String theme = stylesheet(model.dark.get());
        if (!theme.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(theme);
        }
    }

    private static URL resource(String name) {
        return requireNonNull(Appearance.class.getResource("/talweg/" + name), name);
    }
}
