package talweg.search;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import talweg.formula.Decimals;
import talweg.formula.Typesetter;

/** A reason and the numbers behind one use of it. It is put into words only when someone asks. */
public final class Explanation {
    private static final Pattern PLACE = Pattern.compile("\\{([0-9])([↓↑]?)}");
    private static final Pattern PLACE_IN_RULE = Pattern.compile("#([0-9])([↓↑]?)");

    private final Reason reason;
    final double[] numbers;

    Explanation(Reason reason, double[] numbers) {
        this.reason = reason;
        this.numbers = numbers;
    }

    public Reason reason() {
        return reason;
    }

    public String sentence() {
        return PLACE.matcher(reason.sentence()).replaceAll(place -> number(place, 6));
    }

    /** The rule in LaTeX, with this step's numbers; empty if there is none. */
    public String rule() {
        return PLACE_IN_RULE
                .matcher(reason.rule())
                .replaceAll(place -> Matcher.quoteReplacement("{" + Typesetter.decimal(number(place, 5)) + "}"));
    }

    private String number(MatchResult place, int digits) {
        RoundingMode mode = place.group(2).isEmpty()
                ? RoundingMode.HALF_EVEN
                : place.group(2).equals("↓") ? RoundingMode.FLOOR : RoundingMode.CEILING;
        return Decimals.write(numbers[Integer.parseInt(place.group(1))], digits, mode);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Explanation that && reason.equals(that.reason) && Arrays.equals(numbers, that.numbers);
    }

    @Override
    public int hashCode() {
        return 31 * reason.hashCode() + Arrays.hashCode(numbers);
    }

    @Override
    public String toString() {
        return sentence();
    }
}
