package talweg.search.answer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import talweg.formula.Decimals;
import talweg.interval.Interval;

/** Writes a number that is known only by its bounds, with no digit that they leave open. */
public final class Digits {
    /** More digits than these are left to the enclosure, unless they stand before the sixth decimal. */
    private static final int USUAL_DIGITS = 7;

    private static final int USUAL_DECIMALS = 6;
    private static final int MOST_DIGITS = 15;

    private Digits() {}

    /** The decimal to which every number of the interval rounds; empty if that is too coarse to say anything. */
    static Optional<BigDecimal> shared(Interval bounds) {
        return shared(bounds, USUAL_DIGITS);
    }

    private static Optional<BigDecimal> shared(Interval bounds, int digits) {
        if (bounds.isEmpty() || !bounds.isBounded()) {
            return Optional.empty();
        }
        if (bounds.magnitude() == 0) {
            return Optional.of(BigDecimal.ZERO);
        }
        int leading = -(int) Math.floor(Math.log10(bounds.magnitude()));
        int finest = Math.min(leading + MOST_DIGITS - 1, Math.max(leading + digits - 1, USUAL_DECIMALS));
        // Around 0 no digit leads, and the number is 0 if at least its first decimal is.
        int coarsest = bounds.contains(0) ? 1 : leading;
        // Ends that lie more than a unit of some decimal apart cannot round alike there.
        int promising = (int) Math.min(finest, Math.floor(0.01 - Math.log10(bounds.width())));
        var exactLo = new BigDecimal(bounds.lo());
        var exactHi = new BigDecimal(bounds.hi());
        for (int decimals = promising; decimals >= coarsest; decimals--) {
            BigDecimal lo = exactLo.setScale(decimals, RoundingMode.HALF_EVEN);
            if (bounds.width() == 0 || lo.compareTo(exactHi.setScale(decimals, RoundingMode.HALF_EVEN)) == 0) {
                // "2" for [2.42, 2.49] would be taken for the exact answer.
                boolean misleads = decimals == leading && (lo.compareTo(exactLo) < 0 || lo.compareTo(exactHi) > 0);
                return misleads ? Optional.empty() : Optional.of(lo.stripTrailingZeros());
            }
        }
        return Optional.empty();
    }

    /** "200", or "between 0.3 and 0.9". */
    public static String of(Interval bounds) {
        return shared(bounds)
                .map(Digits::text)
                .orElseGet(() -> "between " + Decimals.write(bounds.lo(), 3, RoundingMode.FLOOR) + " and "
                        + Decimals.write(bounds.hi(), 3, RoundingMode.CEILING));
    }

    /** The interval rounded outward, with the digits that its ends share written once: "200 + [-9.1e-7, 0]". */
    public static String compact(Interval bounds) {
        String plain = Decimals.outward(bounds);
        return shared(bounds, MOST_DIGITS)
                .filter(centre -> centre.signum() != 0)
                .map(centre -> {
                    String offsets = "[" + offset(bounds.lo(), centre, RoundingMode.FLOOR) + ", "
                            + offset(bounds.hi(), centre, RoundingMode.CEILING) + "]";
                    return text(centre) + " + " + offsets;
                })
                .filter(text -> text.length() < plain.length() && bounds.width() < 1e-3 * bounds.magnitude())
                .orElse(plain);
    }

    private static String offset(double end, BigDecimal centre, RoundingMode outward) {
        return text(new BigDecimal(end)
                .subtract(centre)
                .round(new MathContext(2, outward))
                .stripTrailingZeros());
    }

    static String text(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        return exponent >= -4 && exponent < MOST_DIGITS
                ? number.toPlainString()
                : number.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
