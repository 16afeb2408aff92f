package talweg.export.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Pictures;
import talweg.Problems;
import talweg.export.Progress;
import talweg.export.Report;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.search.Job;
import talweg.search.Result;
import talweg.search.Trace;

class RecordingTest {
    @TempDir
    Path folder;

    @Test
    void aRunOf705StepsIsHeldWholeInLessThanOneAndAHalfMegabytes() throws IOException {
        String text = Problems.example("exclusion-1");
        Job job = Problems.job(text);
        Trace trace = Trace.forDimension(2);
        Path file = folder.resolve("a.html");
        new Report(text, job.solve(trace), trace, Viewpoint.WHOLE).write(file, Progress.UNHEARD);
        assertThat(Files.size(file)).isLessThan(1_500_000);

        Projector projector = Projector.ofPage(Files.readString(file));
        assertThat(projector.numbers())
                .isEqualTo(IntStream.rangeClosed(0, 705).boxed().toList());
        List<JsonNode> steps = projector.steps();
        for (int k = 0; k < trace.size(); k++) {
            assertThat(steps.get(k + 1).get("sentence").asText())
                    .isEqualTo(trace.get(k).why().sentence(job.problem()));
            assertThat(steps.get(k + 1).has("rule"))
                    .isEqualTo(!trace.get(k).why().rule().isEmpty());
        }
        assertShowsTheFigures(job, trace, projector, List.of(640, 705));
        assertThat(steps.get(640).get("followed")).isNotEqualTo(steps.get(640).get("whole"));
        assertThat(Likeness.differingBlocks(
                        projector.paint(steps.get(150).get("whole").asInt()),
                        projector.paint(steps.get(151).get("whole").asInt())))
                .isPositive();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "open-box",
                "michalewicz",
                "mohd-12.2",
                "mohd-12.3",
                "zone-maximum-1",
                "coirs-camel",
                "minorant-table",
                "newton-3.3",
                "leighton-2.4",
                "riccati-4.1"
            })
    void everyMethodIsShownAsItsFiguresDrawIt(String example) throws IOException {
        Job job = Problems.job(Problems.example(example));
        Trace trace = Pictures.traceOf(job);
        int steps = trace.size();
        List<Integer> cursors = List.of(0, steps / 2, steps - 1);
        assertShowsTheFigures(job, trace, record(job, trace, cursors, Cost.BUDGET), List.of(steps - 1));
    }

    @Test
    void boxesBeyondCountingAreKeptAsThePixelsThatChanged() throws IOException {
        Job job = Problems.job(Problems.example("zone-integral-2"));
        Trace trace = Pictures.traceOf(job);
        assertThat(Selection.of(trace))
                .hasSizeBetween(400, 600)
                .isSorted()
                .startsWith(0, 1, 2)
                .endsWith(trace.size() - 1, trace.size());
        Projector projector = record(job, trace, List.of(0, 30_000, 31_000, 32_000), Cost.BUDGET);
        assertThat(projector.recording.at("/film/images")).anyMatch(image -> image.has("over"));
        assertShowsTheFigures(job, trace, projector, List.of(32_000));
    }

    @Test
    void aFilmThatOutgrowsItsBudgetSkipsStepsButReachesTheEnd() throws IOException {
        Job job = Problems.job(Problems.example("waves"));
        Trace trace = Pictures.traceOf(job);
        long ample = Long.MAX_VALUE;
        for (var budget : List.of(
                new Cost(80_000, ample, ample), new Cost(ample, 4_000, ample), new Cost(ample, ample, 400_000))) {
            List<Integer> held = record(job, trace, Selection.of(trace), budget).numbers();
            assertThat(held).startsWith(0, 1).endsWith(trace.size()).hasSizeLessThan(trace.size() * 2 / 3);
            assertThat(held).anyMatch(number -> number > trace.size() / 2 && number < trace.size());
        }
    }

    @Test
    void thePlotKeepsItsPlaceAsTheLegendChanges() {
        Job job = Problems.job(Problems.example("exclusion-1"));
        Trace trace = Pictures.traceOf(job);
        var figure = new FilmedFigure(View.SEARCH, job.problem(), trace, Viewpoint.WHOLE);
        assertThat(Stream.of(20, trace.size() / 2, trace.size() - 1, trace.size())
                        .map(cursor -> {
                            figure.moveTo(cursor);
                            Likeness.drawn(figure.area, figure::draw);
                            return figure.mapping().orElseThrow().area();
                        })
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aRunWithoutStepsHasItsFiguresAndNoPlayer() throws IOException {
        String text = "minimize x^2; x in [-1, 2]";
        Path file = folder.resolve("a.html");
        new Report(text, Problems.job(text).solve(), Trace.forDimension(1), Viewpoint.WHOLE)
                .write(file, Progress.UNHEARD);
        assertThat(Files.readString(file))
                .contains("nothing to replay", "<figure>")
                .doesNotContain("<script");
    }

    @Test
    void recordingCanBeCancelled() {
        String text = Problems.example("waves");
        Trace trace = Trace.forDimension(1);
        Result result = Problems.job(text).solve(trace);
        Path file = folder.resolve("a.html");
        assertThatThrownBy(() -> new Report(text, result, trace, Viewpoint.WHOLE).write(file, share -> {
                    if (share > 0) {
                        throw new CancellationException("at " + (share < 0.1 ? "the start" : "the end"));
                    }
                }))
                .hasMessage("at the start");
        assertThat(file).doesNotExist();
    }

    private static Projector record(Job job, Trace trace, List<Integer> cursors, Cost budget) throws IOException {
        var recording = new Recording(job.problem(), job.method().guide(), trace, Viewpoint.WHOLE);
        return new Projector(new ObjectMapper().readTree(recording.json(cursors, budget, Progress.UNHEARD)));
    }

    private static void assertShowsTheFigures(Job job, Trace trace, Projector projector, List<Integer> cursors)
            throws IOException {
        List<Integer> held = projector.numbers();
        for (int cursor : cursors) {
            List<Integer> way = held.subList(0, held.indexOf(cursor) + 1);
            JsonNode step = projector.steps().get(way.size() - 1);
            assertThat(step.has("why")).isEqualTo(job.problem().goal().hasObjective());
            for (String name : step.has("why") ? List.of("whole", "followed", "why") : List.of("whole")) {
                assertThat(Likeness.differingBlocks(
                                projector.paint(step.get(name).asInt()), figure(job, trace, name, way)))
                        .as("%s at step %d", name, cursor)
                        .isZero();
            }
        }
    }

    /** A new figure at the last of these steps. Where follow mode stands depends on the way there. */
    private static BufferedImage figure(Job job, Trace trace, String name, List<Integer> way) {
        View view = name.equals("why") ? View.WHY : View.SEARCH;
        var figure = new FilmedFigure(view, job.problem(), trace, Viewpoint.WHOLE.withFollows(name.equals("followed")));
        (name.equals("followed") ? way : way.subList(way.size() - 1, way.size())).forEach(figure::moveTo);
        return Likeness.drawn(figure.area, figure::draw);
    }
}
