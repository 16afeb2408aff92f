package talweg.app.widget;

import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Helpers that name controls and lay them out. */
public final class Controls {
    private Controls() {}

    public static <T extends Control> T named(T control, String id, String purpose) {
        control.setId(id);
        setPurpose(control, purpose);
        return control;
    }

    /** Says what a control is for, in its tooltip and to a screen reader. FXML calls it for {@code Controls.purpose="…"}. */
    public static void setPurpose(Control control, String purpose) {
        control.setAccessibleText(purpose);
        setTip(control, purpose);
    }

    /** The tooltip is made when the pointer first comes, since each is a window with a scene of its own. */
    public static void setTip(Control control, String tip) {
        control.setOnMouseEntered(entry -> {
            control.setOnMouseEntered(null);
            control.setTooltip(new Tooltip(tip));
        });
    }

    public static HBox row(Node... controls) {
        var row = new HBox(controls);
        row.getStyleClass().add("row");
        return row;
    }

    /** Makes a node take the room that is left in its row or column. */
    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Makes a node take no room while it is invisible. */
    public static <T extends Node> T optional(T node) {
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    public static ScrollPane scrolling(Node content) {
        var pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        return pane;
    }

    /** Its content joins the window when the tab is first chosen, since styling what nobody sees slows the start. */
    public static Tab lazyTab(String title, Node content) {
        var tab = new Tab(title);
        tab.setOnSelectionChanged(event -> tab.setContent(content));
        return tab;
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    /** Puts an item into a list at an index, or takes it out. It does nothing if that is already so. */
    public static <T> void include(List<T> list, int index, T item, boolean wanted) {
        if (!wanted) {
            list.remove(item);
        } else if (!list.contains(item)) {
            list.add(index, item);
        }
    }
}
