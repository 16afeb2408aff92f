package talweg.formula;

import static talweg.formula.Expr.ONE;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import talweg.interval.Interval;
import talweg.interval.Monotone;
import talweg.interval.Periodic;
import talweg.interval.Powers;
import talweg.interval.Register;

/**
 * All that is known of each function of one argument: its spellings, how it is typeset, its value (NaN where it is
 * undefined), its enclosure and its inverse. Its derivative is undefined wherever the function is not smooth.
 */
@SuppressWarnings("ImmutableEnumChecker") // The fields are stateless functions and an immutable list.
public enum Elementary {
    SQRT("sqrt", "\\sqrt{#}", Math::sqrt, Monotone::sqrt),
    CBRT("cbrt", "\\sqrt[3]{#}", Math::cbrt, Monotone::cbrt),
    EXP("exp", "\\exp", Math::exp, Monotone::exp),
    LN("ln log", "\\ln", x -> x > 0 ? Math.log(x) : Double.NaN, Monotone::ln),
    LOG10("log10", "\\log_{10}", x -> x > 0 ? Math.log10(x) : Double.NaN, Monotone::log10),
    LOG2("log2", "\\log_{2}", Elementary::log2, Monotone::log2),
    ABS("abs", "\\left|#\\right|", Math::abs, Register::setAbs),
    SIN("sin", "\\sin", Math::sin, Periodic::sin),
    COS("cos", "\\cos", Math::cos, Periodic::cos),
    TAN("tan", "\\tan", Math::tan, Periodic::tan),
    COT("cot", "\\cot", x -> x == 0 ? Double.NaN : 1 / Math.tan(x), Periodic::cot),
    ASIN("asin arcsin", "\\arcsin", Math::asin, Monotone::asin),
    ACOS("acos arccos", "\\arccos", Math::acos, Monotone::acos),
    ATAN("atan arctan", "\\arctan", Math::atan, Monotone::atan),
    SINH("sinh", "\\sinh", Math::sinh, Monotone::sinh),
    COSH("cosh", "\\cosh", Math::cosh, Monotone::cosh),
    TANH("tanh", "\\tanh", Math::tanh, Monotone::tanh),
    ASINH("asinh arcsinh arsinh", "\\mathrm{arsinh}", Elementary::asinh, Monotone::asinh),
    ACOSH("acosh arccosh arcosh", "\\mathrm{arcosh}", Elementary::acosh, Monotone::acosh),
    ATANH("atanh arctanh artanh", "\\mathrm{artanh}", Elementary::atanh, Monotone::atanh),

    /** The derivative of abs, which users cannot write. At 0 its enclosure holds every slope between −1 and 1. */
    SIGN("", "\\mathrm{sgn}", Math::signum, Elementary::encloseSign),

    /** The derivative of {@link #SIGN}: zero, but undefined at the kink. */
    KINK("", "\\delta", x -> Math.abs(x) > 0 ? 0 : Double.NaN, Elementary::encloseKink);

    private static final Map<String, Elementary> BY_SPELLING = bySpelling();
    private static final double LN_2 = Math.log(2);
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Register TWO = new Register(Interval.of(2));
    private static final Register TEN = new Register(Interval.of(10));

    /** Beyond this, x² would overflow, and 1 is negligible beside it. */
    private static final double HUGE = 1e150;

    private final List<String> spellings;
    private final String latex;
    private final DoubleUnaryOperator value;
    private final BiConsumer<Register, Register> enclosure;

    Elementary(String spellings, String latex, DoubleUnaryOperator value, BiConsumer<Register, Register> enclosure) {
        this.spellings = spellings.isEmpty() ? List.of() : List.of(spellings.split(" "));
        this.latex = latex;
        this.value = value;
        this.enclosure = enclosure;
    }

    /** The derivative at {@code x}, where the function has the value {@code y}. */
    Expr derivative(Expr x, Expr y) {
        return switch (this) {
            case SQRT -> Expr.of(0.5).dividedBy(y);
            case CBRT -> ONE.dividedBy(Expr.of(3).times(y.pow(2)));
            case EXP -> y;
            case LN -> ONE.dividedBy(x);
            case LOG10 -> ONE.dividedBy(x.times(Expr.of(10).apply(LN)));
            case LOG2 -> ONE.dividedBy(x.times(Expr.of(2).apply(LN)));
            case ABS -> x.apply(SIGN);
            case SIN -> x.apply(COS);
            case COS -> x.apply(SIN).negate();
            case TAN -> ONE.plus(y.pow(2));
            case COT -> ONE.plus(y.pow(2)).negate();
            case ASIN -> ONE.dividedBy(ONE.minus(x.pow(2)).apply(SQRT));
            case ACOS -> ONE.negate().dividedBy(ONE.minus(x.pow(2)).apply(SQRT));
            case ATAN -> ONE.dividedBy(ONE.plus(x.pow(2)));
            case SINH -> x.apply(COSH);
            case COSH -> x.apply(SINH);
            case TANH -> ONE.minus(y.pow(2));
            case ASINH -> ONE.dividedBy(x.pow(2).plus(ONE).apply(SQRT));
            case ACOSH -> ONE.dividedBy(x.pow(2).minus(ONE).apply(SQRT));
            case ATANH -> ONE.dividedBy(ONE.minus(x.pow(2)));
            case SIGN, KINK -> x.apply(KINK);
        };
    }

