package talweg.figure.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.jfree.chart.LegendItemCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Pictures;
import talweg.Problems;
import talweg.export.Export;
import talweg.export.Page;
import talweg.export.Pages;
import talweg.figure.Figure;
import talweg.figure.Medium;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.chart.FittedPlot;
import talweg.figure.chart.Legend;
import talweg.figure.panels.Panels;
import talweg.figure.panels.SearchPanels;
import talweg.problem.Example;
import talweg.problem.Problem;
import talweg.search.Job;
import talweg.search.Trace;

/** Lays out the built-in examples as an export does, and reads the proofs. */
class LayoutTest {
    private static final double LEAST_POINTS = 7;
    private static final OptionalDouble USUAL = OptionalDouble.empty();

    /** A problem and its finished run. */
    private record Run(Problem problem, Trace trace) {
        static Run of(String text) {
            Job job = Problems.job(text);
            return new Run(job.problem(), Pictures.traceOf(job));
        }

        Export export(View view, Viewpoint viewpoint, double share, Page page) {
            return Export.of(problem, trace, (int) (share * trace.size()), view, viewpoint, page);
        }
    }

    private final SoftAssertions softly = new SoftAssertions();

    static Stream<String> examples() {
        return Example.all().stream().map(Example::name);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void inAColumnThePlotHasItsShareAndAllTextIsLegible(String example) {
        Run run = Run.of(Problems.example(example));
        for (boolean title : List.of(false, true)) {
            Page column = centimetres(8.5, 7, USUAL, title, false);
            checkSearch(run, 1, column);
            checkSearch(run, 0.5, centimetres(8.5, 7, OptionalDouble.of(9), title, true));
            for (View view : EnumSet.range(View.SURFACE, View.TREE)) {
                if (view.suits(run.problem())
                        && run.problem().goal().hasObjective()
                        && (title || view != View.SURFACE)) {
                    read(view, run.export(view, Viewpoint.WHOLE, 0.5, column));
                }
            }
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mohd-12.1", "waves", "newton-3.2", "leighton-2.5", "leighton-3.1", "riccati-4.1"})
    void everyViewIsLegibleAtOtherSizes(String example) {
        Run run = Run.of(Problems.example(example));
        List<Page> pages = List.of(
                Page.ONE_COLUMN,
                Page.TWO_COLUMNS,
                Page.SLIDE,
                centimetres(4, 4, USUAL, true, false),
                centimetres(17.5, 4.5, USUAL, true, false),
                centimetres(5, 14, USUAL, true, true));
        for (View view : View.values()) {
            pages.stream()
                    .filter(page -> view.suits(run.problem()))
                    .forEach(page -> read(view, run.export(view, Viewpoint.WHOLE, 1, page)));
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @CsvSource({
        "exclusion-1, search, '20,150,end'",
        "mohd-12.1, 'search,why,convergence', 40",
        "camel, 'surface,tree', end"
    })
    void panelsAreLegible(String example, String views, String steps) {
        Run run = Run.of(Problems.example(example));
        var panels = new SearchPanels(
                run.problem(),
                run.trace(),
                new Panels(Panels.readViews(views), Panels.readSteps(steps)),
                Viewpoint.WHOLE);
        for (Page page : List.of(Page.ONE_COLUMN, Page.TWO_COLUMNS, centimetres(17.5, 6, USUAL, false, true))) {
            read(View.SEARCH, new Export("", panels::figure, run.trace().size(), page));
        }
        softly.assertAll();
    }

    @Test
    void longNamesLongNumbersAndWordsInThePlotStayLegible() {
        Page column = centimetres(8.5, 7, USUAL, true, false);
        Run wordy = Run.of("title " + "A very long title ".repeat(12)
                + "; minimize (temperature_of_the_reactor_at_its_inlet_in_kelvin - 1234567.0004)^2 + pressure_in_pascal^2"
                + "; temperature_of_the_reactor_at_its_inlet_in_kelvin in [1234567, 1234567.001]"
                + "; pressure_in_pascal in [-1e-9, 3e-9]");
        for (View view : View.values()) {
            read(view, wordy.export(view, Viewpoint.WHOLE.withHeatMap(true), 1, column));
        }
        read(
                View.SEARCH,
                Run.of(Problems.example("workshop"))
                        .export(View.SEARCH, Viewpoint.WHOLE.withGradients(true), 1, column));
        read(
                View.SEARCH,
                Run.of(Problems.example("exclusion-1"))
                        .export(View.SEARCH, Viewpoint.WHOLE.withFollows(true), 1, column));
        softly.assertAll();
    }

    @Test
    void aColumnKeepsTheTitleTheFormulaTheResultAndEveryEntryOfTheLegend() {
        Export export = Run.of(Problems.example("exclusion-1"))
                .export(View.SEARCH, Viewpoint.WHOLE, 1, centimetres(8.5, 7, USUAL, true, false));
        assertThat(textOf(export))
                .contains(
                        "An inner minimum",
                        "minimize",
                        "The minimum lies in",
                        "Open",
                        "Excluded by Theorem 1.2",
                        "Best point");
    }

    @Test
    void aGoalIsNotShownAsIfItHadNoConstraints() {
        Run run = Run.of("minimize x + y; subject to " + "sqrt(" + "x*y + x^2 + y^2 + ".repeat(8)
                + "x) >= 1; x in [0, 1]; y in [0, 1]");
        assertThat(textOf(run.export(View.SEARCH, Viewpoint.WHOLE, 0, Page.ONE_COLUMN)))
                .contains("minimize", "subject to a constraint");
    }

    private void checkSearch(Run run, double moment, Page page) {
        Export export = run.export(View.SEARCH, Viewpoint.WHOLE, moment, page);
        Figure figure = figure(export);
        Proofs proofs = read(View.SEARCH, export, figure);
        String written = proofs.writings.stream().map(Proofs.Writing::text).collect(Collectors.joining(" "));
        LegendItemCollection legend = figure.chart().getPlot().getLegendItems();
        for (int k = 0; k < legend.getItemCount(); k++) {
            String label = legend.get(k).getLabel();
            if (Legend.shows(Viewpoint.WHOLE, label)) {
                softly.assertThat(written.replace(" ", ""))
                        .contains(Legend.withoutCount(label).replace(" ", ""));
            }
        }
        // Equal scales make other plans flat or tall, and a sketch may set two plots side by side.
        boolean squareOrFree = ((FittedPlot) figure.chart().getPlot())
                .aspect().stream().allMatch(aspect -> Math.abs(aspect - 1) < 0.01);
        if (squareOrFree && proofs.frames.size() != 2) {
            softly.assertThat(proofs.share())
                    .as("the plot's share of %s", page)
                    .isGreaterThanOrEqualTo(page.title() ? 0.30 : 0.45);
        }
    }

    private void read(View view, Export export) {
        read(view, export, figure(export));
    }

    private Proofs read(View view, Export export, Figure figure) {
        Proofs proofs = proofsOf(figure, export.page());
        softly.assertThat(proofs.writings)
                .as("the text of %s on %s", view, export.page())
                .isNotEmpty();
        softly.assertThat(proofs.faults(LEAST_POINTS))
                .as("%s on %s", view, export.page())
                .isEmpty();
        return proofs;
    }

    private static String textOf(Export export) {
        return proofsOf(figure(export), export.page()).writings.stream()
                .map(Proofs.Writing::text)
                .collect(Collectors.joining(" "));
    }

    /** Images do not matter here, and so are coarse. */
    private static Figure figure(Export export) {
        Figure figure = export.drawing().apply(Medium.still(1, Pages.styleOf(export.page())));
        figure.moveTo(export.cursor());
        return figure;
    }

    /** The proofs are in points. */
    private static Proofs proofsOf(Figure figure, Page page) {
        Rectangle2D area = Pages.areaOf(page);
        double points = 72 * page.pixelsAcross() / page.pixelsPerInch() / area.getWidth();
        var proofs = new Proofs(new Rectangle2D.Double(0, 0, points * area.getWidth(), points * area.getHeight()));
        proofs.scale(points, points);
        figure.chart().draw(proofs, area);
        return proofs;
    }

    private static Page centimetres(double width, double height, OptionalDouble font, boolean title, boolean grey) {
        return new Page(width, height, Page.Unit.CM, USUAL, font, title, true, grey);
    }
}
