package talweg.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import talweg.Pictures;
import talweg.Problems;
import talweg.figure.View;
import talweg.problem.SafeFiles;

class ExportTest {
    private static final String CUBES = Problems.example("exclusion-1");

    @TempDir
    Path folder;

    @Test
    void aPdfHasItsSizeAndItsTextStaysText() throws IOException {
        try (var document =
                Loader.loadPDF(write(Format.PDF, inCentimetres(true, false)).toFile())) {
            assertThat(new PDFTextStripper().getText(document)).contains("An inner minimum", "Best point");
            assertThat(document.getPage(0).getMediaBox().getWidth()).isCloseTo(12 / 2.54f * 72, within(0.5f));
        }
    }

    @Test
    void theTitleAndTheLegendCanBeLeftOut() throws IOException {
        assertThat(Files.readString(write(Format.SVG, inCentimetres(false, false))))
                .contains("width=\"12cm\"")
                .doesNotContain("An inner minimum", "Best point");
    }

    @Test
    void greyscaleLeavesNoColourInAnyFormat() throws IOException {
        Page page = inCentimetres(true, true);
        assertThat(isGrey(ImageIO.read(write(Format.PNG, page).toFile()))).isTrue();
        assertThat(isGrey(ImageIO.read(
                        write(Format.PNG, inCentimetres(true, false)).toFile())))
                .isFalse();
        try (var document = Loader.loadPDF(write(Format.PDF, page).toFile())) {
            assertThat(isGrey(new PDFRenderer(document).renderImage(0))).isTrue();
        }
        String svg = Files.readString(write(Format.SVG, page));
        assertThat(Pattern.compile("rgb\\((\\d+),(\\d+),(\\d+)\\)").matcher(svg).results())
                .isNotEmpty()
                .allMatch(rgb -> rgb.group(1).equals(rgb.group(3)));
    }

    @Test
    void aLineKeepsItsColourAcrossClips() throws IOException {
        Consumer<Graphics2D> drawing = g -> {
            g.setClip(0, 0, 300, 300);
            g.setPaint(Color.BLUE);
            g.setClip(0, 0, 200, 200);
            g.setStroke(new BasicStroke(40));
            g.drawLine(0, 50, 200, 50);
        };
        var pdf = new ByteArrayOutputStream();
        Pdf.write(Pictures.SMALL, "", Optional.empty(), drawing, pdf);
        try (var document = Loader.loadPDF(pdf.toByteArray())) {
            assertThat(new PDFRenderer(document).renderImage(0).getRGB(50, 50)).isEqualTo(Color.BLUE.getRGB());
        }
        assertThat(Svg.of(Pictures.SMALL, Optional.empty(), drawing)).contains("stroke=\"blue\"");
    }

    @Test
    void aVeryWidePngIsWholeAndALargerOneIsRefused() throws IOException {
        BufferedImage wide =
                ImageIO.read(write(Format.PNG, Page.pixels(10_000, 600)).toFile());
        assertThat(wide.getWidth()).isEqualTo(10_000);
        assertThat(wide.getRGB(9_990, 590)).isEqualTo(Color.WHITE.getRGB());
        assertThatThrownBy(() -> Page.pixels(10_000, 10_000)).hasMessageContaining("at most 64 million");
    }

    @Test
    void aGifPlaysUpToTheLastPicture() throws IOException {
        Export export = Pictures.export(Problems.example("camel"), View.SEARCH, Page.pixels(400, 300));
        export.write(folder.resolve("a.gif"), Format.GIF, Progress.UNHEARD);
        var played = new BufferedImage(400, 300, BufferedImage.TYPE_INT_RGB);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in =
                ImageIO.createImageInputStream(folder.resolve("a.gif").toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(61);
            for (int k = 0; k < 61; k++) {
                played.createGraphics().drawImage(reader.read(k), 0, 0, null);
            }
        }
        int[] shown = Pictures.pixels(played);
        int[] wanted = Pictures.pixels(export.frames().apply(export.cursor()));
        assertThat(IntStream.range(0, shown.length)
                        .map(k -> Math.abs((shown[k] >> 8 & 255) - (wanted[k] >> 8 & 255)))
                        .average()
                        .orElseThrow())
                .isLessThan(4);
    }

    @Test
    void aCancelledOrFailedExportLeavesTheOldFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("a.gif"), "old");
        Export export = Pictures.export(CUBES, View.SEARCH, Page.pixels(400, 300));
        assertThatThrownBy(() -> export.write(file, Format.GIF, fraction -> {
                    if (fraction > 0.05) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> SafeFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(IOException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.gif");
    }

    private static Page inCentimetres(boolean dressed, boolean grey) {
        return new Page(12, 9, Page.Unit.CM, OptionalDouble.of(100), OptionalDouble.of(8), dressed, dressed, grey);
    }

    private static boolean isGrey(BufferedImage image) {
        return IntStream.of(Pictures.pixels(image)).allMatch(rgb -> (rgb >> 16 & 255) == (rgb & 255));
    }

    private Path write(Format format, Page page) throws IOException {
        Path file = folder.resolve("a" + format.extension());
        Pictures.export(CUBES, View.SEARCH, page).write(file, format, Progress.UNHEARD);
        return file;
    }
}
