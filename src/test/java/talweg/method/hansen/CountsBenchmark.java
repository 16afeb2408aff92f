package talweg.method.hansen;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import talweg.Problems;
import talweg.search.Result;

/** The table of evaluations in docs/methods/hansen-mi.md, and the longest time that any of its runs took. */
public final class CountsBenchmark {
    private static double longest;

    private CountsBenchmark() {}

    public static void main(String[] arguments) {
        rows().forEach(System.out::println);
        System.out.printf(Locale.ROOT, "The longest run took %.2f s.%n", longest);
    }

    static List<String> rows() {
        List<String> rows = new ArrayList<>();
        for (String number : List.of("12.1", "12.2")) {
            rows.add(row(number, "mohd-" + number, "set interior = false"));
            rows.add(row(number + ", interior", "mohd-" + number, "set interior = true"));
        }
        for (int n = 2; n <= 5; n++) {
            rows.add(row("12.3, n = " + n, "mohd-12.3", "let n = " + n));
        }
        return rows;
    }

    private static String row(String title, String example, String line) {
        var row = new StringBuilder("| " + title + " |");
        for (String method : List.of("hansen", "mi")) {
            Result result = Problems.job(Problems.example(example, line, "method " + method))
                    .solve();
            longest = Math.max(longest, result.seconds());
            ((Map<?, ?>) result.answer().details().get("evaluations"))
                    .values()
                    .forEach(count -> row.append(' ').append(count).append(" |"));
        }
        return row.toString();
    }
}
