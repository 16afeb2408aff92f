package talweg.interval;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static talweg.interval.Rounding.DOWN;
import static talweg.interval.Rounding.UP;

/**
 * A mutable interval, so that inner loops allocate nothing. {@link Interval} is its immutable twin.
 *
 * <p>Operations follow the set-based model of IEEE 1788: a result holds the value at every point where the operation is
 * defined, and is empty if there is none. A result is {@linkplain #isPartial() partial} if it, or anything that it was
 * computed from, may be undefined at some point. The target of an operation may be one of its operands.
 */
public final class Register {
    double lo;
    double hi;
    boolean partial;

    public Register() {}

    public Register(Interval value) {
        set(value);
    }

    public double lo() {
        return lo;
    }

    public double hi() {
        return hi;
    }

    public boolean isEmpty() {
        return lo > hi;
    }

    public boolean isPartial() {
        return partial;
    }

    public boolean contains(double x) {
        return lo <= x && x <= hi;
    }

    /** The largest absolute value. */
    public double magnitude() {
        return Math.max(-lo, hi);
    }

    /** The least absolute value. */
    public double mignitude() {
        return lo > 0 ? lo : hi < 0 ? -hi : 0;
    }

    public Interval toInterval() {
        return isEmpty() ? Interval.EMPTY : new Interval(lo, hi);
    }

    public void set(Interval value) {
        set(value.lo(), value.hi(), value.isEmpty());
    }

    public void set(double lo, double hi) {
        set(lo, hi, false);
    }

    public void set(double lo, double hi, boolean partial) {
        this.lo = lo;
        this.hi = hi;
        this.partial = partial;
    }

    public void set(Register other) {
        set(other.lo, other.hi, other.partial);
    }

    /** Keeps the part within [from, to], and returns this register. */
    public Register narrow(double from, double to) {
        lo = from > lo ? from : lo;
        hi = to < hi ? to : hi;
        if (lo > hi || lo == POSITIVE_INFINITY || hi == NEGATIVE_INFINITY) {
            setEmpty();
        }
        return this;
    }

    public void setEmpty() {
        set(POSITIVE_INFINITY, NEGATIVE_INFINITY, true);
    }

    /** The whole line, around a point where the value is undefined. */
    public void setPole() {
        set(NEGATIVE_INFINITY, POSITIVE_INFINITY, true);
    }

    public void setNegation(Register a) {
        set(-a.hi, -a.lo, a.partial);
    }

    public void setAbs(Register a) {
        if (hasOperands(a, a)) {
            set(a.mignitude(), a.magnitude(), a.partial);
        }
    }

    public void setSum(Register a, Register b) {
        if (hasOperands(a, b)) {
            set(DOWN.add(a.lo, b.lo), UP.add(a.hi, b.hi), a.partial || b.partial);
        }
    }

    public void setDifference(Register a, Register b) {
        if (hasOperands(a, b)) {
            set(DOWN.subtract(a.lo, b.hi), UP.subtract(a.hi, b.lo), a.partial || b.partial);
        }
    }

    public void setMin(Register a, Register b) {
        if (hasOperands(a, b)) {
            set(Math.min(a.lo, b.lo), Math.min(a.hi, b.hi), a.partial || b.partial);
        }
    }

    public void setMax(Register a, Register b) {
        if (hasOperands(a, b)) {
            set(Math.max(a.lo, b.lo), Math.max(a.hi, b.hi), a.partial || b.partial);
        }
    }

    public void setProduct(Register a, Register b) {
        if (!hasOperands(a, b)) {
            return;
        }
        if (a.lo >= 0 || a.hi <= 0) {
            setProductOfSigned(a, b);
        } else if (b.lo >= 0 || b.hi <= 0) {
            setProductOfSigned(b, a);
        } else {
            set(
                    Math.min(DOWN.multiply(a.lo, b.hi), DOWN.multiply(a.hi, b.lo)),
                    Math.max(UP.multiply(a.lo, b.lo), UP.multiply(a.hi, b.hi)),
                    a.partial || b.partial);
        }
    }

    /** With one factor of known sign, two products are enough. */
    private void setProductOfSigned(Register signed, Register other) {
        double toLeast = signed.lo >= 0 ? other.lo : other.hi;
        double toGreatest = signed.lo >= 0 ? other.hi : other.lo;
        set(
                DOWN.multiply(toLeast >= 0 ? signed.lo : signed.hi, toLeast),
                UP.multiply(toGreatest >= 0 ? signed.hi : signed.lo, toGreatest),
                signed.partial || other.partial);
    }

    public void setQuotient(Register a, Register b) {
        if (!hasOperands(a, b)) {
            return;
        }
        if (b.contains(0)) {
            setQuotientThroughZero(a, b);
            return;
        }
        double toLeast = b.lo > 0 ? a.lo : a.hi;
        double toGreatest = b.lo > 0 ? a.hi : a.lo;
        set(
                DOWN.divide(toLeast, toLeast >= 0 ? b.hi : b.lo),
                UP.divide(toGreatest, toGreatest >= 0 ? b.lo : b.hi),
                a.partial || b.partial);
    }

    private void setQuotientThroughZero(Register a, Register b) {
        if (b.lo == 0 && b.hi == 0) {
            setEmpty();
        } else if (a.lo == 0 && a.hi == 0) {
            set(0, 0, true);
        } else if ((b.lo < 0 && b.hi > 0) || (a.lo < 0 && a.hi > 0)) {
            setPole();
        } else {
            double least = DOWN.divide(a.mignitude(), b.magnitude());
            if ((a.lo >= 0) == (b.lo >= 0)) {
                set(least, POSITIVE_INFINITY, true);
            } else {
                set(NEGATIVE_INFINITY, -least, true);
            }
        }
    }

    /** Empties this register if either operand is empty. */
    boolean hasOperands(Register a, Register b) {
        if (a.isEmpty() || b.isEmpty()) {
            setEmpty();
            return false;
        }
        return true;
    }

    @Override
    public String toString() {
        return toInterval() + (partial ? " (partial)" : "");
    }
}
