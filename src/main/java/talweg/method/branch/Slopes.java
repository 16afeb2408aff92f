package talweg.method.branch;

import talweg.formula.IntervalEvaluator;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.interval.Register;

/** The enclosures of all functions and their gradients around one box, which several pruners read. */
final class Slopes {
    private static final Register UNKNOWN = new Register(Interval.ENTIRE);

    private final Model model;
    private final IntervalEvaluator evaluator;

    Slopes(Model model) {
        this.model = model;
        evaluator = model.slopes.copy();
    }

    /** They hold on a neighbourhood of the box, so a test may reason about a step out of it. */
    void evaluate(Box box) {
        evaluator.enclose(model.problem.neighbourhood(box));
    }

    Register value(int k) {
        return evaluator.output(k);
    }

    /** The whole line unless function k and this derivative of it are certainly defined. */
    Register slope(int k, int i) {
        Register slope = evaluator.output(model.slope(k, i));
        return slope.isPartial() || value(k).isPartial() ? UNKNOWN : slope;
    }

    /** Whether constraint k may fail or be tight. */
    boolean mayBind(int k) {
        return model.isEquality(k) || value(k).isPartial() || value(k).lo() < 0;
    }

    /** Whether function k has bounded slopes along all sides of the box that have a width. */
    boolean isLipschitz(int k, Box box) {
        for (int i = 0; i < model.n; i++) {
            if (box.width(i) > 0 && slope(k, i).magnitude() == Double.POSITIVE_INFINITY) {
                return false;
            }
        }
        return !value(k).isPartial();
    }
}
