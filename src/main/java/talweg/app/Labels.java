package talweg.app;

import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** Labels that are never cut short. */
final class Labels {
    private Labels() {}

    static Label plain(String text, String styleClass) {
        var label = new Label(text);
        label.getStyleClass().add(styleClass);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    static Label wrapped(String text, String styleClass) {
        var label = new Label(text);
        label.getStyleClass().add(styleClass);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }
}
