package talweg.app.compare;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import talweg.Problems;
import talweg.app.ModelFixture;
import talweg.figure.Comparison;
import talweg.method.compare.Entry;
import talweg.search.Method;
import talweg.search.Trace;

class CompareModelTest extends ModelFixture {
    @Test
    void aComparisonRunsEachEntryWithItsOwnSettings() throws InterruptedException {
        type(Problems.example("camel"));
        compare.active.set(true);
        Method coirs = compare.applicable().stream()
                .filter(method -> method.id().equals("coirs"))
                .findFirst()
                .orElseThrow();
        compare.entries.add(new Entry(coirs, "seed=x"));
        assertThat(compare.message().get()).startsWith("Entry 3: seed: expected a whole number");
        compare.entries.set(2, new Entry(coirs, "seed=2; budget=150"));
        pulseUntil(() -> compare.comparison().get().isPresent());
        Comparison comparison = compare.comparison().get().orElseThrow();
        assertThat(comparison.entrants())
                .extracting(one -> one.result().job().method().id())
                .containsExactly("branch", "exclusion", "coirs");
        Trace third = comparison.entrants().get(2).trace();
        assertThat(third.evaluationsBy(third.size())).isEqualTo(150);
        assertThat(third.evaluationsBy(third.stepsWithin(40))).isEqualTo(40);
        assertThat(compare.cursor()).isEqualTo(comparison.length());
    }
}
