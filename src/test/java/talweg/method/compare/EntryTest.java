package talweg.method.compare;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import talweg.method.Methods;
import talweg.problem.Problem;
import talweg.search.Job;
import talweg.search.Settings;

class EntryTest {
    private static final Problem PROBLEM = Problem.parse("minimize x^2 + y^2\nx, y in [-3, 3]");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "coirs seed=2 | seed | 2",
                "coirs budget=99 seed=2 | budget | 99",
                "coirs, seed = 2; budget=99 | seed | 2",
                "coirs seed=2,budget=99 | budget | 99",
                "coirs start=1, -2 seed=3 | start | 1, -2",
                "branch without=monotonicity, second-order tolerance=1e-3 | without | monotonicity, second-order"
            })
    void aValueEndsWhereTheNextSettingStarts(String text, String setting, String value) {
        Entry entry = Entry.parse(text);
        Job job = entry.appliedTo(Methods.plan(PROBLEM, entry.method()));
        assertThat(job.settings().text(Settings.named(entry.method(), setting).orElseThrow()))
                .isEqualTo(value);
        assertThat(Entry.parse(entry.text())).isEqualTo(entry);
    }
}
