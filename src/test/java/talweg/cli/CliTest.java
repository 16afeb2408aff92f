package talweg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import talweg.Problems;

class CliTest {
    private static final String PARABOLA = "minimize (x - 1)^2\nx in [-2, 3]\nmethod exclusion\n";

    @TempDir
    Path folder;

    @Test
    void anInterruptedSolvePrintsItsResultSoFarAndItsSteps() throws Exception {
        var out = new StringWriter();
        var in = new ByteArrayInputStream(Problems.benchmark("rosenbrock10").getBytes(UTF_8));
        var cli = new Cli(
                in, new PrintWriter(out), new PrintWriter(new StringWriter()), (text, file) -> Optional.empty());
        Path steps = folder.resolve("steps.csv");
        var status = CompletableFuture.supplyAsync(
                () -> cli.run("solve", "-", "--method", "exclusion", "--json", "--trace", steps.toString()));
        while (!cli.interrupt() && !status.isDone()) {
            Thread.sleep(20);
        }
        assertThat(status.get()).isEqualTo(3);
        assertThat(out.toString()).contains("\"stop\":\"cancelled\"");
        assertThat(Files.readString(steps)).contains("step,evaluations,kind");
    }

    @Test
    void riccatisSolutionsAreMatrices() throws IOException {
        JsonNode solutions = Outcome.of("", "solve", "--example", "riccati-4.1", "--json")
                .json()
                .get("solutions");
        assertThat(solutions.findValues("matrix").stream().map(JsonNode::toString))
                .hasSize(3)
                .contains("[[-10.0,6.0],[6.0,-4.0]]");
        assertThat(solutions.findValues("residual")).allMatch(residual -> residual.asDouble() < 1e-12);
    }

