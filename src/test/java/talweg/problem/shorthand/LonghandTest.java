package talweg.problem.shorthand;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import talweg.problem.statement.Script;

class LonghandTest {
    private static final List<String> NAMES =
            List.of("x", "y", "xy", "x1", "x2", "x1x2", "x_i", "e", "e1", "pi", "x[1]");
    private static final List<String> LINES = List.of(
            "# in [0, 1]",
            "#, # in [0, 1]",
            "# in [0, 1] integer",
            "x1..x2 in [0, 1]",
            "subject to # + # <= 1",
            "# >= 0",
            "0 <= # <= 1",
            "# = 2",
            "# + # = 2",
            "let # = 2");

    @Test
    void whatPassesForLonghandIsChangedByNoStep() {
        var random = new SplittableRandom(1);
        List<Script> longhand = Stream.generate(() -> text(random))
                .limit(20_000)
                .filter(text -> !text.contains("let x[1]"))
                .map(Script::of)
                .filter(script -> Longhand.is(script.statements()))
                .toList();

        assertThat(longhand)
                .hasSizeGreaterThan(200)
                .allSatisfy(
                        script -> assertThat(Shorthand.afterEveryStep(script)).isEqualTo(script));
    }

    private static String text(SplittableRandom random) {
        String text = random.ints(random.nextInt(1, 4), 0, LINES.size())
                .mapToObj(LINES::get)
                .collect(Collectors.joining("\n", "minimize 2*#\n", ""));
        while (text.contains("#")) {
            text = text.replaceFirst("#", NAMES.get(random.nextInt(NAMES.size())));
        }
        return text;
    }
}
