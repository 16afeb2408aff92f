package talweg.figure.why;

import java.math.BigDecimal;
import java.math.RoundingMode;
import talweg.figure.Medium;
import talweg.figure.chart.Axis;
import talweg.figure.chart.Ticks;
import talweg.formula.Decimals;
import talweg.formula.Typesetter;
import talweg.interval.Interval;

/**
 * The range of an axis. Where its ticks would share many digits, those are written once, in the label, as in x − 1.2345.
 *
 * @param origin what is subtracted from every number
 * @param shown the range after that
 */
record Scale(double origin, Interval shown) {
    private static final double NARROW = 1e-3;

    static Scale of(Interval range) {
        if (!range.isBounded() || !(range.width() > 0 && range.width() < NARROW * range.magnitude())) {
            return new Scale(0, Axis.showable(range));
        }
        int decimals = (int) -Math.ceil(Math.log10(range.width()));
        double origin = BigDecimal.valueOf(range.mid())
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
        return new Scale(origin, Axis.showable(new Interval(range.lo() - origin, range.hi() - origin)));
    }

    /** An axis for the quantity with this LaTeX. */
    Axis axis(String latex, Medium medium) {
        String digits = Decimals.exact(Math.abs(origin));
        String sign = origin < 0 ? " + " : " - ";
        // Where the formula does not fit, the shift matters more than the name.
        Axis axis = origin == 0
                ? Axis.typeset(latex, "", medium)
                : Axis.typeset(
                        latex + sign + Typesetter.decimal(digits), Ticks.typographic("…" + sign + digits), medium);
        axis.show(shown);
        return axis;
    }
}
