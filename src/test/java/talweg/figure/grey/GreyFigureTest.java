package talweg.figure.grey;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Pictures;
import talweg.Problems;
import talweg.export.Export;
import talweg.export.Page;
import talweg.figure.Comparison;
import talweg.figure.Figure;
import talweg.figure.Latex;
import talweg.figure.Medium;
import talweg.figure.Style;
import talweg.figure.Theme;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Palette;
import talweg.search.Job;
import talweg.search.Reason.Fate;
import talweg.search.Result;
import talweg.search.Trace;

class GreyFigureTest {
    private static final Style GREY = new Style(Theme.LIGHT, false, true, 1, true, 7.0 / 9);

    @Test
    void everyKindOfBoxHasAPatternOfItsOwnAndOnlyTheOpenPartIsDarkGrey() {
        List<Greys> decided = Stream.concat(
                        IntStream.range(0, Palette.SHADES).mapToObj(shade -> Greys.of(Fate.DISCARDED, shade)),
                        Stream.of(Fate.INSIDE, Fate.OUTSIDE, Fate.PROVISIONAL, Fate.UNDEFINED)
                                .map(fate -> Greys.of(fate, 0)))
                .toList();
        assertThat(decided).extracting(Greys::hatch).doesNotHaveDuplicates();
        assertThat(decided)
                .allMatch(greys -> greys.tone().getRed() > Greys.OPEN.tone().getRed() + 64);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exclusion-1",
                "tin-can",
                "mohd-12.2",
                "waves",
                "circle-and-wave",
                "crescent",
                "coirs-camel",
                "minorant-hills",
                "newton-lagrange",
                "leighton-2.1",
                "leighton-3.1",
                "hill-and-passes"
            })
    void noTwoEntriesOfALegendDifferInToneAlone(String example) {
        Job job = Problems.job(Problems.example(example));
        Trace trace = Pictures.traceOf(job);
        for (View view : List.of(View.SEARCH, View.CONVERGENCE, View.WHY, View.TREE)) {
            Figure figure = view.of(job.problem(), trace, Viewpoint.WHOLE, Medium.still(1, GREY));
            for (int cursor : new int[] {trace.size() / 3, trace.size() - 1, trace.size()}) {
                Pictures.draw(figure, cursor);
                assertDistinct(figure);
            }
        }
    }

    @Test
    void theRunsOfAComparisonDifferInTheirLines() {
        Job job = Problems.job(Problems.example("camel"));
        Trace trace = Trace.forDimension(2);
        Result result = job.solve(trace);
        var comparison = new Comparison(
                job.problem(),
                IntStream.range(0, 8)
                        .mapToObj(k -> new Comparison.Entrant("Run " + k, trace, result))
                        .toList());
        Figure race = comparison.race(Viewpoint.WHOLE, Medium.still(1, GREY));
        race.moveTo(comparison.length());
        assertThat(race.chart().getPlot().getLegendItems().getItemCount()).isEqualTo(16);
        assertDistinct(race);
    }

    @ParameterizedTest
    @ValueSource(doubles = {96, 140, 300})
    void discardedBoxesAreHatchedAtAnyResolution(double dpi) {
        Job job = Problems.job("minimize (x - 3)^2 + y^2; x in [-4, 4]; y in [-4, 4]; method exclusion");
        Trace trace = Pictures.traceOf(job);
        var page = new Page(8.5, 7, Page.Unit.CM, OptionalDouble.of(dpi), OptionalDouble.empty(), false, false, true);
        Viewpoint bare = Viewpoint.WHOLE.withHidden(Set.of("Contours", "Heat map"));
        BufferedImage hatched = Export.of(job.problem(), trace, trace.size(), View.SEARCH, bare, page)
                .image();
        assertThat(darkStretches(hatched)).isBetween(12, 30);
    }

    @Test
    void hatchingOverAnImageIsOnePathThatEndsWhereTheKindEnds() {
        var place = new Rectangle2D.Double(0, 0, 100, 100);
        var boxes = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
        Hatch hatch = Greys.shade(0).hatch();
        List<Shape> whole = strokes(g -> hatch.fill(g, place));
        List<Shape> left = strokes(g -> hatch.fill(g, place, halfWhite(boxes), pixel -> pixel == -1));
        assertThat(left).hasSize(1);
        assertThat(left.get(0).getBounds2D().getMaxX()).isBetween(49.5, 50.5);
        assertThat(Latex.pathData(left.get(0)).length())
                .isLessThan(Latex.pathData(whole.get(0)).length());
    }

    private static BufferedImage halfWhite(BufferedImage image) {
        image.createGraphics().fillRect(0, 0, image.getWidth() / 2, image.getHeight());
        return image;
    }

    private static List<Shape> strokes(Consumer<Graphics2D> drawing) {
        List<Shape> strokes = new ArrayList<>();
        drawing.accept(new DefaultGraphics2D(false) {
            {
                gc = new GraphicContext();
            }

            @Override
            public void draw(Shape shape) {
                strokes.add(shape);
            }

            @Override
            public void dispose() {}
        });
        return strokes;
    }

    /** How often a row of pixels in the left half of the plot turns darker than white. */
    private static int darkStretches(BufferedImage image) {
        int count = 0;
        int y = (int) (0.27 * image.getHeight());
        for (int x = image.getWidth() / 4; x < 0.6 * image.getWidth(); x++) {
            count += (image.getRGB(x, y) & 255) < 240 && (image.getRGB(x - 1, y) & 255) >= 240 ? 1 : 0;
        }
        return count;
    }

    /** Entries are drawn in the legend with their shape, stroke and hatching; of a fill, only light or dark counts. */
    private static void assertDistinct(Figure figure) {
        LegendItemCollection items = figure.chart().getPlot().getLegendItems();
        Map<List<Object>, String> seen = new HashMap<>();
        for (int k = 0; k < items.getItemCount(); k++) {
            LegendItem item = items.get(k);
            List<Object> look = item instanceof LegendEntries.Symbol symbol
                    ? List.of(
                            Latex.pathData(item.getShape()),
                            item.getOutlineStroke(),
                            symbol.ink.hatch(),
                            darkness(symbol.ink.fill()))
                    : List.of(item.getLineStroke());
            assertThat(seen.put(look, item.getLabel()))
                    .as("what looks like %s", item.getLabel())
                    .isNull();
        }
    }

    private static int darkness(Color fill) {
        return fill.getAlpha() * (255 - fill.getGreen()) / 255 / 52;
    }
}
