package talweg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotPanelsTest {
    private static final String BOWL = "minimize (x - 0.3)^2 + y^2\nx, y in [-2, 2]\nmethod hansen\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--steps 2,last | --steps 2,last: a step is a whole number from 0 up or 'end', as in 20,150,end, and not 'last'",
                "--steps=-1,2 | and not '-1'",
                "--steps 2,,3 | and not ''",
                "--steps 3,2 | the steps must rise, but 2 comes after 3",
                "--steps end,2 | the steps must rise, but 2 comes after end",
                "--steps 2,9000 | there is no step 9000, since the run has",
                "--steps 2,3 --step 1 | --step or --steps, not both",
                "--steps 1,2,3,4,5,6,7 --view search,why | at most 12 panels, and these are 14",
                "--view search,surfase | there is no view 'surfase'; did you mean surface?",
                "--view why,why | why is given twice",
                "--frame 0,1 | --frame needs a lower and an upper end for each of x, y"
            })
    void aBadChoiceIsRefusedAndNothingIsWritten(String options, String message) {
        Path file = folder.resolve("a.svg");
        Outcome outcome = plot(BOWL, "-", file, options);
        assertThat(outcome.err()).contains(message);
        assertThat(outcome.status()).isEqualTo(Cli.BAD_INPUT);
        assertThat(file).doesNotExist();
    }

    @Test
    void aFigureIsDrawnAgainFromItself() {
        Path first = folder.resolve("first.png");
        Path again = folder.resolve("again.png");
        Outcome outcome = plot(
                BOWL,
                "-",
                first,
                "--size 500 --method exclusion --set tolerance=0.1 --steps 5,end --view search,surface"
                        + " --angles 20.5,31.25 --window=-1,1.23456789,-1,1");
        assertThat(outcome.out()).containsPattern("\\(steps 5, (\\d+) of \\1\\)");
        plot("", first.toString(), again, "--size 500");
        assertThat(again).hasSameBinaryContentAs(first);
    }

    @Test
    void theHeightOfPanelsFollowsUnlessOneIsGiven() throws IOException {
        Path file = folder.resolve("a.svg");
        plot(BOWL, "-", file, "--steps 0,1,end");
        assertThat(Files.readString(file)).containsPattern("<svg[^>]* height=\"[6-9]\\d\\d\"");
        plot(BOWL, "-", file, "--steps 0,1,end --size 1600x1200");
        assertThat(Files.readString(file)).containsPattern("<svg[^>]* height=\"1200\"");
    }

    @Test
    void theCaptionIsPlainUnlessLatexIsWanted() {
        String options = "--steps 1,end --size 8.5cm --caption";
        assertThat(plot(BOWL, "-", folder.resolve("a.svg"), options).out())
                .contains("(a) The search after step 1 of", "(b) The search at the end")
                .doesNotContain("\\caption");
        assertThat(plot(BOWL, "-", folder.resolve("a.tex"), options).out()).contains("\\caption{");
    }

    @Test
    void latexStandsAloneOrNamesItsParts() {
        String problem = Outcome.of(BOWL, "solve", "-", "--latex", "problem").out();
        String result = Outcome.of(BOWL, "solve", "--latex=result", "-").out();
        assertThat(problem).contains("minimize");
        assertThat(result).contains("Proved").doesNotContain("minimize}", "tabular");
        assertThat(Outcome.of(BOWL, "solve", "--latex", "-").out()).contains(problem, "Proved", "tabular");
        assertThat(Outcome.of(BOWL, "solve", "-", "--latex=tabel").status()).isEqualTo(Cli.BAD_INPUT);
    }

    private static Outcome plot(String input, String source, Path file, String options) {
        return Outcome.of(
                input,
                Stream.concat(Stream.of("plot", source, "-o", file.toString()), Stream.of(options.split(" ")))
                        .toArray(String[]::new));
    }
}
