package talweg.formula;

import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.interval.Register;

/**
 * Encloses a formula over a box X with centre c by f(c) + f′(X)(X − c), cut down to its plain enclosure. The excess of
 * this form shrinks with the square of the box's width, that of the plain one only with the width.
 */
public final class MeanValueForm {
    private final IntervalEvaluator atCentre;

    /** The formula, and then its gradient. */
    private final IntervalEvaluator overBox;

    public MeanValueForm(Expr formula, int dimension) {
        atCentre = new IntervalEvaluator(formula);
        overBox = new IntervalEvaluator(Derivatives.upToOrder(1, formula, dimension));
    }

    public Interval enclose(Box box) {
        Interval plain = overBox.enclose(box).toInterval();
        if (isPartial()) {
            return plain;
        }
        Interval form = atCentre.enclose(box.centre()).toInterval();
        for (int i = 0; i < box.dimension(); i++) {
            form = form.plus(slope(i).times(box.side(i).minus(Interval.of(box.mid(i)))));
        }
        return form.isEmpty() ? plain : plain.intersect(form);
    }

    /** Whether the formula may be undefined somewhere in the last box. */
    public boolean isPartial() {
        return overBox.output(0).isPartial();
    }

    /** Holds the partial derivative over the last box; the whole line where that may be undefined. */
    public Interval slope(int variable) {
        Register slope = overBox.output(1 + variable);
        return slope.isPartial() ? Interval.ENTIRE : slope.toInterval();
    }
}
