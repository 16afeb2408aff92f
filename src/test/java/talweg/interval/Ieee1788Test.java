package talweg.interval;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The undecorated vectors of ITF1788, by Marco Nehmeier and Oliver Heimlich. Skipped where they are absent. */
class Ieee1788Test {
    private static final Path VECTORS = Path.of("../shared/ieee1788/libieeep1788_elem.itl");
    private static final Pattern INTERVAL = Pattern.compile("\\[([^]]*)]");

    private interface Action {
        void apply(Register out, List<Register> operands, String line);
    }

    /** {@code ulps} is how far each end may lie outside the tightest result. */
    private record Operation(int ulps, Action action) {}

    private static final Map<String, Operation> OPERATIONS = Map.ofEntries(
            entry("neg", unary(0, Register::setNegation)),
            entry("abs", unary(0, Register::setAbs)),
            entry("add", new Operation(0, (out, x, line) -> out.setSum(x.get(0), x.get(1)))),
            entry("sub", new Operation(0, (out, x, line) -> out.setDifference(x.get(0), x.get(1)))),
            entry("mul", new Operation(0, (out, x, line) -> out.setProduct(x.get(0), x.get(1)))),
            entry("div", new Operation(0, (out, x, line) -> out.setQuotient(x.get(0), x.get(1)))),
            entry("min", new Operation(0, (out, x, line) -> out.setMin(x.get(0), x.get(1)))),
            entry("max", new Operation(0, (out, x, line) -> out.setMax(x.get(0), x.get(1)))),
            entry("recip", unary(0, (out, x) -> out.setQuotient(new Register(Interval.of(1)), x))),
            entry("sqr", unary(0, (out, x) -> Powers.integer(out, x, 2))),
            entry("sqrt", unary(0, Monotone::sqrt)),
            entry(
                    "pown",
                    new Operation(
                            2,
                            (out, x, line) -> Powers.integer(
                                    out,
                                    x.get(0),
                                    Long.parseLong(line.substring(line.indexOf(']') + 1, line.indexOf('='))
                                            .strip())))),
            entry("pow", new Operation(2, (out, x, line) -> Powers.real(out, x.get(0), x.get(1)))),
            entry("exp2", unary(2, (out, x) -> Powers.real(out, new Register(Interval.of(2)), x))),
            entry("exp10", unary(2, (out, x) -> Powers.real(out, new Register(Interval.of(10)), x))),
            entry("exp", unary(2, Monotone::exp)),
            entry("log", unary(2, Monotone::ln)),
            entry("log2", unary(4, Monotone::log2)),
            entry("log10", unary(2, Monotone::log10)),
            entry("sin", unary(2, Periodic::sin)),
            entry("cos", unary(2, Periodic::cos)),
            entry("tan", unary(2, Periodic::tan)),
            entry("asin", unary(2, Monotone::asin)),
            entry("acos", unary(2, Monotone::acos)),
            entry("atan", unary(2, Monotone::atan)),
            entry("sinh", unary(4, Monotone::sinh)),
            entry("cosh", unary(4, Monotone::cosh)),
            entry("tanh", unary(4, Monotone::tanh)),
            entry("asinh", unary(4, Monotone::asinh)),
            entry("acosh", unary(4, Monotone::acosh)),
            entry("atanh", unary(4, Monotone::atanh)));

    static Stream<String> operations() {
        return OPERATIONS.keySet().stream().sorted();
    }

    @ParameterizedTest
    @MethodSource("operations")
    void enclosesTheTightestResultClosely(String name) throws IOException {
        assumeTrue(Files.exists(VECTORS));
        List<String> lines = Files.readAllLines(VECTORS).stream()
                .map(String::strip)
                .filter(line -> line.startsWith(name + " ") && !line.contains("]_") && !line.contains("nai"))
                .toList();
        assertThat(lines).isNotEmpty();
        Operation operation = OPERATIONS.get(name);
        for (String line : lines) {
            List<Interval> intervals = INTERVAL.matcher(line)
                    .results()
                    .map(found -> parse(found.group(1)))
                    .toList();
            Interval tightest = intervals.get(intervals.size() - 1);
            var out = new Register();
            operation.action().apply(out, intervals.stream().map(Register::new).toList(), line);
            Interval result = out.toInterval();
            assertThat(result.contains(tightest)).as("%s gave %s", line, result).isTrue();
            assertThat(widened(tightest, operation.ulps()).contains(result))
                    .as("%s gave %s", line, result)
                    .isTrue();
        }
    }

    private static Operation unary(int ulps, BiConsumer<Register, Register> function) {
        return new Operation(ulps, (out, x, line) -> function.accept(out, x.get(0)));
    }

    private static Interval widened(Interval interval, int ulps) {
        return interval.isEmpty() || ulps == 0
                ? interval
                : new Interval(
                        interval.lo() - ulps * Math.ulp(interval.lo()), interval.hi() + ulps * Math.ulp(interval.hi()));
    }

    private static Interval parse(String text) {
        if (!text.contains(",")) {
            return text.strip().equals("empty") ? Interval.EMPTY : Interval.ENTIRE;
        }
        String[] ends = text.replace("infinity", "Infinity").split(",", -1);
        return new Interval(Double.parseDouble(ends[0]), Double.parseDouble(ends[1]));
    }
}
