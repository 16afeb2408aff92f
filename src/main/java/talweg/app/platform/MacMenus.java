package talweg.app.platform;

import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;

/** Fits the menus to macOS, which keeps some of their shortcuts for itself. */
public final class MacMenus {
    /** On a Mac these minimize the window, show the desktop, and switch the keyboard's language. */
    private static final Map<KeyCombination, KeyCombination> REPLACEMENTS = Map.of(
            keys("Shortcut+M"), keys("Shortcut+Shift+M"),
            keys("F11"), keys("Ctrl+Meta+F"),
            keys("Ctrl+Space"), keys("Alt+Esc"));

    /** The editor acts on these itself, and the system's menu bar would act on them a second time. */
    private static final Set<KeyCombination> EDITORS_OWN = Set.of(keys("Shortcut+Z"), keys("Shortcut+Shift+Z"));

    /** The system puts this into the application's own menu. */
    private static final KeyCombination QUIT = keys("Shortcut+Q");

    private MacMenus() {}

    public static void adapt(List<Menu> menus) {
        for (Menu menu : menus) {
            List<MenuItem> items = menu.getItems();
            items.removeIf(item -> QUIT.equals(item.getAccelerator()));
            if (items.get(items.size() - 1) instanceof SeparatorMenuItem) {
                items.remove(items.size() - 1);
            }
            items.forEach(MacMenus::adapt);
        }
    }

    private static void adapt(MenuItem item) {
        KeyCombination usual = item.getAccelerator();
        if (usual != null) {
            item.setAccelerator(EDITORS_OWN.contains(usual) ? null : REPLACEMENTS.getOrDefault(usual, usual));
        }
    }

    private static KeyCombination keys(String name) {
        return KeyCombination.valueOf(name);
    }
}
