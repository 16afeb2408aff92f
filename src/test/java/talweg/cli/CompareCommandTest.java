package talweg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    private static final String BOWL = "minimize (x - 1)^2 + y^2 + 3\nx, y in [-2, 2]";

    @TempDir
    Path folder;

    @Test
    void theTableHasARowForEachEntry() throws IOException {
        Path csv = folder.resolve("table.csv");
        Outcome outcome = Outcome.of(
                BOWL, "compare", "-", "--entry", "hansen", "--entry", "coirs seed=2 budget=50", "-o", csv.toString());
        List<String> lines = outcome.out().lines().toList();
        assertThat(lines.get(0)).matches("Entry +Status +Value +Proved to +Evaluations +Seconds");
        assertThat(lines.get(1)).matches("1\\. hansen +proved +3 .*");
        assertThat(lines.get(2)).matches("2\\. coirs, seed=2 budget=50 +found, budget +3\\.\\d+ +50 .*");
        assertThat(outcome.status()).isEqualTo(Cli.STOPPED);
        assertThat(Files.readAllLines(csv)).hasSize(3).element(1).asString().startsWith("1. hansen,proved,3,");
    }

    @Test
    void jsonHasTheFieldsOfSolveAndStandsAloneBesideAFigure() throws IOException {
        Path figure = folder.resolve("both.svg");
        Outcome outcome = Outcome.of(
                BOWL,
                "compare",
                "-",
                "--entry",
                "branch",
                "--entry",
                "coirs seed=2",
                "--json",
                "-o",
                figure.toString());
        JsonNode alone = Outcome.of(BOWL, "solve", "-", "--method", "coirs", "--set", "seed=2", "--json")
                .json();
        JsonNode second = outcome.json().get(1);
        assertThat(outcome.out()).hasLineCount(1);
        assertThat(second.get("entry").asText()).isEqualTo("2. coirs, seed=2");
        assertThat(second.get("point")).isEqualTo(alone.get("point"));
        assertThat(second.get("counts")).isEqualTo(alone.get("counts"));
        assertThat(Files.readString(figure)).contains("coirs, seed=2");
    }

    @Test
    void aResultWithinAFrameIsNotPassedOffAsGlobal() throws IOException {
        String free = "minimize (x - 1)^2 + y^2";
        JsonNode entries = Outcome.of(free, "compare", "-", "--json").json();
        assertThat(entries.get(0).get("frame").isNull()).isTrue();
        assertThat(entries.get(1).get("frame").get("x").get(1).asDouble()).isGreaterThan(1);
        assertThat(Outcome.of(free, "compare", "-").out()).containsPattern("2\\. exclusion +proved in a frame");
    }

    @Test
    void anObjectiveThatPassesEveryBoundHasNoValueToRead() {
        assertThat(Outcome.of("minimize x + y^2", "compare", "-").out())
                .containsPattern("1\\. branch +found +unbounded ");
    }

    @Test
    void theLatexTableNamesItsEntriesByTheirPanels() {
        assertThat(Outcome.of(BOWL, "compare", "-", "--latex").out())
                .contains("tabular", "(a) branch", "(b) exclusion");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--entry=branch | needs --entry 2 to 4 times, not 1",
                "--entry=branch&--entry=hanson | --entry 'hanson': there is no method 'hanson'; did you mean hansen?",
                "--entry=branch&--entry=coirs sead=2 | --entry 'coirs sead=2': coirs has no setting 'sead'",
                "--entry=branch&--entry=coirs 2 | expected NAME=VALUE",
                "--entry=branch&--entry= | there is no method ''",
                "--entry=branch&--entry=riccati | <stdin>:1:1: riccati does not apply",
                "--evaluations=-1 | --evaluations needs a number from 0 up",
                "-o=table.xls | or .csv, unlike 'table.xls'"
            })
    void badInputIsRefusedBeforeAnyRun(String options, String message) {
        Outcome outcome = Outcome.of(BOWL, ("compare&-&" + options).split("&", -1));
        assertThat(outcome.err()).contains(message);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.status()).isEqualTo(Cli.BAD_INPUT);
    }
}
