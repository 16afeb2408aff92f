package talweg.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Problems;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.problem.Example;
import talweg.problem.Problem;
import talweg.search.Job;
import talweg.search.Trace;

class FigureTest {
    private static final Size SMALL = new Size(640, 440);

    @TempDir
    Path folder;

    static List<Example> examples() {
        return Example.all();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsTypesetAndItsSearchChangesThePicture(Example example) {
        Export end = export(Problems.example(example.name()), View.SEARCH);
        Problem.Typeset lines = end.problem().typeset();
        assertThat(Stream.of(lines.goal(), lines.constraints(), lines.definitions(), lines.ranges())
                        .flatMap(List::stream))
                .allMatch(line -> Latex.outline(line, 16).isPresent());
        assertThat(pixels(end.image())).isNotEqualTo(pixels(at(end, 0).image()));
        if (end.problem().dimension() == 2 && View.SURFACE.suits(end.problem())) {
            var surface = new Export(end.problem(), end.trace(), end.cursor(), View.SURFACE, end.viewpoint(), SMALL);
            assertThat(pixels(surface.image())).isNotEqualTo(pixels(end.image()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5; x in [0, 1]", "5; x, y in [0, 1]", "x + y; x in [1, 1]; y in [0, 1]", "sqrt(x); x in [-3, -1]",
                "sqrt(x + y); x, y in [-3, -1]", "1/(x - y); x, y in [0, 1]", "exp(x y); x, y in [-90, 90]",
                        "x; x in [-1e308, 1e308]",
                "x + y; x, y in [1, 1.000000000000001]", "title Ж 谷 <&>; Ж^2; Ж in [0, 1]"
            })
    void awkwardProblemsStillMakeFigures(String text) throws IOException {
        for (View view : View.values()) {
            Export export = export(text + "; method exclusion; set budget = 2000", view.orSearch(Problems.parse(text)));
            assertThat(Arrays.stream(pixels(export.image())).distinct().count()).isGreaterThan(20);
            export.write(folder.resolve("a.pdf"), Format.PDF);
        }
    }

    @Test
    void aGraphBreaksAtAPole() {
        var mapping = new Mapping(
                Box.of(new Interval(0, 3.001), new Interval(-9, 9)), new Rectangle2D.Double(0, 0, 600, 400));
        Shape path = new Graph(Heights.of(Problems.parse("1/(x - 1); x in [0, 3]"))).path(mapping);
        int pieces = 0;
        for (PathIterator segments = path.getPathIterator(null); !segments.isDone(); segments.next()) {
            pieces += segments.currentSegment(new double[6]) == PathIterator.SEG_MOVETO ? 1 : 0;
        }
        assertThat(pieces).isEqualTo(2);
    }

    @Test
    void aContourFollowsItsLevelButNotAPole() {
        Rectangle2D circle = Contours.of(field("x^2 + y^2"), 1).getBounds2D();
        assertThat(circle.getMinX()).isCloseTo(0.25, within(0.002));
        assertThat(circle.getHeight()).isCloseTo(0.5, within(0.002));
        assertThat(Contours.of(field("1/(x - 0.3)"), 0).getCurrentPoint()).isNull();
    }

    @Test
    void coloursSpreadOverValuesOfManyMagnitudes() {
        ColourScale scale = ColourScale.of(
                DoubleStream.iterate(1, x -> x * 1.02).limit(1000).toArray());
        assertThat(scale.position(Math.pow(1.02, 500))).isBetween(0.4, 0.7);
    }

    @Test
    void omegaIsDrawn() {
        Rectangle2D omega = Latex.outline("\\Omega", 100).orElseThrow().getBounds2D();
        assertThat(omega.getWidth()).isCloseTo(63, within(3.0));
        assertThat(omega.getHeight()).isCloseTo(70, within(3.0));
    }

    @Test
    void anSvgIsTheSameInEveryLocale() throws IOException {
        String english = svg();
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            assertThat(svg()).isEqualTo(english).contains(">2.5</text", "data:image/png;base64,");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void textInAPdfStaysText() throws IOException {
        Path file = folder.resolve("a.pdf");
        export(Problems.example("exclusion-1"), View.SEARCH).write(file, Format.PDF);
        try (var document = Loader.loadPDF(file.toFile())) {
            assertThat(new PDFTextStripper().getText(document)).contains("An inner minimum", "Best point");
        }
    }

    private String svg() throws IOException {
        Path file = folder.resolve("a.svg");
        export(Problems.example("exclusion-1"), View.SEARCH).write(file, Format.SVG);
        return Files.readString(file);
    }

    private static Field field(String formula) {
        Problem problem = Problems.parse(formula + "; x, y in [-2, 2]");
        return new Field(Heights.of(problem), Section.of(0, 1, new double[2], 0), problem.box(), 100, 100);
    }

    private static Export export(String text, View view) {
        Job job = Problems.job(text);
        Trace trace = Trace.forDimension(job.problem().dimension());
        job.solve(trace);
        return new Export(job.problem(), trace, trace.size(), view, Viewpoint.WHOLE, SMALL);
    }

    private static Export at(Export export, int cursor) {
        return new Export(export.problem(), export.trace(), cursor, export.view(), export.viewpoint(), export.size());
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
