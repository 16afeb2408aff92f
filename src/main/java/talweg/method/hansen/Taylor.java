package talweg.method.hansen;

import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.interval.IntervalMatrix;

/** f and f′ at the centre of a box, and f″ throughout it. */
record Taylor(Box box, Interval value, Box gradient, IntervalMatrix hessian) {
    /** A side of a part of the box, measured from the centre. */
    Interval offset(Box part, int i) {
        return part.side(i).minus(Interval.of(box.mid(i)));
    }
}
