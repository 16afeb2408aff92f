package talweg.export.carried;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Pictures;
import talweg.cli.Outcome;
import talweg.export.Format;
import talweg.export.Page;
import talweg.export.Progress;
import talweg.figure.View;
import talweg.method.Methods;
import talweg.problem.Directives.Assignment;
import talweg.problem.Problem;
import talweg.problem.Table;
import talweg.search.Job;

class CarriedProblemTest {
    private static final String TEXT =
            "title <&> 中 😀\nminimize (x - 1)^2 # \u0007 ]]>\nx in [0, 3]\nview window = 0, 2, 0, 1\n";

    @TempDir
    Path folder;

    private Path export(Format format, Optional<String> text) throws IOException {
        Path file = folder.resolve("figure" + format.extension());
        Pictures.export("x^2; x in [0, 1]", View.SEARCH, Page.pixels(300, 200))
                .write(file, format, Progress.UNHEARD, text);
        return file;
    }

    @ParameterizedTest
    @EnumSource(names = {"PNG", "SVG", "PDF"})
    void aFigureGivesItsTextBackUnderAnyName(Format format) throws IOException {
        Path file = export(format, Optional.of(TEXT));
        assertThat(FigureFiles.problemIn(new ByteArrayInputStream(Files.readAllBytes(file))))
                .isEqualTo(TEXT);
        assertThat(Outcome.of("", "solve", file.toString()).out()).contains("Minimum 0, at x = 1");
        Path renamed = Files.move(file, folder.resolve("download"));
        assertThat(FigureFiles.problemIn(renamed)).isEqualTo(TEXT);
        assertThat(FigureFiles.isPicture(renamed)).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"PNG", "SVG", "PDF"})
    void aFigureWithoutAProblemOrCutShortSaysSo(Format format) throws IOException {
        Path file = export(format, Optional.empty());
        Outcome outcome = Outcome.of("", "solve", file.toString());
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(file.toString(), "this " + format + " carries no problem");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 60));
        assertThatThrownBy(() -> FigureFiles.problemIn(file)).hasMessageStartingWith("this " + format + " is damaged");
    }

    @Test
    void aPayloadOfVersionOneStillOpens() throws IOException {
        assertThat(Payload.textOf("1:H4sIAAAAAAAAA8vNzMvMzaxKVaiIM+ICAPLtZKoNAAAA"))
                .isEqualTo("minimize x^2\n");
    }

    @Test
    void aChangedNewerOrHugePayloadIsRefused() throws IOException {
        String payload = Payload.of(TEXT);
        String changed = payload.substring(0, 30) + (payload.charAt(30) == 'A' ? 'B' : 'A') + payload.substring(31);
        assertThatThrownBy(() -> Payload.textOf(changed)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> Payload.textOf("2" + payload.substring(1))).hasMessageContaining("newer Talweg");
        var packed = new ByteArrayOutputStream();
        try (var zip = new GZIPOutputStream(packed)) {
            zip.write(new byte[Payload.MOST_BYTES + 1]);
        }
        assertThatThrownBy(() -> Payload.textOf("1:" + Base64.getEncoder().encodeToString(packed.toByteArray())))
                .hasMessageContaining("larger than 16 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zTXtTalwegProblem\0\0", "iTXtTalwegProblem\0\1\0en\0Problem\0"})
    void aPngWhoseTextAnEditorHasPackedStillOpens(String start) throws IOException {
        var chunk = new ByteArrayOutputStream();
        chunk.write(start.getBytes(ISO_8859_1));
        try (var zip = new DeflaterOutputStream(chunk)) {
            zip.write(Payload.of(TEXT).getBytes(ISO_8859_1));
        }
        ByteBuffer png = ByteBuffer.allocate(16 + chunk.size())
                .put("\u0089PNG\r\n\u001a\n".getBytes(ISO_8859_1))
                .putInt(chunk.size() - 4)
                .put(chunk.toByteArray());
        assertThat(FigureFiles.problemIn(new ByteArrayInputStream(png.array()))).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[<!ENTITY p SYSTEM 'ENTITY_FILE'>]",
                "SYSTEM 'DTD_FILE'",
                "[<!ENTITY % d SYSTEM 'DTD_FILE'> %d;]"
            })
    void anSvgCannotMakeTheReaderOpenAnotherFile(String doctype) throws IOException {
        Path entity = Files.writeString(folder.resolve("entity"), Payload.of(TEXT));
        Path dtd = Files.writeString(folder.resolve("dtd"), "<!ENTITY p '" + Payload.of(TEXT) + "'>");
        String svg = "<!DOCTYPE svg "
                + doctype.replace("ENTITY_FILE", entity.toUri().toString())
                        .replace("DTD_FILE", dtd.toUri().toString())
                + "><svg><problem xmlns='urn:talweg:figure'>&p;</problem></svg>";
        assertThatThrownBy(() -> FigureFiles.problemIn(new ByteArrayInputStream(svg.getBytes(UTF_8))))
                .hasMessageContaining("damaged");
    }

    @Test
    void theTextGainsTheMethodAndSettingsOfTheRun() {
        String text = "minimize x^2 + y^2\nx, y in [-1, 2]\nset seed = 3";
        Job job = Methods.plan(Problem.parse(text + "\nmethod coirs")).with(Assignment.parse("seed=7"));
        assertThat(CarriedText.of(text, job))
                .isEqualTo("minimize x^2 + y^2\nx, y in [-1, 2]\nset seed = 7\nmethod coirs\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,z\n0,0,1\n1,0,NA\n0,2,0.1\n1,2,-4e-9\n",
                "t;cost\n1;0,5\n2;0,25\n4;3\n",
                "V1,V2,V3,V4\n1,2,3,4\n5,6,7,8\n"
            })
    void aTableFileTravelsWithinTheText(String rows) throws IOException {
        Files.writeString(folder.resolve("my data.csv"), rows);
        String text = "title Heights\nminimize table \"my data.csv\" # measured\nmethod minorant\n";
        Problem problem = Problem.parse(text, folder);
        String carried = CarriedText.of(text, problem);
        assertThat(carried).doesNotContain("my data.csv").contains("# measured\nmethod minorant");
        assertThat(points(Problem.parse(carried))).isEqualTo(points(problem));
    }

    private static List<List<Double>> points(Problem problem) {
        Table table = problem.table().orElseThrow();
        return IntStream.range(0, table.rows())
                .boxed()
                .flatMap(j -> IntStream.range(0, table.columns())
                        .mapToObj(i -> List.of(table.x(i), table.y(j), table.at(i, j))))
                .toList();
    }
}
