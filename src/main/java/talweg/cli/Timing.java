package talweg.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import talweg.search.Result;
import talweg.search.Stop;

/** How long a solve took the first time, and the median of the later times, in seconds. */
record Timing(Result result, double cold, double warm) {
    /** A solve that outlasts {@code seconds} or hits its time limit is not repeated. */
    static Timing of(Supplier<Result> solve, double seconds) {
        long start = System.nanoTime();
        Result first = solve.get();
        double cold = secondsSince(start);
        List<Double> later = new ArrayList<>();
        while (first.answer().stop() != Stop.TIME && secondsSince(start) < seconds) {
            long again = System.nanoTime();
            var unused = solve.get();
            later.add(secondsSince(again));
        }
        later.sort(null);
        return new Timing(
                first,
                cold,
                later.isEmpty() ? cold : (later.get((later.size() - 1) / 2) + later.get(later.size() / 2)) / 2);
    }

    private static double secondsSince(long nanos) {
        return (double) (System.nanoTime() - nanos) / 1e9;
    }
}
