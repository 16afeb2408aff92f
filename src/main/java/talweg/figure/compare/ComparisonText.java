package talweg.figure.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import talweg.figure.Comparison;

/** A comparison's table in aligned columns, followed by its entries' notes. */
public final class ComparisonText {
    private ComparisonText() {}

    public static String of(Comparison comparison) {
        List<List<String>> rows = new ArrayList<>(List.of(ResultColumn.headings()));
        rows.addAll(ResultColumn.rows(comparison));
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            lines.add(IntStream.range(0, row.size())
                    .mapToObj(column -> padded(row.get(column), column, rows))
                    .collect(Collectors.joining("  ")));
        }
        for (Comparison.Entrant entrant : comparison.entrants()) {
            entrant.result().answer().notes().forEach(note -> lines.add("note  " + entrant.name() + ": " + note));
        }
        return String.join(System.lineSeparator(), lines);
    }

    private static String padded(String cell, int column, List<List<String>> rows) {
        int width =
                rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
        String gap = " ".repeat(width - cell.length());
        return List.of(ResultColumn.values()).get(column).isNumeric() ? gap + cell : cell + gap;
    }
}