    @Test
    void solveGivesTheDocumentedJson() throws IOException {
        Outcome outcome = Outcome.of(PARABOLA, "solve", "-", "--json", "--set", "tolerance=1e-8");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).isEmpty();
        JsonNode json = outcome.json();
        assertThat(json.fieldNames())
                .toIterable()
                .contains(
                        "goal",
                        "method",
                        "status",
                        "stop",
                        "enclosure",
                        "value",
                        "point",
                        "solutions",
                        "counts",
                        "seconds",
                        "details");
        assertThat(json.at("/status").asText()).isEqualTo("proved");
        assertThat(json.at("/enclosure/1").asDouble()).isBetween(0.0, 1e-8);
        assertThat(json.at("/point/x").asDouble()).isCloseTo(1, within(1e-4));
        assertThat(json.at("/solutions/0/box/x/0").asDouble()).isBetween(0.99, 1.0);
    }

    @Test
    void aLimitGivesStatusThreeAndTheResultSoFar() throws IOException {
        Outcome outcome = Outcome.of(PARABOLA, "solve", "-", "--json", "--time-limit", "0");
        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.json().at("/stop").asText()).isEqualTo("time");
        assertThat(outcome.json().at("/status").asText()).isEqualTo("undecided");
        assertThat(outcome.json().at("/enclosure/1").asText()).isEqualTo("inf");
    }

    @Test
    void textKeepsProvedApartFromFound() {
        assertThat(Outcome.of("", "solve", "--example", "exclusion-1").out())
                .contains("proved  The minimum lies in [-1.00");
        assertThat(Outcome.of("", "solve", "--example", "exclusion-2").out())
                .startsWith("Found, not proved")
                .doesNotContain("proved  ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solve missing.opt | missing.opt:1:1: cannot read it: no such file
            solve | name one problem
            solve --example camle | did you mean camel?
            solve - --method exclusoin | did you mean exclusion?
            solve - --set tolerence=1 | did you mean tolerance?
            solve - --set tolerance=0,1 | --set:1:11: tolerance: expected a number above 0
            solve - --set variant=best | certain or paper
            solve - --set tolerance | NAME=VALUE
            solve - --threads 0 | --threads
            slove a.opt | did you mean solve?
            plot - -o a.bmp | must end in
            plot - -o a.png --size 90000x100 | each side must be
            plot - -o no/such/folder/a.png | there is no folder
            eval x+y x=1 | y has no value
            """)
    void badInputGivesStatusTwoAndItsReason(String command, String message) {
        Outcome outcome = Outcome.of(PARABOLA, command.split(" ", -1));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    void faultsInAFileAreLocated() {
        assertThat(Outcome.of("x in [0, 1]\nminimize x + sinx", "solve", "-").err())
                .startsWith("<stdin>:2:14: ");
        assertThat(Outcome.of(PARABOLA + "set K = -1", "solve", "-").err()).startsWith("<stdin>:4:9: K: ");
        assertThat(Outcome.of(PARABOLA + "s.t. x^2 <= 1", "solve", "-").err())
                .startsWith("<stdin>:1:1: exclusion does not apply: ");
    }

    @Test
    void aFaultInATableIsLocatedByItsCellAlone() throws IOException {
        Path table = Files.writeString(folder.resolve("heights.csv"), "x,z\n0,5\n1,oops\n");
        assertThat(Outcome.of("", "solve", table.toString()).err()).startsWith(table + ":3:2: 'oops' is not");
    }

    @Test
    void evalAnswersEachLine() {
        String lines = "x/2 ; x=1\nx*y ; x=[0,inf] ; y=[-2,inf]\ntan(pi/2)\n1 +\nsqrt(x) ; x=[-3,-1]\n";
        assertThat(Outcome.of(lines, "eval", "-", "--json").out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("{\"value\":0.5,\"enclosure\":[0.5,0.5]}"),
                        line -> assertThat(line).isEqualTo("{\"value\":null,\"enclosure\":[\"-inf\",\"inf\"]}"),
                        line -> assertThat(line).startsWith("{\"value\":null"),
                        line -> assertThat(line).startsWith("{\"error\":\"<stdin>:4:3: "),
                        line -> assertThat(line).startsWith("{\"value\":null,\"enclosure\":null"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            root(-27, 3) | -3
            sec(x) + csc(pi/2) ; x=0 | 2
            x ; x=root(16, 4) | 2
            sec(x) ; sec=2 ; x=3 | 6
            root[1] + root2 ; root1=2 ; root[2]=3 | 5
            """)
    void evalKnowsTheFunctionsWhoseNamesAreNotReserved(String line, double value) throws IOException {
        assertThat(Outcome.of("", "eval", line, "--json").json().at("/value").asDouble())
                .isCloseTo(value, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({"-2^2, -4", "-h*2, -6", "--h, 3"})
    void aFormulaMayStartWithAMinusSign(String formula, double value) throws IOException {
        assertThat(Outcome.of("", "eval", formula, "h=3", "--json")
                        .json()
                        .at("/value")
                        .asDouble())
                .isEqualTo(value);
    }

    @Test
    void plotWritesTheSizeAskedFor() throws IOException {
        Path file = folder.resolve("a.png");
        Outcome outcome = Outcome.of(
                "",
                "plot",
                "--example",
                "exclusion-2",
                "-o",
                file.toString(),
                "--size",
                "700x450",
                "--step",
                "40",
                "--axes",
                "x3,x1");
        assertThat(outcome.out()).contains("step 40 of");
        assertThat(ImageIO.read(file.toFile()).getHeight()).isEqualTo(450);
    }

    @Test
    void withoutADisplayTheSuggestedCommandWorks() {
        Outcome outcome = Outcome.of("");
        assertThat(outcome.status()).isEqualTo(1);
        String[] suggested =
                outcome.err().substring(outcome.err().indexOf("plot ")).strip().split(" ", -1);
        suggested[suggested.length - 1] =
                folder.resolve(suggested[suggested.length - 1]).toString();
        assertThat(Outcome.of("", suggested).status()).isZero();
        assertThat(folder.resolve("search.png")).isNotEmptyFile();
    }

    @Test
    void methodsAndExamplesAreListed() {
        assertThat(Outcome.of("", "methods").out()).contains("exclusion:", "lambda = 2");
        assertThat(Outcome.of("", "examples").out()).contains("lambda-trap", "Six-hump camel");
    }
}
