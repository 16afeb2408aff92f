package talweg.formula;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import talweg.formula.Elementary.Symmetry;
import talweg.formula.Tape.Instruction;
import talweg.interval.Register;

/**
 * The reduction rules of zone functions: from the interval allowed for an operation, intervals for its operands around
 * their values at the centre. They compute in plain doubles and only propose; {@link ZoneFunction} checks each proposal.
 */
final class ZoneRules {
    /** An operand: its value at the centre, and an interval that starts as its range over the box and is narrowed. */
    static final class Operand {
        double value;
        double lo;
        double hi;
        boolean constant;

        void set(double value, double lo, double hi, boolean constant) {
            this.value = value < lo ? lo : value > hi ? hi : value;
            this.lo = lo;
            this.hi = hi;
            this.constant = constant;
        }

        /** Never past the value, and a constant not at all. NaN changes nothing. */
        void narrow(double from, double to) {
            if (!constant) {
                lo = from > lo ? Math.min(from, value) : lo;
                hi = to < hi ? Math.max(to, value) : hi;
            }
        }

        void negate() {
            set(-value, -hi, -lo, constant);
        }
    }

    final Operand a = new Operand();
    final Operand b = new Operand();
    private final Operand inner = new Operand();
    private final Register inverse = new Register();

    /** Narrows {@link #a} and {@link #b}, so that the instruction should give values in [lo, hi]. */
    void propose(Instruction instruction, double lo, double hi) {
        switch (instruction.op()) {
            case CONSTANT, VARIABLE -> {}
            case ADD -> sum(lo, hi);
            case SUBTRACT -> {
                b.negate();
                sum(lo, hi);
                b.negate();
            }
            case NEGATE -> a.narrow(-hi, -lo);
            case MULTIPLY -> product(a, b, lo, hi);
            case DIVIDE -> quotient(lo, hi);
            case INTEGER_POWER -> integerPower(instruction.integer(), lo, hi);
            case POWER -> power(lo, hi);
            case MAX -> {
                a.narrow(a.value >= b.value ? lo : NEGATIVE_INFINITY, hi);
                b.narrow(a.value >= b.value ? NEGATIVE_INFINITY : lo, hi);
            }
            case MIN -> {
                a.narrow(lo, a.value <= b.value ? hi : POSITIVE_INFINITY);
                b.narrow(lo, a.value <= b.value ? POSITIVE_INFINITY : hi);
            }
            case FUNCTION -> function(instruction.elementary(), lo, hi);
        }
    }

    /** Each term gets half of the slack; what one cannot use goes to the other. */
    private void sum(double lo, double hi) {
        double below = a.value + b.value - lo;
        double above = hi - a.value - b.value;
        double belowForA = share(below, a.value - a.lo, b.value - b.lo);
        double aboveForA = share(above, a.hi - a.value, b.hi - b.value);
        // An end that is not meant to move must not be moved by rounding, or it would leave a sliver.
        a.narrow(
                belowForA < a.value - a.lo ? a.value - belowForA : a.lo,
                aboveForA < a.hi - a.value ? a.value + aboveForA : a.hi);
        b.narrow(lo - a.lo, hi - a.hi);
    }

    private static double share(double slack, double usable, double usableByOther) {
        return slack == POSITIVE_INFINITY ? usable : Math.min(usable, Math.max(slack / 2, slack - usableByOther));
    }

    /** A rectangle whose corners all fit: x takes half of the slack, y all that then fits, and x what y has left. */
    private static void product(Operand x, Operand y, double lo, double hi) {
        double rangeLo = x.lo;
        double rangeHi = x.hi;
        if (!x.constant && !y.constant) {
            double value = x.value * y.value;
            keepProductWithin(x, y.value, (lo + value) / 2, (hi + value) / 2);
        }
        keepProductWithin(y, x.lo, lo, hi);
        keepProductWithin(y, x.hi, lo, hi);
        x.lo = rangeLo;
        x.hi = rangeHi;
        keepProductWithin(x, y.lo, lo, hi);
        keepProductWithin(x, y.hi, lo, hi);
    }

    private static void keepProductWithin(Operand x, double factor, double lo, double hi) {
        // A range that fits but for rounding is left alone, or it would lose a sliver.
        if (factor != 0 && !(fits(x.lo * factor, lo, hi) && fits(x.hi * factor, lo, hi))) {
            x.narrow((factor > 0 ? lo : hi) / factor, (factor > 0 ? hi : lo) / factor);
        }
    }

