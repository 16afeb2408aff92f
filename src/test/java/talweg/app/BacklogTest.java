package talweg.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BacklogTest {
    private final List<String> done = new ArrayList<>();

    @Test
    void stepsAreDoneInOrderWithFreeFramesBeforeEach() {
        var backlog = new Backlog(List.of(() -> done.add("first"), () -> done.add("second")));
        pulse(backlog, Backlog.PULSES_PER_STEP - 1);
        assertThat(done).isEmpty();
        pulse(backlog, Backlog.PULSES_PER_STEP);
        assertThat(done).containsExactly("first");
        pulse(backlog, 1);
        assertThat(done).containsExactly("first", "second");
        assertThat(backlog.done).as("before the last step has been laid out").isNotDone();
        pulse(backlog, 1);
        assertThat(backlog.done).isCompleted();
    }

    @Test
    void aStepThatFailsDoesNotHoldUpTheOthers() {
        Runnable failing = () -> {
            throw new IllegalStateException();
        };
        var backlog = new Backlog(List.of(failing, () -> done.add("second")));
        assertThatIllegalStateException().isThrownBy(() -> pulse(backlog, Backlog.PULSES_PER_STEP));
        pulse(backlog, Backlog.PULSES_PER_STEP + 1);
        assertThat(done).containsExactly("second");
        assertThat(backlog.done).isCompleted();
    }

    private static void pulse(Backlog backlog, int times) {
        for (int k = 0; k < times; k++) {
            backlog.pulse();
        }
    }
}
