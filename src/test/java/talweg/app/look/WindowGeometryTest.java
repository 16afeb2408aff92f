package talweg.app.look;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.control.SplitPane;
import javafx.scene.control.ToolBar;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import talweg.app.WindowFixture;
import talweg.app.platform.Preferences;

class WindowGeometryTest extends WindowFixture {
    @Test
    void theWindowOpensWithTheKeysGoingToTheEditor() {
        assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("editor");
    }

    @Test
    void onASmallScreenEveryButtonOfTheToolBarIsInSight() throws Exception {
        interact(() -> stage.setWidth(960));
        await(() -> stage.getScene().getWidth() <= 960);
        interact(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
        ToolBar bar = lookup(".tool-bar").query();
        assertThat(bar.getItems()).allMatch(item -> item.getScene() == stage.getScene());
    }

    @Test
    void closingTheWindowRemembersItsSizeAndDividers() throws Exception {
        interact(() -> stage.setWidth(1200));
        interact(() -> lookup("#columns").queryAs(SplitPane.class).setDividerPositions(0.4));
        interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        await(() -> !stage.isShowing());
        var stored = new Preferences(folder.resolve("own"));
        assertThat(stored.number("width", 0, 0, 1e5)).isEqualTo(1200);
        assertThat(stored.number("divider.columns.0", 0, 0, 1)).isCloseTo(0.4, within(0.01));
    }
}