    private static boolean fits(double value, double lo, double hi) {
        double margin = 0x1p-51 * Math.abs(value);
        return (lo == NEGATIVE_INFINITY || value + margin >= lo) && (hi == POSITIVE_INFINITY || value - margin <= hi);
    }

    /** a/b is a times 1/b, with b kept on its side of zero. */
    private void quotient(double lo, double hi) {
        setToReciprocal(inner, b);
        double rangeLo = inner.lo;
        double rangeHi = inner.hi;
        product(a, inner, lo, hi);
        b.narrow(inner.hi < rangeHi ? 1 / inner.hi : b.lo, inner.lo > rangeLo ? 1 / inner.lo : b.hi);
    }

    private static void setToReciprocal(Operand reciprocal, Operand x) {
        double nearZero = x.value * 0x1p-40;
        if (x.lo <= 0 && x.hi >= 0) {
            x.narrow(x.value > 0 ? nearZero : x.lo, x.value > 0 ? x.hi : nearZero);
        }
        reciprocal.set(1 / x.value, 1 / x.hi, 1 / x.lo, x.constant);
    }

    private void integerPower(long n, double lo, double hi) {
        if (n < 0) {
            setToReciprocal(inner, a);
            double rangeLo = inner.lo;
            double rangeHi = inner.hi;
            positivePower(inner, -n, lo, hi);
            a.narrow(inner.hi < rangeHi ? 1 / inner.hi : a.lo, inner.lo > rangeLo ? 1 / inner.lo : a.hi);
        } else if (n > 0) {
            positivePower(a, n, lo, hi);
        }
    }

    private static void positivePower(Operand x, long n, double lo, double hi) {
        if (n % 2 == 0) {
            evenPiece(x, 0, lo > 0 ? root(lo, n) : 0, root(hi, n));
        } else {
            x.narrow(Math.copySign(root(Math.abs(lo), n), lo), Math.copySign(root(Math.abs(hi), n), hi));
        }
    }

    private static double root(double x, long n) {
        return n == 2 ? Math.sqrt(x) : Math.pow(x, 1.0 / (double) n);
    }

    /** aᵇ is exp(b ln a). */
    private void power(double lo, double hi) {
        a.narrow(b.lo > 0 ? 0 : a.value * 0x1p-40, POSITIVE_INFINITY);
        inner.set(Math.log(a.value), Math.log(a.lo), Math.log(a.hi), a.constant);
        double rangeLo = inner.lo;
        double rangeHi = inner.hi;
        product(b, inner, lo > 0 ? Math.log(lo) : NEGATIVE_INFINITY, Math.log(hi));
        a.narrow(inner.lo > rangeLo ? Math.exp(inner.lo) : a.lo, inner.hi < rangeHi ? Math.exp(inner.hi) : a.hi);
    }

    /** The piece of the inverse image that holds the argument's value at the centre. */
    private void function(Elementary function, double lo, double hi) {
        inverse.set(lo, hi);
        function.invert(inverse);
        Symmetry symmetry = function.symmetry();
        double shift = symmetry == Symmetry.SINE || symmetry == Symmetry.COTANGENT ? Math.PI / 2 : 0;
        switch (symmetry) {
            case NONE, STEPPED -> a.narrow(inverse.lo(), inverse.hi());
            case EVEN -> evenPiece(a, 0, inverse.lo(), inverse.hi());
            case TANGENT, COTANGENT -> {
                double middle = nearest(shift, Math.PI);
                a.narrow(middle + inverse.lo(), middle + inverse.hi());
            }
            case SINE, COSINE -> {
                if (lo > -1) {
                    evenPiece(a, nearest(shift, 2 * Math.PI), hi < 1 ? inverse.lo() : 0, inverse.hi());
                } else if (hi < 1) {
                    evenPiece(a, nearest(shift + Math.PI, 2 * Math.PI), 0, Math.PI - inverse.lo());
                }
            }
        }
    }

    private double nearest(double start, double period) {
        return start + period * Math.rint((a.value - start) / period);
    }

    /** The points between {@code near} and {@code far} from the middle: on x's side, unless both sides join. */
    private static void evenPiece(Operand x, double middle, double near, double far) {
        x.narrow(
                near > 0 && x.value > middle ? middle + near : middle - far,
                near > 0 && x.value <= middle ? middle - near : middle + far);
    }
}
