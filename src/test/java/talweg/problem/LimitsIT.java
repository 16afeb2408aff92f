package talweg.problem;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import talweg.Problems;
import talweg.formula.InputException;

/**
 * Each input is past a limit, and must be refused before it fills the memory. This runs in a process of its own, since
 * TestFX and Monocle keep their last windows, which can take half of the heap.
 */
class LimitsIT {
    static Stream<Arguments> problems() {
        String doubling = IntStream.range(0, 80)
                .mapToObj(i -> "let f" + (i + 1) + "(u) = f" + i + "(u) + f" + i + "(u + 1)\n")
                .collect(Collectors.joining());
        return Stream.of(
                refused("500000 numbers, names", () -> "x+".repeat(8_000_000) + "x"),
                refused("500000 numbers, names", () -> "let a = 1\n".repeat(1_500_000)),
                refused("500000 numbers, names", () -> "xy\\cdot ".repeat(2_000_000)),
                refused("500000 numbers and operations", () -> "let f0(u) = u\n" + doubling + "f80(x)"),
                refused("nested more than 100", () -> "\\frac{".repeat(100_000)),
                refused("nested more than 100", () -> "\\sin ".repeat(100_000)),
                refused("500000 numbers, names", () -> "lambda x: " + "x+".repeat(8_000_000) + "x"),
                refused("500000 numbers, names", () -> "f = @(x) " + "x+".repeat(8_000_000) + "x"),
                refused("500000 numbers, names", () -> "Sin[x] " + "x ".repeat(8_000_000)),
                refused("nested more than 100", () -> "lambda x: " + "(".repeat(100_000)),
                refused("nested more than 100", () -> "f = @(x) " + "[-".repeat(100_000)),
                refused("nested more than 100", () -> "Sin[x]" + "^x".repeat(100_000)),
                refused("nested more than 100", () -> "\\min " + "{".repeat(100_000) + "}".repeat(100_000)),
                refused("cannot call itself", () -> "def f(x):\n    return f(x)\n"),
                refused("500000 numbers and operations", () -> "lambda x: sum(x for i in range(10**9))"),
                refused(
                        "500000 numbers and operations",
                        () -> "g = lambda u: u*u\nf = lambda x: " + "g(".repeat(60) + "x" + ")".repeat(60)),
                refused("500000 numbers and operations", () -> "x1\nx_i >= 0 for i = 1..1e12"),
                refused("1000 variables", () -> "f = @(x) sum(x);\nfminsearch(f, zeros(1, 2000))"),
                refused("100 letters", () -> "a".repeat(16_000_000)),
                refused("5000 equations and constraints", () -> "x\n" + "x <= 2\n".repeat(5_001)),
                refused("1000 variables", () -> "x\ny1..y999999999 in [0, 1]"),
                refused("table is too large", () -> ProblemText.minimizing("1,2\n".repeat(4_000_000))),
                refused(
                        "500000 numbers, names",
                        () -> Minibex.read("Variables x in [0, 1]; Minimize " + "x+".repeat(8_000_000))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("problems")
    void theRefusalNamesTheLimit(String limit, Supplier<String> text) {
        assertThatThrownBy(() -> Problem.parse(text.get() + "\nx in [0, 1]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(limit);
    }

    @Test
    void aMessageDoesNotQuoteAWholeFile() {
        assertThatThrownBy(() -> Problems.job("x; x in [0, 1]; set tolerance = " + "?".repeat(1_000_000)))
                .message()
                .startsWith("tolerance: expected")
                .hasSizeLessThan(600);
    }

    private static Arguments refused(String limit, Supplier<String> text) {
        return Arguments.of(limit, text);
    }
}
