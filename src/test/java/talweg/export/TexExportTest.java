package talweg.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import talweg.Pictures;
import talweg.Problems;
import talweg.figure.Figure;
import talweg.figure.Medium;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.search.Job;
import talweg.search.Trace;

class TexExportTest {
    /** Each picture is shipped out as a page of its own size, which must be the one that was asked for. */
    private static final String PREAMBLE = """
            \\documentclass{article}\\usepackage{tikz,amsmath,graphicx}\\hoffset-1in\\voffset-1in
            \\newcommand{\\figurepage}[1]{\\sbox2{\\input{#1}}\\pdfpagewidth\\wd2 \\pdfpageheight\\ht2 \\shipout\\box2}
            """;

    private static final Page COLUMN = column(false);
    private static final String HEAVY = Problems.example("zone-integral-1");

    @TempDir
    Path folder;

    @Test
    void everyMethodAndViewCompilesToItsPictureAtItsSize() throws Exception {
        List<Export> figures = new ArrayList<>();
        for (String name :
                "exclusion-1 zone-integral-1 coirs-camel minorant-hills mohd-12.1 mohd-12.3 leighton-2.1 newton-3.2 riccati-4.1"
                        .split(" ", -1)) {
            figures.add(Pictures.export(Problems.example(name), View.SEARCH, COLUMN));
        }
        Job job = Problems.job(Problems.example("camel"));
        Trace trace = Pictures.traceOf(job);
        for (View view : View.values()) {
            figures.add(Export.of(job.problem(), trace, 100, view, Viewpoint.WHOLE, column(view == View.SEARCH)));
        }
        var speck = Box.of(new Interval(0.0898420131, 0.0898420132), new Interval(-0.7126564031, -0.712656403));
        figures.add(Export.of(
                job.problem(),
                trace,
                trace.size(),
                View.SEARCH,
                Viewpoint.WHOLE.withWindow(Optional.of(speck)),
                COLUMN));
        Path below = Files.createDirectory(folder.resolve("my figures"));
        var body = new StringBuilder();
        for (int k = 0; k < figures.size(); k++) {
            figures.get(k).write(below.resolve("fig 1." + k + ".tex"), Format.TEX, Progress.UNHEARD);
            body.append("\\figurepage{my figures/fig 1.").append(k).append(".tex}\n");
        }

        try (PDDocument pdf = Loader.loadPDF(
                Pdflatex.compile(folder, PREAMBLE, body.toString()).pdf().toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(figures.size());
            for (int k = 0; k < figures.size(); k++) {
                assertThat(pdf.getPage(k).getMediaBox().getWidth()).isCloseTo(8.5f / 2.54f * 72, within(0.01f));
                assertThat(pdf.getPage(k).getMediaBox().getHeight()).isCloseTo(7 / 2.54f * 72, within(0.01f));
                BufferedImage set = new PDFRenderer(pdf).renderImageWithDPI(k, 150);
                assertThat(greatestDifference(set, drawnByJava(figures.get(k), set.getWidth(), set.getHeight())))
                        .as("figure %d", k)
                        .isLessThan(40);
            }
        }
    }

    @Test
    void aUsersWordsAreShownAndNeverObeyed() throws Exception {
        String text =
                "title 5% & a_b \\stop{} ~^$ <é> α ≤ 中 😀; minimize (größe - 1)^2 + λ^2; größe in [0, 2]; λ in [-1, 1]";
        Pictures.export(text, View.SEARCH, Page.pixels(900, 600))
                .write(folder.resolve("a.tex"), Format.TEX, Progress.UNHEARD);
        assertThat(Pdflatex.compile(folder, PREAMBLE, "\\figurepage{a}").text())
                .contains("5%&a", "\\stop{}", "$<", "α≤", "λ");
    }

    @Test
    void aGreyPictureHasGreysOnly() throws IOException {
        Path file = folder.resolve("a.tex");
        Pictures.export(HEAVY, View.SEARCH, column(true)).write(file, Format.TEX, Progress.UNHEARD);
        assertThat(Pattern.compile("\\{HTML}\\{(.*)}")
                        .matcher(Files.readString(file))
                        .results())
                .isNotEmpty()
                .allMatch(colour -> colour.group(1).matches("(..)\\1\\1"));
        assertThat(IntStream.of(Pictures.pixels(
                                ImageIO.read(folder.resolve("a-layers.png").toFile())))
                        .filter(pixel -> (pixel & 255) * 0x010101 != (pixel & 0xffffff))
                        .count())
                .isZero();
    }

    @Test
    void imagesHaveNamesThatTexCanReadAndThatDiffer() throws IOException {
        Export export = Pictures.export(HEAVY, View.SEARCH, COLUMN);
        List<String> images = new ArrayList<>();
        for (String name : List.of("a-b.tex", "a b.tex", "a%b.tex")) {
            List<Path> written = export.write(folder.resolve(name), Format.TEX, Progress.UNHEARD, Optional.empty());
            assertThat(written).hasSize(2).allMatch(Files::exists);
            images.add(written.get(1).getFileName().toString());
        }
        assertThat(images)
                .startsWith("a-b-layers.png")
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[\\w-]+\\.png"));
    }

    @Test
    void aFailedOrCancelledExportLeavesTheOldFiles() throws IOException {
        Export export = Pictures.export(HEAVY, View.SEARCH, COLUMN);
        Path text = Files.writeString(folder.resolve("a.tex"), "old text");
        Path image = Files.createDirectory(folder.resolve("a-layers.png"));
        assertThatThrownBy(() -> export.write(text, Format.TEX, Progress.UNHEARD))
                .hasMessage("its image a-layers.png: it is a folder");
        Files.delete(image);
        Files.writeString(image, "old image");
        assertThatThrownBy(() -> export.write(text, Format.TEX, done -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(text).hasContent("old text");
        assertThat(image).hasContent("old image");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aPictureBeyondTexsLengthsIsRefused() {
        var wall = new Page(600, 300, Page.Unit.CM, OptionalDouble.of(20), OptionalDouble.of(200), true, true, false);
        assertThatThrownBy(() -> wall.requireFit(Format.TEX)).hasMessageContaining("at most 200 cm");
    }

    private static Page column(boolean grey) {
        return new Page(8.5, 7, Page.Unit.CM, OptionalDouble.empty(), OptionalDouble.empty(), true, true, grey);
    }

    /** With the same sampling of the function, on which the places of the contours' labels depend. */
    private static BufferedImage drawnByJava(Export export, int width, int height) {
        Page page = export.page();
        Figure figure = export.drawing().apply(Medium.still(Export.TIKZ_DENSITY, page.style()));
        figure.moveTo(export.cursor());
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.scale(width / page.area().getWidth(), height / page.area().getHeight());
        figure.chart().draw(g, page.area());
        return page.grey() ? Grey.copyOf(image) : image;
    }

    /** Compares the mean colours of squares about 4 mm wide, in which another font makes little difference. */
    private static double greatestDifference(BufferedImage one, BufferedImage other) {
        int side = 24;
        double greatest = 0;
        for (int x = 0; x + side < one.getWidth() - 2; x += side) {
            for (int y = 0; y + side < one.getHeight() - 2; y += side) {
                int[] these = one.getRGB(x, y, side, side, null, 0, side);
                int[] those = other.getRGB(x, y, side, side, null, 0, side);
                for (int shift : new int[] {0, 8, 16}) {
                    int sum = IntStream.range(0, these.length)
                            .map(k -> (these[k] >> shift & 255) - (those[k] >> shift & 255))
                            .sum();
                    greatest = Math.max(greatest, Math.abs(sum) / (double) these.length);
                }
            }
        }
        return greatest;
    }
}
