package talweg.method.minorant;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import talweg.Problems;
import talweg.formula.PointEvaluator;
import talweg.problem.Table;

/** The time to build the minorant of square tables: the median of five, after one run to warm up. */
public final class HullBenchmark {
    private static final List<String> FUNCTIONS = List.of(
            "exp(x^2 + y^2)",
            "3 + x^2 + y^2 + sin(9x) cos(9y)",
            "exp(x + 2y)",
            "exp(2|x - y| + |x + y|/2)",
            "exp(x^2)",
            "exp((x + y)^2)",
            "2 + sin(1e9 x y + 1e7 x)");

    private HullBenchmark() {}

    public static void main(String[] arguments) {
        for (String text : FUNCTIONS) {
            var function = new PointEvaluator(
                    Problems.parse(text + "; x, y in [-1, 1]").objective());
            System.out.printf(Locale.ROOT, "%-34s", text);
            for (int size : new int[] {150, 300, 600}) {
                double[] lines = IntStream.range(0, size)
                        .mapToDouble(k -> -1 + 2.0 * k / (size - 1))
                        .toArray();
                var table = new Table(lines, lines, (i, j) -> function.value(new double[] {lines[i], lines[j]}));
                double[] seconds = IntStream.range(0, 6)
                        .mapToDouble(run -> secondsFor(table))
                        .toArray();
                Arrays.sort(seconds, 1, 6);
                System.out.printf(Locale.ROOT, "  %d x %d: %.3f s", size, size, seconds[3]);
            }
            System.out.println();
        }
    }

    private static double secondsFor(Table table) {
        long start = System.nanoTime();
        if (new NewtonMinorant(table, () -> true).vertices().size() < 4) {
            throw new AssertionError("The corners are always vertices");
        }
        return (double) (System.nanoTime() - start) / 1e9;
    }
}
