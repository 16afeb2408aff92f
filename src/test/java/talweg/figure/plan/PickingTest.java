package talweg.figure.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static talweg.Pictures.FILM;
import static talweg.Pictures.draw;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Pictures;
import talweg.Problems;
import talweg.figure.Figure;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Mapping;
import talweg.interval.Box;
import talweg.search.Job;
import talweg.search.Reason;
import talweg.search.Step;
import talweg.search.Trace;

class PickingTest {
    @ParameterizedTest
    @ValueSource(strings = {"exclusion-1", "camel", "crescent"})
    void aClickFindsTheStepThatRemovedThatPlace(String example) {
        Job job = Problems.job(Problems.example(example));
        Trace trace = Pictures.traceOf(job);
        Figure figure = View.SEARCH.of(job.problem(), trace, Viewpoint.WHOLE, FILM);
        draw(figure, trace.size());
        int boxes = 0;
        for (int x = 210; x < 400; x += 17) {
            Box place = figure.spotAt(x, x / 2.0 + 60).orElseThrow().point();
            if (trace.get(figure.stepAt(x, x / 2.0 + 60).orElseThrow()) instanceof Step.BoxDecided step
                    && step.why().reason().fate() != Reason.Fate.SOLUTION) {
                boolean narrowed = step.why().reason().fate() == Reason.Fate.NARROWED;
                assertThat(step.within().contains(place)).isTrue();
                assertThat(step.box().contains(place)).isEqualTo(!narrowed);
                boxes++;
            }
        }
        assertThat(boxes).isGreaterThan(8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[-1.1, 2.3]", "[-0.7, 0.1]", "[-3, 7]", "[-1e-20, 7e-20]", "[-1.3e9, 2e9]"})
    void onTheAxesTheReadoutSaysZero(String range) {
        Job job = Problems.job("x + y; x, y in " + range);
        Figure figure = View.SEARCH.of(job.problem(), Pictures.traceOf(job), Viewpoint.WHOLE, FILM);
        draw(figure, 0);
        Mapping drawn = figure.mapping().orElseThrow();
        assertThat(figure.readoutAt(Math.nextUp(drawn.x(0)), Math.nextUp(drawn.y(0))))
                .contains("x = 0, y = 0, f = 0");
        assertThat(figure.readoutAt(drawn.x(0) + 1, drawn.y(0)).orElseThrow()).doesNotStartWith("x = 0,");
    }
}
