package talweg.search.answer;

import java.math.RoundingMode;
import java.util.regex.Pattern;
import talweg.formula.Decimals;
import talweg.search.Step;

/** The cells of a method's table as people read them. A bound is rounded outward, so that it still holds. */
public final class TableCells {
    private static final int DIGITS = 6;

    // The headings of bounds. m and M are the names that Kálovics and Erdélyi give them.
    private static final Pattern LOWER = Pattern.compile("Lower\\b.*|m");
    private static final Pattern UPPER = Pattern.compile("Upper\\b.*|.* at most|M");

    private TableCells() {}

    public static String text(String heading, Object cell) {
        if (!(cell instanceof Double number) || Double.isNaN(number)) {
            return Step.Table.text(cell);
        }
        if (Math.abs(number) >= Double.MAX_VALUE) {
            return number > 0 ? "inf" : "-inf";
        }
        RoundingMode mode = LOWER.matcher(heading).matches()
                ? RoundingMode.FLOOR
                : UPPER.matcher(heading).matches() ? RoundingMode.CEILING : RoundingMode.HALF_EVEN;
        return Decimals.write(number, DIGITS, mode);
    }
}
