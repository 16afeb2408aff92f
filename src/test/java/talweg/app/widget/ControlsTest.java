package talweg.app.widget;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Control;
import org.junit.jupiter.api.Test;
import talweg.app.WindowFixture;

class ControlsTest extends WindowFixture {
    @Test
    void aTooltipShowsTheFirstTimeThatThePointerRestsOnItsControl() throws Exception {
        Control reset = lookup("#reset").query();
        assertThat(reset.getTooltip()).isNull();
        moveTo(reset);
        await(() -> reset.getTooltip() != null && reset.getTooltip().isShowing());
        assertThat(reset.getTooltip().getText())
                .isEqualTo("Scroll to zoom, drag to pan or turn, double-click to reset");
    }
}
