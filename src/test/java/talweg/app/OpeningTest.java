package talweg.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.TabPane;
import javafx.scene.shape.SVGPath;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import talweg.Problems;
import talweg.app.platform.Preferences;
import talweg.app.platform.Workers;
import talweg.app.run.RunModel;
import talweg.figure.Medium;
import talweg.figure.Style;
import talweg.figure.Theme;

/** The user can act while the window is still being built. */
class OpeningTest extends WindowFixture {
    @Test
    void theFirstFrameHasTheBarsAndTheEditorAndTheRestFollows() throws Exception {
        List<String> parts = List.of("#editor", "#run", "#search", "#method");
        List<String> atFirst = new ArrayList<>();
        WorkbenchView window = open(
                "x^2",
                first -> parts.stream().filter(id -> first.lookup(id) != null).forEach(atFirst::add));
        assertThat(atFirst).containsExactly("#editor", "#run");
        assertThat(parts).allMatch(id -> window.lookup(id) != null);
    }

    @Test
    void noHandleShowsBeforeThereIsAPlotToPutItOn() throws Exception {
        WorkbenchView window = open("x^2", first -> {});
        DisplayView unpulsed = onFx(() -> new DisplayView(
                window.model,
                Workers.start(window.model::report),
                new SimpleObjectProperty<>(Medium.screen(1, Runnable::run, new Style(Theme.LIGHT, false, true, 1)))));
        Node handles = unpulsed.getItems().get(0).lookup("#search-view").getParent();
        assertThat(handles.isVisible()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"rosenbrock, false", "zone-maximum-1, false", "riccati-4.1, false", "camel, true"})
    void viewsThatComeAfterTheRunShowWhatEarlierOnesWould(String example, boolean presenting) throws Exception {
        Consumer<WorkbenchView> finish = window -> {
            window.model.appearance.presenting.set(presenting);
            window.model.playback.finish();
        };
        WorkbenchView usual = open("x^2", first -> {});
        interact(() -> usual.model.problem.text().set(Problems.example(example)));
        interact(() -> finish.accept(usual));
        WorkbenchView early = open(Problems.example(example), first -> {
            finish.accept(first);
            // The run ends before the next frame, as it would on a machine that builds views slowly.
            while (first.model.run.state().get() != RunModel.State.FINISHED) {
                first.model.pulse(0.01);
            }
        });
        interact(() -> Stream.of(usual, early).forEach(OpeningTest::turnToTheMethodsPage));
        await(() -> usual.lookup("#headline") != null);
        try {
            await(() -> contents(early).equals(contents(usual)));
        } finally {
            assertThat(onFx(() -> contents(early))).isNotEmpty().isEqualTo(onFx(() -> contents(usual)));
        }
    }

    @Test
    void aWindowThatIsQuitBeforeItSettlesLeavesTheRememberedSizeAlone() throws Exception {
        Path own = folder.resolve("hasty");
        var earlier = new Preferences(own);
        earlier.remember("width", 1000.0);
        earlier.save();
        var closed = new CompletableFuture<WindowEvent>();
        interact(() -> {
            var other = new Stage();
            WorkbenchView.open(other, new ScriptedDialogs(folder), own, "x^2", Optional.empty());
            other.addEventHandler(WindowEvent.WINDOW_HIDDEN, closed::complete);
            other.addEventHandler(
                    WindowEvent.WINDOW_SHOWN,
                    shown -> Platform.runLater(() -> {
                        // As a window manager does while it adds the frame.
                        other.setWidth(1002);
                        other.fireEvent(new WindowEvent(other, WindowEvent.WINDOW_CLOSE_REQUEST));
                    }));
        });
        await(closed::isDone);
        assertThat(new Preferences(own).number("width", 0, 0, 1e5)).isEqualTo(1000);
    }

    /** Returns once the window has settled. */
    private WorkbenchView open(String text, Consumer<WorkbenchView> atFirstFrame) throws Exception {
        Stage other = onFx(Stage::new);
        WorkbenchView window = onFx(() -> {
            WorkbenchView opened = WorkbenchView.open(
                    other,
                    new ScriptedDialogs(folder),
                    folder.resolve("of" + other.hashCode()),
                    text,
                    Optional.empty());
            other.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> atFirstFrame.accept(opened));
            return opened;
        });
        await(() -> other.getMinWidth() < other.getWidth());
        return window;
    }

    /** The page that was in front stays in the scene. */
    private static void turnToTheMethodsPage(WorkbenchView window) {
        window.lookupAll(".tab-pane").stream()
                .map(TabPane.class::cast)
                .filter(tabs -> tabs.getTabs().stream().anyMatch(tab -> "method-page".equals(tab.getId())))
                .forEach(tabs -> tabs.getSelectionModel().selectLast());
    }

    /** Its words and formulas, less the time that the run took. */
    private static List<String> contents(WorkbenchView window) {
        return texts(window)
                .map(text -> text.replaceAll("[\\d.]+\\hm?s\\b", ""))
                .toList();
    }

    private static Stream<String> texts(Node node) {
        if (!node.isVisible()) {
            return Stream.of();
        }
        Stream<String> own = Stream.ofNullable(
                node instanceof Labeled words
                        ? words.getText()
                        : node instanceof SVGPath formula ? formula.getContent() : null);
        return node instanceof Parent parent
                ? Stream.concat(own, parent.getChildrenUnmodifiable().stream().flatMap(OpeningTest::texts))
                : own;
    }
}
