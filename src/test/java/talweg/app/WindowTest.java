package talweg.app;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;
import talweg.Problems;
import talweg.search.Trace;

/** The real window, on Monocle's headless screen. */
class WindowTest extends ApplicationTest {
    @TempDir
    static Path folder;

    private Stage stage;
    private WorkbenchModel model;

    @Override
    public void start(Stage unused) {
        stage = new Stage();
        model = WorkbenchView.open(
                        stage, new ScriptedDialogs(folder), Problems.example("exclusion-1"), Optional.empty())
                .model;
    }

    @Override
    public void stop() {
        listWindows().forEach(window -> window.hide());
    }

    @BeforeEach
    void letTheWindowSettle() throws Exception {
        await(() -> model.run.subject().get().isPresent() && stage.getMinWidth() < stage.getWidth());
        WaitForAsyncUtils.waitForFxEvents();
    }

    @Test
    void typeAFormulaWatchTheCubesArriveAndExportTheFigure() throws Exception {
        replaceText("x^2 + sin(3y)\nmethod exclusion");
        await(() -> message().startsWith("Run will give x, y"));
        int[] before = picture();
        clickOn("#run");
        await(() -> model.run.cursor().get() > 15);
        clickOn("#pause");
        Trace trace = onFx(() -> model.run.subject().get().orElseThrow().trace());
        assertThat(trace.isFinished()).isFalse();
        assertThat(onFx(() -> model.problem.text().get())).contains("x in [-5, 5]", "y in [-5, 5]");
        int[] paused = picture();
        assertThat(paused).isNotEqualTo(before);

        clickOn("#finish");
        await(() -> lookup("#headline").tryQuery().isPresent());
        assertThat(lookup("#headline").queryAs(Label.class).getText()).isEqualTo("Proved");
        assertThat(lookup("#rows").<TableView<?>>query().getItems()).isNotEmpty();
        assertThat(picture()).isNotEqualTo(paused);

        clickOn("#export").clickOn("#export-png");
        await(() -> Files.exists(folder.resolve("problem.png")));
        assertThat(ImageIO.read(folder.resolve("problem.png").toFile()).getWidth())
                .isEqualTo(1600);
    }

    @Test
    void aFaultIsMarkedAsOneTypes() throws Exception {
        replaceText("x + sinx");
        await(() -> message().contains("did you mean sin(x)?"));
        await(() -> lookup(".fault").tryQuery().isPresent());
        assertThat(lookup(".fault").queryText().getText()).isEqualTo("sinx");
    }

    @Test
    void aMethodThatDoesNotApplySaysWhy() throws Exception {
        interact(() -> model.problem.text().set(Problems.example("exclusion-1") + "subject to x + y <= 1"));
        await(() -> lookup(".objection").tryQuery().isPresent());
        assertThat(lookup(".objection").queryAs(Label.class).getText()).contains("takes no constraints");
    }

    @Test
    void aTypedSettingKeepsItsExponent() throws Exception {

        clickOn("#setting-tolerance").write("1e-8");
        await(() -> model.problem.text().get().contains("set tolerance = 1e-8\n"));
    }

    @Test
    void theWheelZoomsADragPansAndResetUndoesBoth() throws Exception {
        FigureView figure = lookup("#search").query();
        moveTo(figure).scroll(3, VerticalDirection.DOWN);
        var zoomed = onFx(() -> model.viewpoint.current().window()).orElseThrow();
        assertThat(zoomed.width(0)).isLessThan(3);
        press(MouseButton.PRIMARY).moveBy(60, 0).release(MouseButton.PRIMARY);
        assertThat(onFx(() -> model.viewpoint.current().window()).orElseThrow().lo(0))
                .isLessThan(zoomed.lo(0));
        clickOn("#reset");
        assertThat(onFx(() -> model.viewpoint.current().window())).isEmpty();
    }

    @Test
    void aClickProbesAZoneAndTheBoxesTurnInSpace() throws Exception {
        interact(() -> model.problem.text().set(Problems.example("zone-integral-2", "set kappa = 1e-3")));
        await(() -> lookup("#probe").query().isVisible());
        clickOn("#search");
        await(() -> lookup("#probe .item").tryQuery().isPresent());
        assertThat(onFx(() -> model.viewpoint.current().probe()).orElseThrow().verdict())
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
        await(() -> model.run.result().get().isPresent());
        assertThat(Problems.value(
                        onFx(() -> model.run.result().get()).orElseThrow().answer()))
                .isEqualTo(1.5);
        int[] values = picture();
        clickOn("#diagram");
        assertThat(picture()).isNotEqualTo(values);
    }

    private void replaceText(String text) {
        clickOn("#editor").push(KeyCode.SHORTCUT, KeyCode.A);
        String[] lines = text.split("\n", -1);
        write(lines[0]);
        Arrays.stream(lines).skip(1).forEach(line -> type(KeyCode.ENTER).write(line));
    }

    private String message() {
        return lookup("#message").queryAs(Label.class).getText();
    }

    private int[] picture() throws Exception {
        WaitForAsyncUtils.waitForFxEvents();
        WritableImage image = onFx(() -> lookup(".figure").query().snapshot(null, null));
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return pixels;
    }

    private static <T> T onFx(Callable<T> question) throws Exception {
        return WaitForAsyncUtils.asyncFx(question).get(30, SECONDS);
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        WaitForAsyncUtils.waitFor(30, SECONDS, () -> onFx(condition));
    }
}
