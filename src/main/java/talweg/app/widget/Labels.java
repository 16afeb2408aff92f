package talweg.app.widget;

import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import talweg.text.Texts;

/** Labels that are never cut short. */
public final class Labels {
    private Labels() {}

    public static Label plain(String text, String styleClass) {
        var label = new Label(text);
        label.getStyleClass().add(styleClass);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    public static Label wrapped(String text, String styleClass) {
        var label = new Label(text);
        label.getStyleClass().add(styleClass);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Gives each side of a box a line, so that no comma is left over to wrap by itself. */
    public static String oneSideALine(String box) {
        return unbroken(box).replaceAll("(?<=[\\]\\d]), (?=[^\\s\u00a0]+[ \u00a0]in[ \u00a0])", "\n");
    }

    /** Keeps each number, short interval, relation and time on one line. */
    public static String unbroken(String line) {
        return Texts.withMinusSigns(line)
                .replaceAll("(\\[[^ \\]]{1,14},) ", "$1\u00a0")
                .replaceAll(" ([=≤≥]) ", "\u00a0$1\u00a0")
                .replaceAll("(?<=\\d) s$", "\u00a0s")
                .replaceAll("(^|, )(\\S+) in \\[", "$1$2\u00a0in\u00a0[");
    }
}
