package talweg.figure.panels;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import talweg.Pictures;
import talweg.Problems;
import talweg.figure.Figure;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Typeface;
import talweg.search.Job;
import talweg.search.Trace;

class LetteredFigureTest {
    private static final Job CUBES = Problems.job(Problems.example("exclusion-1"));
    private static final Trace TRACE = Pictures.traceOf(CUBES);

    @ParameterizedTest
    @CsvSource({
        "'search,search,search', 3, 357, Infinity",
        "'search,search,search,search', 2, 357, Infinity",
        "'search,why', 2, 357, 200",
        "'search,convergence', 1, 357, 400",
        "'search,surface,tree', 3, 650, Infinity",
        "'search,search,search', 2, 650, 300"
    })
    void framesWithTheirMarginsStayApartAndWithinTheRoom(String views, int columns, double width, double height) {
        List<Panel> panels = panels(views);
        Grid grid = grid(panels, columns, width, height);
        var room = new Rectangle2D.Double(0, 0, width, Math.min(height, grid.height()));
        List<Rectangle2D> used = IntStream.range(0, panels.size())
                .mapToObj(k -> panels.get(k)
                        .plot()
                        .margins(grid.frames().get(k))
                        .createOutsetRectangle(grid.frames().get(k)))
                .toList();
        assertThat(used).allMatch(room::contains);
        assertThat(used).allMatch(one -> used.stream().filter(one::intersects).count() == 1);
        assertThat(grid.frames()).allMatch(frame -> frame.getWidth() > 90 && frame.getHeight() > 80);
        assertThat(grid.frames().get(0).getWidth())
                .isEqualTo(grid.frames().get(0).getHeight());
    }

    @Test
    void onlyTheOuterPlansHaveNumbersOnTheirAxes() {
        List<Panel> panels = panels("search,search,search");
        grid(panels, 2, 357, Double.POSITIVE_INFINITY);
        assertThat(panels)
                .map(panel -> (XYPlot) panel.plot())
                .map(plot -> (plot.getRangeAxis().isTickLabelsVisible() ? "y" : "")
                        + (plot.getDomainAxis().isTickLabelsVisible() ? "x" : ""))
                .containsExactly("y", "x", "yx");
    }

    @Test
    void aPanelThatFollowsTheOpenPartKeepsItsOwnAxes() {
        Viewpoint following = Viewpoint.WHOLE.withFollows(true);
        List<Panel> panels = List.of(
                panel(View.SEARCH, CUBES, TRACE, 1, following),
                panel(View.SEARCH, CUBES, TRACE, TRACE.size() - 1, following));
        grid(panels, 2, 357, Double.POSITIVE_INFINITY);
        var late = (XYPlot) panels.get(1).plot();
        assertThat(late.getRangeAxis().getRange().getLength()).isLessThan(1.5);
        assertThat(late.getRangeAxis().isTickLabelsVisible()).isTrue();
    }

    @Test
    void aHeadingKeepsItsNumbersWhole() {
        assertThat(Heading.brokenAtSpaces("The minimum lies in [−3.37125, −0.746408]", Typeface.TEXT, 112))
                .containsExactly("The minimum lies in", "[−3.37125,", "−0.746408]");
    }

    @Test
    void theLegendNamesEachThingOnceAndWithoutCounts() {
        Figure figure = new SearchPanels(
                        CUBES.problem(),
                        TRACE,
                        new Panels(List.of(View.SEARCH), List.of(20, Panels.END)),
                        Viewpoint.WHOLE)
                .figure(Pictures.FILM);
        figure.moveTo(TRACE.size());
        assertThat(labels(figure.chart().getPlot().getLegendItems()))
                .doesNotHaveDuplicates()
                .contains("Excluded by Theorem 1.2", "Current box", "May hold the minimum");
    }

    @Test
    void aColourThatMeansTwoThingsGetsItsPanelsLetters() {
        List<Panel> panels = Stream.of("hansen", "branch")
                .map(method -> Problems.job(Problems.example("camel", "method " + method)))
                .map(job -> panel(View.SEARCH, job, Pictures.traceOf(job), Integer.MAX_VALUE, Viewpoint.WHOLE))
                .toList();
        assertThat(labels(SharedLegend.of(panels, label -> !label.startsWith("Newton"))))
                .contains("Upper bound (a)", "Contraction (b)", "Monotonicity")
                .noneMatch(label -> label.startsWith("Newton"));
    }

    @Test
    void allMomentsShowThePlaneOfTheLatest() {
        Job job = Problems.job("minimize (x - 1)^2 + y^2 + (z + 0.7)^2; x, y, z in [-2, 2]");
        var panels = new Panels(List.of(View.SEARCH), List.of(0, Panels.END));
        Viewpoint shared = new SearchPanels(job.problem(), Pictures.traceOf(job), panels, Viewpoint.WHOLE).viewpoint();
        assertThat(shared.through().orElseThrow().mid(2)).isBetween(-0.701, -0.699);
    }

    private static Grid grid(List<Panel> panels, int columns, double width, double height) {
        List<Heading> headings = panels.stream()
                .map(panel -> new Heading("(a) A label that is too long for one line", List.of(), Pictures.FILM))
                .toList();
        return new Grid(panels, headings, columns, width, height);
    }

    private static List<Panel> panels(String views) {
        return Stream.of(views.split(",", -1))
                .map(view -> panel(Panels.readViews(view).get(0), CUBES, TRACE, 12, Viewpoint.WHOLE))
                .toList();
    }

    private static Panel panel(View view, Job job, Trace trace, int cursor, Viewpoint viewpoint) {
        Figure figure = view.of(job.problem(), trace, viewpoint, Pictures.FILM.forPart());
        figure.moveTo(Math.min(cursor, trace.size()));
        return new Panel(
                figure,
                view == View.SEARCH ? Panel.Kind.PLAN : Panel.Kind.OTHER,
                IntUnaryOperator.identity(),
                steps -> "",
                UnaryOperator.identity());
    }

    private static List<String> labels(LegendItemCollection items) {
        return IntStream.range(0, items.getItemCount())
                .mapToObj(k -> items.get(k).getLabel())
                .toList();
    }
}