    /** How the other arguments with the same value follow from the one that {@link #invert} gives. */
    enum Symmetry {
        /** There are none. */
        NONE,
        /** ±x. */
        EVEN,
        /** ±x + 2kπ. */
        COSINE,
        /** π/2 ± x + 2kπ. */
        SINE,
        /** x + kπ. */
        TANGENT,
        /** π/2 + x + kπ. */
        COTANGENT,
        /** The function has steps, and is not inverted. */
        STEPPED
    }

    Symmetry symmetry() {
        return switch (this) {
            case ABS, COSH -> Symmetry.EVEN;
            case COS -> Symmetry.COSINE;
            case SIN -> Symmetry.SINE;
            case TAN -> Symmetry.TANGENT;
            case COT -> Symmetry.COTANGENT;
            case SIGN, KINK -> Symmetry.STEPPED;
            default -> Symmetry.NONE;
        };
    }

    /** Replaces values by an enclosure of the arguments that give them, up to the function's {@link #symmetry()}. */
    void invert(Register y) {
        switch (this) {
            case SQRT -> Powers.integer(y, y.narrow(0, INFINITY), 2);
            case CBRT -> Powers.integer(y, y, 3);
            case EXP -> Monotone.ln(y, y);
            case LN -> Monotone.exp(y, y);
            case LOG10 -> Powers.real(y, TEN, y);
            case LOG2 -> Powers.real(y, TWO, y);
            case ABS -> y.narrow(0, INFINITY);
            case SIN, COS -> Monotone.quickAcos(y, y);
            case TAN -> Monotone.atan(y, y);
            case COT -> {
                Monotone.atan(y, y);
                y.setNegation(y);
            }
            case ASIN -> Periodic.sin(y, y.narrow(-Interval.PI.hi() / 2, Interval.PI.hi() / 2));
            case ACOS -> Periodic.cos(y, y.narrow(0, Interval.PI.hi()));
            case ATAN -> Periodic.principalTan(y, y);
            case SINH -> Monotone.asinh(y, y);
            case COSH -> Monotone.acosh(y, y);
            case TANH -> Monotone.atanh(y, y);
            case ASINH -> Monotone.sinh(y, y);
            case ACOSH -> Monotone.cosh(y, y.narrow(0, INFINITY));
            case ATANH -> Monotone.tanh(y, y);
            case SIGN, KINK -> y.set(Interval.ENTIRE);
        }
    }

    static Optional<Elementary> named(String spelling) {
        return Optional.ofNullable(BY_SPELLING.get(spelling.toLowerCase(Locale.ROOT)));
    }

    List<String> spellings() {
        return spellings;
    }

    /** The typeset name; or, if it holds a {@code #}, the whole form with the argument in that place. */
    String latex() {
        return latex;
    }

    double value(double x) {
        return value.applyAsDouble(x);
    }

    void enclose(Register out, Register x) {
        enclosure.accept(out, x);
    }

    private static Map<String, Elementary> bySpelling() {
        Map<String, Elementary> functions = new HashMap<>();
        for (Elementary function : values()) {
            function.spellings.forEach(spelling -> functions.put(spelling, function));
        }
        return functions;
    }

    private static double log2(double x) {
        if (!(x > 0)) {
            return Double.NaN;
        }
        return x == Math.scalb(1.0, Math.getExponent(x)) && x < Double.POSITIVE_INFINITY
                ? Math.getExponent(x)
                : Math.log(x) / LN_2;
    }

    private static double asinh(double x) {
        double a = Math.abs(x);
        return Math.copySign(a > HUGE ? Math.log(a) + LN_2 : Math.log1p(a + a * a / (1 + Math.sqrt(1 + a * a))), x);
    }

    private static double acosh(double x) {
        double t = x - 1;
        return t < 0 ? Double.NaN : x > HUGE ? Math.log(x) + LN_2 : Math.log1p(t + Math.sqrt(t * (t + 2)));
    }

    private static double atanh(double x) {
        double a = Math.abs(x);
        return a < 1 ? Math.copySign(0.5 * Math.log1p(2 * a / (1 - a)), x) : Double.NaN;
    }

    private static void encloseSign(Register out, Register x) {
        if (x.isEmpty()) {
            out.setEmpty();
        } else {
            out.set(x.lo() > 0 ? 1 : -1, x.hi() < 0 ? -1 : 1, x.isPartial());
        }
    }

    private static void encloseKink(Register out, Register x) {
        if (x.isEmpty() || x.contains(0)) {
            out.setPole();
        } else {
            out.set(0, 0, x.isPartial());
        }
    }
}
