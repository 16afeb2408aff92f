package talweg.formula;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.OptionalLong;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import talweg.interval.Interval;

/**
 * An immutable formula over numbered variables. Nodes may be shared, so they compare by identity.
 *
 * <p>Arithmetic on rational constants is done at once and exactly. Nothing else is simplified if that would change
 * where the formula is defined: {@code 0/x} stays undefined at 0.
 */
public final class Expr {
    public static final Expr ZERO = of(0);
    public static final Expr ONE = of(1);
    public static final Expr PI = of(Constant.PI);
    static final Expr E = of(Constant.E);

    /** Integers up to here, and their neighbours, are doubles. */
    private static final double LARGEST_INTEGER = 0x1p52;

    private final Op op;
    private final @Nullable Expr left;
    private final @Nullable Expr right;
    private final @Nullable Elementary function;
    private final @Nullable Constant constant;

    /** The index of a variable, or an integer exponent. */
    private final long integer;

    private final boolean varies;

    /** Whether this is plain arithmetic on rational constants, folded or not. */
    private final boolean rational;

    /** For hash tables of nodes. Java's own identity hash is far slower the first time. */
    final int hash = ThreadLocalRandom.current().nextInt();

    /** See {@link Tape#of(Expr)}. Threads may race to set it, since tapes are immutable and alike. */
    @Nullable
    Tape tape;

    private Expr(
            Op op,
            @Nullable Expr left,
            @Nullable Expr right,
            @Nullable Elementary function,
            @Nullable Constant constant,
            long integer) {
        this.op = op;
        this.left = left;
        this.right = right;
        this.function = function;
        this.constant = constant;
        this.integer = integer;
        this.varies = op == Op.VARIABLE || (left != null && left.varies) || (right != null && right.varies);
        this.rational = left == null
                ? constant != null && constant.isRational()
                : op != Op.POWER && op != Op.FUNCTION && left.rational && (right == null || right.rational);
    }

    /** The exact value of a finite double. */
    public static Expr of(double value) {
        return of(Constant.of(value));
    }

    static Expr of(BigDecimal value) {
        return of(Constant.of(value));
    }

    private static Expr of(Constant constant) {
        return new Expr(Op.CONSTANT, null, null, null, constant, 0);
    }

    /** A short fraction that lies in a bounded interval but for rounding, from the continued fraction of its middle. */
    public static Expr simplestIn(Interval range) {
        double rest = range.mid();
        // The last two convergents.
        double[] above = {0, 1};
        double[] below = {1, 0};
        while (Double.isFinite(rest) && Math.abs(above[1]) < LARGEST_INTEGER && below[1] < LARGEST_INTEGER) {
            double whole = Math.floor(rest);
            above = new double[] {above[1], whole * above[1] + above[0]};
            below = new double[] {below[1], whole * below[1] + below[0]};
            for (double more : new double[] {0, 1}) {
                double numerator = above[1] + more * above[0];
                double denominator = below[1] + more * below[0];
                if (range.contains(numerator / denominator)) {
                    return of(numerator).dividedBy(of(denominator));
                }
            }
            rest = 1 / (rest - whole);
        }
        return of(range.mid());
    }

    public static Expr variable(int index) {
        return new Expr(Op.VARIABLE, null, null, null, null, index);
    }

    public Expr plus(Expr other) {
        return is(0) ? other : other.is(0) ? this : binary(Op.ADD, other);
    }

    public Expr minus(Expr other) {
        return is(0) ? other.negate() : other.is(0) ? this : binary(Op.SUBTRACT, other);
    }

    public Expr times(Expr other) {
        if (is(-1) || other.is(-1)) {
            return is(-1) ? other.negate() : negate();
        }
        return is(1) ? other : other.is(1) ? this : binary(Op.MULTIPLY, other);
    }

    public Expr dividedBy(Expr other) {
        return other.is(1) ? this : binary(Op.DIVIDE, other);
    }

    public Expr min(Expr other) {
        return binary(Op.MIN, other);
    }

    public Expr max(Expr other) {
        return binary(Op.MAX, other);
    }

    public Expr negate() {
        Constant folded = constant == null ? null : constant.negated();
        if (folded != null) {
            return of(folded);
        }
        return op == Op.NEGATE ? left() : new Expr(Op.NEGATE, this, null, null, null, 0);
    }

    public Expr pow(long exponent) {
        Constant folded = constant == null ? null : constant.raisedTo(exponent);
        if (folded != null) {
            return of(folded);
        }
        return exponent == 1 ? this : new Expr(Op.INTEGER_POWER, this, null, null, null, exponent);
    }

    public Expr pow(Expr exponent) {
        OptionalLong whole = exponent.asInteger();
        if (whole.isPresent()) {
            return pow(whole.getAsLong());
        }
        return Constant.E.equals(constant) ? exponent.apply(Elementary.EXP) : binary(Op.POWER, exponent);
    }

    public Expr apply(Elementary elementary) {
        return new Expr(Op.FUNCTION, this, null, elementary, null, 0);
    }

    public Op op() {
        return op;
    }

    /** The first or only operand. */
    public Expr left() {
        return requireNonNull(left);
    }

    public Expr right() {
        return requireNonNull(right);
    }

    /** Whether this node applies the given function. */
    public boolean applies(Elementary elementary) {
        return function == elementary;
    }

    /** Whether no variable occurs in the formula. */
    public boolean isConstant() {
        return !varies;
    }

    /** The value of a constant formula, NaN if it is undefined. */
    public double constantValue() {
        return constant != null ? constant.value() : new PointEvaluator(this).value(new double[0]);
    }

    /** The enclosure of a constant formula; empty unless it is certainly defined. */
    public Interval constantEnclosure() {
        if (constant != null) {
            return constant.enclosure();
        }
        var value = new IntervalEvaluator(this).enclose(new double[0]);
        return value.isPartial() ? Interval.EMPTY : value.toInterval();
    }

    /** The value, if this is a constant that is certainly an integer of moderate size. */
    public OptionalLong asInteger() {
        Interval value = varies ? Interval.EMPTY : constantEnclosure();
        boolean whole = value.lo() == value.hi() && value.lo() == Math.rint(value.lo());
        return whole && value.magnitude() <= LARGEST_INTEGER
                ? OptionalLong.of((long) value.lo())
                : OptionalLong.empty();
    }

    /** Whether this is exactly the given number. */
    public boolean is(int number) {
        return constant != null
                && constant.enclosure().lo() == number
                && constant.enclosure().hi() == number;
    }

    /** Whether this is a rational constant with no fractional part, of any size. */
    boolean isWhole() {
        return constant != null && constant.isWhole();
    }

    /** Whether this is a rational constant that is too long to fold, so that it may be an integer unseen. */
    boolean mayHideAnInteger() {
        if (!rational || constant != null) {
            return false;
        }
        Interval value = constantEnclosure();
        return Math.ceil(value.lo()) <= value.hi() && asInteger().isEmpty();
    }

    /** The same operation on other operands; the second counts only if it takes two. */
    Expr withOperands(Expr first, Expr second) {
        return new Expr(op, first, right == null ? null : second, function, constant, integer);
    }

    int operandCount() {
        return right != null ? 2 : left != null ? 1 : 0;
    }

    @Nullable
    Elementary function() {
        return function;
    }

    @Nullable
    Constant constant() {
        return constant;
    }

    long integer() {
        return integer;
    }

    private Expr binary(Op operation, Expr other) {
        Constant folded =
                constant == null || other.constant == null ? null : constant.combined(operation, other.constant);
        return folded != null ? of(folded) : new Expr(operation, this, other, null, null, 0);
    }
}
