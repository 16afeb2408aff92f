package talweg.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import talweg.Pictures;
import talweg.Problems;
import talweg.app.ModelFixture;
import talweg.cli.Outcome;
import talweg.export.Format;
import talweg.export.Page;
import talweg.figure.Camera;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.system.OperatingSystem;

/** Whatever the dialog exports, its copied command gives the same without a window. */
class CopiedCommandTest extends ModelFixture {
    private static final String BOWL =
            "minimize (x - 0.3)^2 + y^2 + sin(3x)/4\nx, y in [-2, 2]\nmethod exclusion\nset tolerance = 0.1";

    @Test
    void aSliceKeepsItsAxesZoomLayersAndPage() throws Exception {
        finish(
                "title It's a test\nminimize x^2 + sin(3y) + z x/4\nx, y, z in [-2, 2]\nmethod exclusion\nset tolerance = 0.5");
        run.seek(60);
        viewpoint.pickUp(2);
        viewpoint.toggleLayer("Best point");
        viewpoint.change(old -> old.withWindow(Optional.of(Box.of(new Interval(-1.5, 1), new Interval(-1, 0.1))))
                .withThrough(Optional.of(Box.point(0, -0.5, 0)))
                .withEqualScales(Optional.of(false)));
        beginExport();
        export.page.unit.set(Page.Unit.IN);
        export.page.dpi.set("90");
        export.page.fontSize.set("10,5");
        export.page.grey.set(true);
        assertSameFile("problem.png");
    }

    /** The steps are few, since each is a frame of the GIF. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bowl | WHY | | 4 | --view why --step 4",
                "bowl | TREE | | 4 | --view tree",
                "bowl | SURFACE | | 4 | --view surface",
                "bowl | SEARCH | | 4 | --follow",
                "bowl | SEARCH | | 1, 4 | --steps 1,4",
                "bowl | SEARCH | WHY | 4 | --view search,why",
                "minorant-table | SURFACE | | 3 | --cut 1"
            })
    void everyViewGoesIntoEveryFormat(String name, Content content, Content beside, String steps, String options)
            throws Exception {
        finish(name.equals("bowl") ? BOWL : Problems.example(name) + "view cut = 1");
        for (Format format : Format.values()) {
            // Without a width, the choices on the way cost no previews.
            export.page.width.set("");
            beginExport();
            export.content.set(content);
            export.beside.set(Optional.ofNullable(beside));
            export.steps.set(steps);
            shrink(format);
            assertThat(command()).contains(options.split(" (?=--)"));
            assertSameFile("problem" + format.extension());
        }
    }

    @Test
    void aProblemWithoutRangesKeepsItsFrameInMidRun() throws Exception {
        type("minimize (x - 7)^2 + (y + 3)^2 + sin(3x)");
        playback.showStep(12);
        pulseUntil(() -> run.cursor().get() == 12);
        beginExport();
        shrink(Format.PNG);
        assertThat(command()).contains("--frame", "--step 12");
        assertSameFile("problem.png");
    }

    @ParameterizedTest
    @CsvSource({"'x, y in [-2, 2]'", "''"})
    void aComparisonKeepsItsEntries(String ranges) throws Exception {
        type("minimize (x - 0.3)^2 + y^2 + sin(3x)/4\nset tolerance = 0.1\n" + ranges);
        compare.active.set(true);
        pulseUntil(() -> compare.comparison().get().isPresent());
        beginExport();
        shrink(Format.PNG);
        assertThat(command()).startsWith("talweg compare - --entry branch --entry exclusion -o problem.png");
        assertSameFile("problem.png");
    }

    @ParameterizedTest
    @CsvSource({"STEPS, problem-steps.csv", "TABLE, problem-table.csv"})
    void aCsvEndsAtTheStepThatIsShown(Content content, String file) throws Exception {
        finish(BOWL);
        run.seek(run.length().get() / 2);
        beginExport();
        export.content.set(content);
        assertSameFile(file);
    }

    @ParameterizedTest
    @EnumSource(names = {"PROBLEM_LATEX", "TABLE_LATEX", "RESULT_LATEX"})
    void latexIsPrintedAsItIsCopied(Content content) throws Exception {
        finish(BOWL);
        beginExport();
        export.content.set(content);
        Outcome printed = execute(command());
        var copied = new StringBuilder();
        export.copy(image -> {}, copied::append);
        assertThat(copied).contains("\\");
        assertThat(withoutTime(printed.out())).isEqualToNormalizingNewlines(withoutTime(copied.toString()));
    }

    @Test
    void aReportKeepsTheAnglesOfItsSurface() throws Exception {
        finish(BOWL);
        viewpoint.change(old -> old.withCamera(new Camera(10, 20, 1)));
        beginExport();
        assertThat(command()).doesNotContain("--angles");
        export.content.set(Content.REPORT);
        assertThat(command()).startsWith("talweg report - -o problem.html --angles 10,20");
    }

    @Test
    void eachSystemGetsItsOwnQuotes() {
        type("title It's $5\nminimize x^2\nx in [-1, 1]");
        viewpoint.toggleLayer("Best point");
        beginExport();
        String posix = "talweg plot - -o problem.png --size 1600x1200 --hide 'Best point' --follow --step 0"
                + " <<'PROBLEM'\ntitle It's $5\nminimize x^2\nx in [-1, 1]\nPROBLEM";
        assertThat(export.command(OperatingSystem.LINUX)).contains(posix);
        assertThat(export.command(OperatingSystem.MAC)).contains(posix);
        assertThat(export.command(OperatingSystem.WINDOWS))
                .contains("'title It''s $5\nminimize x^2\nx in [-1, 1]\n' | "
                        + "talweg plot - -o problem.png --size 1600x1200 --hide \"Best point\" --follow --step 0");
    }

    private void finish(String text) throws InterruptedException {
        type(text);
        playback.finish();
        awaitAnswer();
    }

    private void shrink(Format format) {
        export.page.format.set(format);
        export.page.height.set("");
        export.page.width.set("400");
    }

    private String command() {
        return export.command(OperatingSystem.LINUX).orElseThrow();
    }

    private void assertSameFile(String name) throws IOException {
        // A TikZ file names the image beside it, so the second file needs the same name in another folder.
        Path again = Files.createDirectories(folder.resolve("again")).resolve(name);
        Outcome outcome = execute(command().replace(" " + name, " '" + again + "'"));
        export.save();
        assertThat(outcome.status()).as(outcome.err()).isZero();
        if (name.endsWith(".pdf")) {
            assertThat(rendered(again)).isEqualTo(rendered(folder.resolve(name)));
        } else {
            assertThat(again).isNotEmptyFile().hasSameBinaryContentAs(folder.resolve(name));
        }
    }

    private static String withoutTime(String text) {
        return text.strip().replaceAll("(?s)(\\[Cost:].*levels).*? s\\b", "$1");
    }

    private static int[] rendered(Path pdf) throws IOException {
        try (var document = Loader.loadPDF(pdf.toFile())) {
            return Pictures.pixels(new PDFRenderer(document).renderImage(0, 0.5f));
        }
    }

    private static Outcome execute(String command) {
        String[] parts = command.split(" <<'PROBLEM'\n|\nPROBLEM$", -1);
        return Outcome.of(
                parts[1],
                Pattern.compile("'([^']*)'|\\S+")
                        .matcher(parts[0])
                        .results()
                        .skip(1)
                        .map(word -> word.group(1) != null ? word.group(1) : word.group())
                        .toArray(String[]::new));
    }
}
