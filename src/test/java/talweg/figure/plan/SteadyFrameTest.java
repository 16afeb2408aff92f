package talweg.figure.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static talweg.Pictures.draw;

import java.awt.geom.Rectangle2D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Pictures;
import talweg.Problems;
import talweg.figure.Figure;
import talweg.figure.Medium;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.search.Job;
import talweg.search.Trace;

class SteadyFrameTest {
    @ParameterizedTest
    @ValueSource(strings = {"zone-integral-2", "exclusion-1", "camel"})
    void onScreenThePlotKeepsItsSizeWhenTheLegendLosesEntries(String example) {
        Job job = Problems.job(Problems.example(example));
        Trace trace = Pictures.traceOf(job);
        Medium screen = Medium.screen(1, Runnable::run, Pictures.FILM.style());
        Figure figure = View.SEARCH.of(job.problem(), trace, Viewpoint.WHOLE, screen);
        draw(figure, trace.size());
        draw(figure, trace.size() - 1);
        Rectangle2D crowded = figure.mapping().orElseThrow().area();

        for (int cursor : new int[] {trace.size(), trace.size() / 50, trace.size() / 2}) {
            draw(figure, cursor);
            assertThat(figure.mapping().orElseThrow().area())
                    .as("step %d", cursor)
                    .isEqualTo(crowded);
        }
    }
}
