package talweg.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import talweg.Problems;
import talweg.app.RunModel.State;
import talweg.search.Answer;
import talweg.search.Status;
import talweg.search.Stop;

@Timeout(60)
class WorkbenchModelTest {
    private final List<Notice> notices = new ArrayList<>();
    private ScriptedDialogs dialogs;
    private WorkbenchModel model;

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        dialogs = new ScriptedDialogs(folder);
        model = new WorkbenchModel(
                dialogs, new Workers(Runnable::run, Runnable::run, Runnable::run, Runnable::run), notices::add);
    }

    @AfterEach
    void end() {
        model.run.abandon();
    }

    @Test
    void aBareFormulaGetsItsRangesAndRuns() throws InterruptedException {
        type("x^2 + sin(3y)");
        assertThat(model.problem.reading().get().message()).isEqualTo("Run will give x, y the range [-5, 5].");
        model.finish();
        assertThat(model.problem.text().get()).isEqualTo("x^2 + sin(3y)\nx in [-5, 5]\ny in [-5, 5]\n");
        assertThat(awaitAnswer().status()).isEqualTo(Status.PROVED);
    }

    @Test
    void aFaultyTextDoesNotRunNowOrLater() {
        type("x^2 +");
        model.play();
        assertThat(model.problem.reading().get().message()).startsWith("Line 1, column 5: ");
        type("x^2 + 1");
        assertThat(model.run.state().get()).isEqualTo(State.READY);
    }

    @Test
    void stepShowsOneMoreStepAndStopGivesTheResultSoFar() throws InterruptedException {
        type(Problems.example("exclusion-1"));
        for (int steps = 1; steps <= 5; steps++) {
            int expected = steps;
            model.step();
            pulseUntil(() -> model.run.cursor().get() >= expected);
            model.run.pulse(1);
            assertThat(model.run.cursor().get()).isEqualTo(expected);
        }
        assertThat(model.run.state().get()).isEqualTo(State.PAUSED);
        model.run.stop();
        Answer answer = awaitAnswer();
        assertThat(answer.stop()).isEqualTo(Stop.CANCELLED);
        Problems.assertEncloses(answer, -1);
    }

    @Test
    void anEditDropsTheRunAndItsSteps() throws InterruptedException {
        type(Problems.example("exclusion-1"));
        model.play();
        pulseUntil(() -> model.run.cursor().get() > 3);
        type("x^2");
        model.run.pulse(1);
        assertThat(model.run.state().get()).isEqualTo(State.READY);
        assertThat(model.run.subject().get().orElseThrow().trace().size()).isZero();
    }

    @Test
    void theFormWritesItsValuesIntoTheText() {
        type("x^2\nx in [0, 1]\n");
        model.problem.set("tolerance", "1e-8");
        assertThat(model.problem.text().get()).endsWith("set tolerance = 1e-8\n");
        model.problem.set("tolerance", "tiny");
        assertThat(model.problem.reading().get().message()).startsWith("Line 3, column 17: tolerance");
    }

    @Test
    void unsavedTextIsKeptUnlessTheUserLetsItGo() {
        type("x^2");
        dialogs.answer = Dialogs.Unsaved.CANCEL;
        model.document.startAfresh();
        assertThat(model.problem.text().get()).isEqualTo("x^2");
        dialogs.answer = Dialogs.Unsaved.SAVE;
        model.document.startAfresh();
        assertThat(model.problem.text().get()).isEmpty();
        model.document.open();
        assertThat(model.problem.text().get()).isEqualTo("x^2");
        assertThat(model.document.windowTitle().get()).startsWith("problem.opt");
    }

    @Test
    void aFileThatCannotBeOpenedLeavesTheText() {
        type("x^2");
        model.document.open();
        assertThat(notices)
                .singleElement()
                .matches(notice -> notice.isFailure() && notice.text().contains("no such file"));
        assertThat(model.problem.text().get()).isEqualTo("x^2");
    }

    private void type(String text) {
        model.problem.text().set(text);
    }

    private Answer awaitAnswer() throws InterruptedException {
        pulseUntil(() -> model.run.state().get() == State.FINISHED);
        return model.run.result().get().orElseThrow().answer();
    }

    private void pulseUntil(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            model.run.pulse(0.02);
            Thread.sleep(2);
        }
    }
}
