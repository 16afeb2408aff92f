package talweg.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Pictures;
import talweg.Problems;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.search.Job;
import talweg.search.Trace;

class TextExportTest {
    private static final String CUBES = Problems.example("exclusion-1");

    private static final String HOSTILE =
            "title =1+1 <script>alert('x')</script> & \\input{a} ]]>; minimize x^2; x in [-1, 2]; method exclusion";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "fr-FR", "tr-TR", "ar-EG"})
    void filesAreTheSameInEveryLocale(String tag) throws IOException {
        String english = svgAndSteps();
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertThat(svgAndSteps().equals(english)).isTrue();
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(english).contains(">2.5</text", "data:image/png;base64,");
    }

    @Test
    void aTitleStaysTextInEveryFormat() throws Exception {
        Job job = Problems.job(HOSTILE);
        Trace trace = Trace.forDimension(1);
        new Report(HOSTILE, job.solve(trace), trace, Viewpoint.WHOLE).write(folder.resolve("a.html"), Progress.UNHEARD);
        assertThat(Files.readString(folder.resolve("a.html")))
                .doesNotContain("<script>", "alert('x')</script>")
                .contains("<h1>=1+1 &lt;script&gt;", "<svg", "Proved", "Levels");
        String svg = Pictures.export(HOSTILE, View.SEARCH, Pictures.SMALL).svg().replaceFirst("(?s)<!DOCTYPE.*?>", "");
        var parsed = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
        assertThat(parsed.getElementsByTagName("script").getLength()).isZero();
        assertThat(parsed.getDocumentElement().getTextContent()).contains("<script>alert('x')</script>");
        assertThat(Stream.of("=1+1", " @x", "-1, 2", "+a", "plain", -2.5).map(Csv::cell))
                .containsExactly("'=1+1", "' @x", "'-1, 2", "'+a", "plain", "-2.5");
    }

    @Test
    void everyStepIsARowWithAllItsColumns() throws IOException {
        Job job = Problems.job(CUBES);
        Trace trace = Pictures.traceOf(job);
        new Csv(job.problem(), trace, trace.size()).writeSteps(folder.resolve("a.csv"), Progress.UNHEARD);
        try (var reader = CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(folder.resolve("a.csv"))) {
            var rows = reader.stream().toList();
            assertThat(rows).hasSize(trace.size());
            assertThat(rows)
                    .anyMatch(row -> row.getField("kind").equals("box decided")
                            && row.getField("y to").equals("3.0")
                            && row.getField("explanation").startsWith("Theorem 1.2"));
        }
    }

    private static Page inCentimetres(boolean dressed, boolean grey) {
        return new Page(12, 9, Page.Unit.CM, OptionalDouble.of(100), OptionalDouble.of(8), dressed, dressed, grey);
    }

    private Path write(Format format, Page page) throws IOException {
        Path file = folder.resolve("a" + format.extension());
        Job job = Problems.job(CUBES);
        Trace trace = Pictures.traceOf(job);
        // The heat map gives the file an embedded image.
        Export.of(job.problem(), trace, trace.size(), View.SEARCH, Viewpoint.WHOLE.withHeatMap(true), page)
                .write(file, format, Progress.UNHEARD);
        return file;
    }

    private String svgAndSteps() throws IOException {
        Job job = Problems.job(CUBES.toUpperCase(Locale.ROOT).replace("SIN(Y)", "SIN(Y) + 0 PI"));
        Trace trace = Pictures.traceOf(job);
        new Csv(job.problem(), trace, trace.size()).writeSteps(folder.resolve("a.csv"), Progress.UNHEARD);
        return Files.readString(write(Format.SVG, inCentimetres(true, false)))
                + Files.readString(folder.resolve("a.csv"));
    }
}
