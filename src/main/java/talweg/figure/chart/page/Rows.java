package talweg.figure.chart.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Breaks a list into rows, as words are broken into lines. */
public final class Rows {
    private Rows() {}

    /** Each row takes as many items as fit with a gap between them, and at least one. */
    public static <T> List<List<T>> filled(List<T> items, ToDoubleFunction<T> widthOf, double gap, double width) {
        List<List<T>> rows = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (T item : items) {
            if (used + widthOf.applyAsDouble(item) > width) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(item);
            used += widthOf.applyAsDouble(item) + gap;
        }
        return rows;
    }
}
