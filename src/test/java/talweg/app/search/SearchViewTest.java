package talweg.app.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.geometry.VerticalDirection;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.jfree.fx.FXGraphics2D;
import org.junit.jupiter.api.Test;
import talweg.Problems;
import talweg.app.WindowFixture;

class SearchViewTest extends WindowFixture {
    @Test
    void theWheelZoomsADragPansAndResetUndoesBoth() throws Exception {
        FigureView figure = lookup("#search").query();
        moveTo(figure).scroll(3, VerticalDirection.DOWN);
        var zoomed = onFx(() -> viewpoint.current().window()).orElseThrow();
        assertThat(zoomed.width(0)).isLessThan(3);
        press(MouseButton.PRIMARY).moveBy(60, 0).release(MouseButton.PRIMARY);
        assertThat(onFx(() -> viewpoint.current().window()).orElseThrow().lo(0)).isLessThan(zoomed.lo(0));
        clickOn("#reset");
        assertThat(onFx(() -> viewpoint.current().window())).isEmpty();
    }

    @Test
    void theReadoutFollowsAPlotThatMovesUnderThePointer() throws Exception {
        FigureView figure = lookup("#search").query();
        moveTo(figure).moveBy(20, 20).scroll(3, VerticalDirection.DOWN);
        String before = onFx(viewpoint.readout::get);
        assertThat(before).startsWith("x = ");
        interact(figure::requestFocus).type(KeyCode.RIGHT);
        await(() -> viewpoint.readout.get().startsWith("x = ")
                && !viewpoint.readout.get().equals(before));
    }

    @Test
    void theStartAndTheEndOfARangeAreDraggedAndAZoomedViewIsSearched() throws Exception {
        interact(() -> problem.text().set("(x - 1)^2 + y^2\nx, y in [-4, 4]\nmethod newton\nset start = 2, 2\n"));
        await(() -> lookup("#start").query().isVisible());
        moveTo("#start").press(MouseButton.PRIMARY).moveBy(-80, 0).release(MouseButton.PRIMARY);
        await(() -> problem.isRead() && run.result().get().isPresent());
        assertThat(onFx(() -> problem.text().get())).containsPattern("set start = [01]\\.?\\d*, (1\\.9|2)");

        await(() -> lookup("#end-0-upper").query().isVisible());
        moveTo("#end-0-upper").press(MouseButton.PRIMARY).moveBy(-40, 0).release(MouseButton.PRIMARY);
        await(() -> problem.isRead()
                && problem.text().get().contains("x in [-4, 3.")
                && run.result().get().isPresent());
        assertThat(onFx(viewpoint.readout::get)).doesNotContain("Let go");

        moveTo("#search").scroll(3, VerticalDirection.DOWN);
        await(() -> lookup("#search-view").query().isVisible());
        clickOn("#search-view");
        await(() -> problem.isRead() && !problem.text().get().contains("y in [-4, 4]"));
        assertThat(onFx(() -> viewpoint.current().window())).isEmpty();
    }

    @Test
    void aClickProbesAZoneAndTheBoxesTurnInSpace() throws Exception {
        interact(() -> problem.text().set(Problems.example("zone-integral-2", "set kappa = 1e-3")));
        await(() -> lookup("#probe").query().isVisible());
        clickOn("#search");
        await(() -> lookup("#probe .item").tryQuery().isPresent());
        assertThat(onFx(() -> viewpoint.current().probe()).orElseThrow().verdict())
                .isEqualTo("Constraint 2 fails here.");
        clickOn("#space").clickOn("#finish");
        await(() -> lookup("#headline").tryQuery().isPresent());
        int[] before = picture();
        moveTo("#surface").press(MouseButton.PRIMARY).moveBy(80, 0).release(MouseButton.PRIMARY);
        assertThat(picture()).isNotEqualTo(before);
    }

    @Test
    void aPastedTableGetsItsMinorantBesideThePlan() throws Exception {
        interact(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "\t0\t1\t2\n0\t5\t9\t4\n1\t6\t8\t1,5\n")));
        clickOn("#editor").push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.SHORTCUT, KeyCode.V);
        await(() -> lookup("#surface").tryQuery().isPresent()
                && lookup("#search").tryQuery().isPresent());
        clickOn("#finish");
        await(() -> run.result().get().isPresent());
        assertThat(Problems.value(onFx(() -> run.result().get()).orElseThrow().answer()))
                .isEqualTo(1.5);
        int[] values = picture();
        clickOn("#diagram");
        assertThat(picture()).isNotEqualTo(values);
    }

    @Test
    void aLineKeepsItsColourAcrossClipsOnScreen() throws Exception {
        int colour = onFx(() -> {
            var canvas = new Canvas(100, 100);
            var g = new FXGraphics2D(canvas.getGraphicsContext2D());
            g.setClip(0, 0, 90, 90);
            g.setPaint(java.awt.Color.BLUE);
            g.setClip(0, 0, 80, 80);
            g.setStroke(new java.awt.BasicStroke(20));
            g.drawLine(0, 50, 100, 50);
            return canvas.snapshot(null, null).getPixelReader().getArgb(40, 50);
        });
        assertThat(colour).isEqualTo(0xff0000ff);
    }
}
