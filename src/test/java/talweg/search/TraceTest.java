package talweg.search;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import talweg.Problems;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.search.Reason.Fate;

@Timeout(60)
class TraceTest {
    private static final Reason REASON = Reason.of(Fate.DISCARDED, "Gone", "Its width is {0}.");

    @Test
    void stepsComeBackAsTheyWentIn() {
        Trace trace = Trace.forDimension(1);
        List<Step> steps = new ArrayList<>();
        for (int k = 0; k < 10_000; k++) {
            steps.add(k % 7 == 0 ? new Step.BoundsMoved(0, k, true, k, REASON.with(k)) : box(k));
        }
        steps.forEach(step -> trace.append(step, 0));
        for (int k = 0; k < steps.size(); k++) {
            assertThat(trace.get(k)).isEqualTo(steps.get(k));
        }
        assertThat(trace.get(3).why().sentence()).isEqualTo("Its width is 3.");
    }

    @Test
    void pastItsCapacityItKeepsTheLargestBoxesAndCountsTheRest() {
        var trace = new Trace(160);
        for (int k = 0; k < 100_000; k++) {
            trace.append(box(k == 77_777 ? 50 : 1), k);
        }
        trace.finish();
        assertThat(trace.size()).isBetween(160, 320);
        assertThat(trace.size() + trace.omitted()).isEqualTo(100_000);
        assertThat(IntStream.range(0, trace.size()).mapToObj(trace::get)).contains(box(50));
    }

    @Test
    void aViewerHoldsTheSolverBackAndCancellingFreesIt() throws Exception {
        Trace trace = Trace.forDimension(2);
        trace.allow(25);
        var run = new Run(Problems.job(Problems.example("exclusion-1")), trace);
        while (trace.size() < 25) {
            Thread.sleep(5);
        }
        Thread.sleep(50);
        assertThat(trace.size()).isEqualTo(25);
        run.cancel();
        Answer answer = run.result().get(30, SECONDS).answer();
        assertThat(answer.stop()).isEqualTo(Stop.CANCELLED);
        assertThat(answer.status()).isEqualTo(Status.FOUND);
        Problems.assertEncloses(answer, -1);
    }

    @Test
    void rewindingGivesTheStateOfPausingThere() {
        Trace trace = Trace.forDimension(2);
        Problems.job(Problems.example("exclusion-1")).solve(trace);
        var paused = new Replay(trace);
        paused.moveTo(200);
        var rewound = new Replay(trace);
        rewound.moveTo(trace.size());
        rewound.moveTo(200);
        assertThat(rewound.boxCounts()).isNotEmpty().isEqualTo(paused.boxCounts());
        assertThat(rewound.rows()).isEqualTo(paused.rows());
        assertThat(rewound.best()).isEqualTo(paused.best());
    }

    private static Step box(double width) {
        Box box = Box.of(new Interval(0, width));
        return new Step.BoxDecided(box, box.with(0, -1, width), REASON.with(width));
    }
}
