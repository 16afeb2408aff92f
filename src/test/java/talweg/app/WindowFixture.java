package talweg.app;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import javafx.scene.control.Label;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;
import talweg.Problems;
import talweg.app.compare.CompareModel;
import talweg.app.editor.ProblemModel;
import talweg.app.explanation.ExplanationModel;
import talweg.app.export.ExportModel;
import talweg.app.platform.Preferences;
import talweg.app.run.PlaybackModel;
import talweg.app.run.RunModel;
import talweg.app.search.ViewpointModel;

/** The real window, on Monocle's headless screen. A test fails if the workbench meets an internal error. */
public abstract class WindowFixture extends ApplicationTest {
    @TempDir
    protected Path folder;

    protected Stage stage;
    protected ProblemModel problem;
    protected RunModel run;
    protected PlaybackModel playback;
    protected ViewpointModel viewpoint;
    protected ExplanationModel explanation;
    protected CompareModel compare;
    protected ExportModel export;
    protected Preferences preferences;

    private CapturedLog log;

    @Override
    public void start(Stage unused) {
        log = new CapturedLog();
        stage = new Stage();
        WorkbenchModel model = WorkbenchView.open(
                        stage,
                        new ScriptedDialogs(folder),
                        folder.resolve("own"),
                        Problems.example("exclusion-1"),
                        Optional.empty())
                .model;
        problem = model.problem;
        run = model.run;
        playback = model.playback;
        viewpoint = model.viewpoint;
        explanation = model.explanation;
        compare = model.compare;
        export = model.export;
        preferences = model.preferences;
    }

    @BeforeEach
    protected void letTheWindowSettle() throws Exception {
        await(() -> run.shownRun().get().isPresent() && stage.getMinWidth() < stage.getWidth());
        WaitForAsyncUtils.waitForFxEvents();
    }

    @Override
    public void stop() {
        // The last first: each workbench puts back the failure handler of the one before, which must still be open.
        List<Window> windows = new ArrayList<>(Window.getWindows());
        Collections.reverse(windows);
        windows.forEach(Window::hide);
        log.close();
    }

    @AfterEach
    protected void nothingWentWrongInside() {
        assertThat(log.failures()).isEmpty();
    }

    protected void replaceText(String text) {
        clickOn("#editor").push(KeyCode.SHORTCUT, KeyCode.A);
        String[] lines = text.split("\n", -1);
        write(lines[0]);
        Arrays.stream(lines).skip(1).forEach(line -> type(KeyCode.ENTER).write(line));
    }

    protected String message() {
        return lookup("#message").queryAs(Label.class).getText();
    }

    protected int[] picture() throws Exception {
        WaitForAsyncUtils.waitForFxEvents();
        WritableImage image = onFx(() -> lookup(".figure").query().snapshot(null, null));
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return pixels;
    }

    protected static <T> T onFx(Callable<T> question) throws Exception {
        return WaitForAsyncUtils.asyncFx(question).get(30, SECONDS);
    }

    protected static void await(Callable<Boolean> condition) throws Exception {
        WaitForAsyncUtils.waitFor(30, SECONDS, () -> onFx(condition));
    }
}
