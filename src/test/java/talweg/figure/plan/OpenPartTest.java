package talweg.figure.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static talweg.Pictures.FILM;
import static talweg.Pictures.draw;
import static talweg.Pictures.pixels;

import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Pictures;
import talweg.Problems;
import talweg.figure.Figure;
import talweg.figure.Navigation;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Palette;
import talweg.figure.scene.BoxInks;
import talweg.figure.scene.SearchScene;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.search.Job;
import talweg.search.Trace;

class OpenPartTest {
    @Test
    void theNegativePartOfAnIntegrandIsOpenWhileItIsSearched() {
        Job job = Problems.job(Problems.example("zone-integral-1"));
        Trace trace = Pictures.traceOf(job);
        var scene = new SearchScene(job.problem(), trace, Viewpoint.WHOLE, Pictures.FILM);
        scene.replay.moveTo(trace.size() - 1);
        assertThat(scene.searched().lo(1)).isLessThan(-1.5);
        assertThat(scene.searched().hi(1)).isGreaterThan(0.29);
    }

    private static final Viewpoint FOLLOWING = Viewpoint.WHOLE.withFollows(true);
    private static final int SWATCH = 150;

    @ParameterizedTest
    @ValueSource(strings = {"hansen", "mi", "branch"})
    void whatIsOpenIsYellowAndNothingElse(String method) {
        Job job = Problems.job(Problems.example("camel", "method " + method));
        Trace trace = Pictures.traceOf(job);
        Figure figure = View.SEARCH.of(job.problem(), trace, Viewpoint.WHOLE, FILM);
        assertThat(yellow(figure, trace.size() / 4)).isGreaterThan(10_000);
        assertThat(yellow(figure, trace.size())).isLessThan(SWATCH);

        figure.adopt(Viewpoint.WHOLE.withHidden(Set.of("Monotonicity", "Contraction", "Quadratic method")));
        assertThat(yellow(figure, trace.size()))
                .as("hidden boxes do not pass for open")
                .isLessThan(SWATCH);
        figure.adopt(Viewpoint.WHOLE.withHidden(Set.of(BoxInks.OPEN)));
        assertThat(yellow(figure, trace.size() / 4)).isZero();
        figure.adopt(Viewpoint.WHOLE.withHeatMap(true));
        assertThat(yellow(figure, trace.size() / 4)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"exclusion", "hansen", "mi"})
    void followingZoomsInOnTheMinimumAndOutAtTheEnd(String method) {
        Job job = Problems.job(Problems.example("exclusion-1", "method " + method));
        Trace trace = Pictures.traceOf(job);
        Figure figure = View.SEARCH.of(job.problem(), trace, FOLLOWING, FILM);

        Box late = window(figure, trace.size() - 1);
        assertThat(late.width(0)).isLessThan(1.5);
        assertThat(late.contains(Box.point(1, Math.PI / 2))).isTrue();
        assertThat(window(figure, trace.size())).isEqualTo(job.problem().box());
    }

    @Test
    void followingKeepsBothOfTwoMinimaInSight() {
        Job job = Problems.job(Problems.example("camel", "method hansen"));
        Trace trace = Pictures.traceOf(job);
        Figure figure = View.SEARCH.of(job.problem(), trace, FOLLOWING, FILM);
        for (int cursor = trace.size() / 2; cursor < trace.size(); cursor += 7) {
            assertThat(window(figure, cursor).side(1).contains(new Interval(-0.7126, 0.7126)))
                    .as("step %d", cursor)
                    .isTrue();
        }
    }

    @Test
    void aZoomByHandEndsFollowing() {
        Job job = Problems.job(Problems.example("exclusion-1"));
        Trace trace = Pictures.traceOf(job);
        Figure figure = View.SEARCH.of(job.problem(), trace, FOLLOWING, FILM);
        draw(figure, 10);
        Navigation navigation = figure.navigation().orElseThrow();
        navigation.zoom(300, 200, 1.25);
        Viewpoint byHand = navigation.appliedTo(FOLLOWING);

        assertThat(byHand.follows()).isFalse();
        assertThat(byHand.window()).contains(window(figure, trace.size() - 1));
    }

    @Test
    void aFrameChangesTheMagnificationOnlyALittle() {
        Box whole = Box.of(new Interval(0, 1), new Interval(0, 1));
        Box speck = Box.of(new Interval(0.3, 0.30001), new Interval(0.6, 0.60001));
        assertThat(Follower.toward(whole, speck, 1 / 60.0).width(0)).isBetween(0.9, 0.99);
        assertThat(Follower.toward(speck, whole, 1 / 60.0).width(0) / speck.width(0))
                .isBetween(1.01, 1.2);
    }

    private static Box window(Figure figure, int cursor) {
        draw(figure, cursor);
        return figure.mapping().orElseThrow().window();
    }

    private static long yellow(Figure figure, int cursor) {
        return Arrays.stream(pixels(draw(figure, cursor)))
                .filter(pixel -> pixel == Palette.OPEN.getRGB())
                .count();
    }
}
