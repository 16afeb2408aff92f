package talweg.export.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import talweg.Pictures;
import talweg.Problems;
import talweg.export.latex.Caption.Panel;
import talweg.figure.Comparison;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.search.Job;
import talweg.search.Trace;

class FigureCaptionTest {
    private static final double CAMEL = -1.0316284534898774;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minimize (x - 1)^2 + 2; x in [0, 3] | It is proved that the minimum lies in [2, 2], and that every minimizer
            minimize (x - 1)^2 + y^2; x, y in [0, 3]; method coirs | Nothing is proved about the minimum; the best value found is
            solve x^2 = 2; x in [-3, 3] | It is proved that there are exactly 2 solutions.
            solve x^2 = 2; x in [-3, 3]; method newton; set start = 1 | Nothing is proved about the solutions; the least residual
            minimize x; subject to x^2 <= -1; x in [0, 1] | It is proved that there is no feasible point.
            minimize x + y^2 | Nothing is proved about the minimum; the objective was seen to pass every bound.
            minimize x^2 + y^2; method hansen | It is proved that, within the frame that was searched, the minimum
            minimize x^2 + y^2 + z^2; x, y, z in [-1, 2] | in a slice parallel to the plane of x and y.
            """)
    void itSaysWhatTheRunHasProved(String text, String words) {
        Job job = Problems.job(text);
        assertThat(caption(job, Pictures.traceOf(job), Integer.MAX_VALUE)).contains(words);
    }

    @Test
    void inMidRunItClaimsOnlyTheBoundsOfThatStep() {
        Job job = Problems.job(Problems.example("camel"));
        Trace trace = Pictures.traceOf(job);
        assertThat(caption(job, trace, 0)).endsWith("The search before the first step.");
        assertThat(caption(job, trace, 30))
                .contains("after step 30 of ", "At step 30 it is proved that the minimum lies in");
        for (int step = 1; step < trace.size(); step++) {
            String caption = caption(job, trace, step);
            assertThat(caption).doesNotContain("minimizer");
            Matcher ends = Pattern.compile("lies in \\[(.*), (.*)]").matcher(caption);
            if (ends.find()) {
                assertThat(CAMEL).isBetween(Double.parseDouble(ends.group(1)), Double.parseDouble(ends.group(2)));
            }
        }
    }

    @Test
    void aStoppedRunSaysSo() {
        Job job = Problems.job(Problems.example("camel")).withTimeLimit(0);
        assertThat(caption(job, Pictures.traceOf(job), Integer.MAX_VALUE)).contains("The time ran out.");
    }

    @Test
    void panelsAreLettered() {
        Job job = Problems.job(Problems.example("camel"));
        List<Panel> panels =
                List.of(new Panel(View.SEARCH, 20), new Panel(View.WHY, 20), new Panel(View.CONVERGENCE, 30));
        assertThat(Caption.of(job, Pictures.traceOf(job), Viewpoint.WHOLE, panels)
                        .plain())
                .containsSubsequence(
                        "(a) The search after step 20",
                        "(b) The argument for step 20",
                        "(c) The proved bounds",
                        "At step 30");
    }

    @Test
    void aSeriesOfMomentsNamesItsViewOnce() {
        Job job = Problems.job(Problems.example("camel"));
        List<Panel> panels = Stream.of(20, 30, Integer.MAX_VALUE)
                .map(step -> new Panel(View.SEARCH, step))
                .toList();
        assertThat(Caption.of(job, Pictures.traceOf(job), Viewpoint.WHOLE, panels)
                        .plain())
                .containsSubsequence("(a) The search after step 20", "(b) After step 30", "(c) At the end");
    }

    @Test
    void aComparisonKeepsEachMethodsClaimsApart() {
        List<Comparison.Entrant> entrants = Stream.of("branch", "coirs")
                .map(method -> {
                    Trace trace = Trace.forDimension(2);
                    return new Comparison.Entrant(
                            method,
                            trace,
                            Problems.job(Problems.example("camel", "method " + method))
                                    .solve(trace));
                })
                .toList();
        var comparison = new Comparison(entrants.get(0).result().job().problem(), entrants);
        assertThat(Caption.of(comparison, comparison.length()).plain())
                .contains(
                        "With branch, it is proved that the minimum lies in [-1.03162846, -1.03162845]",
                        "With coirs, nothing is proved");
        assertThat(Caption.of(comparison, 50).plain())
                .contains("after at most 50 evaluations", "Panel (c)", "With branch, so far")
                .doesNotContain("minimizer");
    }

    private static String caption(Job job, Trace trace, int cursor) {
        return Caption.of(job, trace, Viewpoint.WHOLE, List.of(new Panel(View.SEARCH, cursor)))
                .plain();
    }
}
