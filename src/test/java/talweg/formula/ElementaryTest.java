package talweg.formula;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import talweg.Problems;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.interval.Register;

/** Every function of the language against apfloat, on seeded random arguments. */
class ElementaryTest {
    private static final int DIGITS = 70;

    /** Each end of a point's enclosure lies within this many ulps of the true value. */
    private static final int ULPS = 8;

    /** Arguments reach up to 2^largest in size. */
    private record Oracle(int largest, UnaryOperator<Apfloat> truth) {}

    private static final Map<String, Oracle> ORACLES = Map.ofEntries(
            entry("sqrt(x)", new Oracle(300, ApfloatMath::sqrt)),
            entry("cbrt(x)", new Oracle(300, ApfloatMath::cbrt)),
            entry("exp(x)", new Oracle(9, ApfloatMath::exp)),
            entry("ln(x)", new Oracle(300, ApfloatMath::log)),
            entry("log2(x)", new Oracle(300, x -> ApfloatMath.log(x, big(2)))),
            entry("log10(x)", new Oracle(300, x -> ApfloatMath.log(x, big(10)))),
            entry("abs(x)", new Oracle(9, ApfloatMath::abs)),
            entry("sin(x)", new Oracle(60, ApfloatMath::sin)),
            entry("cos(x)", new Oracle(60, ApfloatMath::cos)),
            entry("tan(x)", new Oracle(60, ApfloatMath::tan)),
            entry("cot(x)", new Oracle(60, x -> ApfloatMath.cos(x).divide(ApfloatMath.sin(x)))),
            entry("asin(x)", new Oracle(0, ApfloatMath::asin)),
            entry("acos(x)", new Oracle(0, ApfloatMath::acos)),
            entry("atan(x)", new Oracle(40, ApfloatMath::atan)),
            entry("sinh(x)", new Oracle(9, ApfloatMath::sinh)),
            entry("cosh(x)", new Oracle(9, ApfloatMath::cosh)),
            entry("tanh(x)", new Oracle(4, ApfloatMath::tanh)),
            entry("asinh(x)", new Oracle(40, ApfloatMath::asinh)),
            entry("acosh(x)", new Oracle(40, ApfloatMath::acosh)),
            entry("atanh(x)", new Oracle(0, ApfloatMath::atanh)),
            entry("x^3", new Oracle(40, x -> ApfloatMath.pow(x, 3))),
            entry("x^4", new Oracle(40, x -> ApfloatMath.pow(x, 4))),
            entry("x^11", new Oracle(40, x -> ApfloatMath.pow(x, 11))),
            entry("x^-3", new Oracle(40, x -> ApfloatMath.pow(x, -3))),
            entry("x^2.5", new Oracle(40, x -> ApfloatMath.pow(x, big(2.5)))),
            entry("0.75^x", new Oracle(9, x -> ApfloatMath.pow(big(0.75), x))));

    static Set<String> formulas() {
        return ORACLES.keySet();
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void aPointIsEnclosedWithinAFewUlps(String text) {
        Expr formula = parse(text);
        var random = new SplittableRandom(text.hashCode());
        int checked = 0;
        for (int trial = 0; trial < 150; trial++) {
            double[] x = {argument(ORACLES.get(text), random)};
            Interval enclosure = new IntervalEvaluator(formula).enclose(x).toInterval();
            double value = new PointEvaluator(formula).value(x);
            assertThat(Double.isNaN(value)).as("%s at %s", text, x[0]).isEqualTo(enclosure.isEmpty());
            if (!enclosure.isEmpty()) {
                double truth =
                        Double.parseDouble(assertHolds(enclosure, text, x[0]).toString());
                double margin = ULPS * Math.ulp(truth);
                var close = new Interval(truth - margin, truth + margin);
                assertThat(close.contains(enclosure) && close.contains(value))
                        .as("%s at %s gave %s", text, x[0], enclosure)
                        .isTrue();
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(15);
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void anIntervalHoldsEveryValueAndOwnsUpToUndefinedPoints(String text) {
        Expr formula = parse(text);
        var random = new SplittableRandom(text.hashCode());
        for (int trial = 0; trial < 40; trial++) {
            double start = argument(ORACLES.get(text), random);
            Box box = Box.of(new Interval(start, start + Math.scalb(random.nextDouble(), random.nextInt(-3, 4))));
            Register range = new IntervalEvaluator(formula).enclose(box);
            for (int sample = 0; sample < 4; sample++) {
                double[] x = Problems.randomPoint(box, random);
                if (Double.isNaN(new PointEvaluator(formula).value(x))) {
                    assertThat(range.isPartial()).as("%s on %s", text, box).isTrue();
                } else {
                    assertHolds(range.toInterval(), text, x[0]);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sqrt(x), 0, 4, false", "sqrt(x), -1, 4, true", "ln(x), 0, 1, true", "1/x, 0, 1, true", "0/x, -1, 1, true",
        "tan(x), 1, 2, true", "tan(x), 2, 4, false", "cot(x), 0, 1, true", "cot(x), -1, 0, true", "cot(x), 3, 4, true",
        "cot(x), 1, 3, false", "atanh(x), 0, 1, true", "asin(x), -1, 1, false", "x^0.5, 0, 1, false", "x^x, 0, 1, true",
        "x^-2, -1, 1, true", "sqrt(sin(x)), 0, 3, false", "sin(1/x), -1, 1, true", "sqrt(x)^0, -1, 1, true"
    })
    void undefinedPointsAreTracked(String text, double lo, double hi, boolean partial) {
        assertThat(new IntervalEvaluator(parse(text))
                        .enclose(Box.of(new Interval(lo, hi)))
                        .isPartial())
                .isEqualTo(partial);
    }

    private static Apfloat assertHolds(Interval enclosure, String text, double x) {
        Apfloat truth = ORACLES.get(text).truth().apply(big(x));
        boolean above = enclosure.lo() == Double.NEGATIVE_INFINITY
                || big(enclosure.lo()).compareTo(truth) <= 0;
        boolean below = enclosure.hi() == Double.POSITIVE_INFINITY
                || big(enclosure.hi()).compareTo(truth) >= 0;
        assertThat(above && below)
                .as("%s at %s is %s, in %s", text, x, truth, enclosure)
                .isTrue();
        return truth;
    }

    private static double argument(Oracle oracle, SplittableRandom random) {
        return switch (random.nextInt(5)) {
            case 0 -> 1 + Math.scalb(random.nextDouble(-1, 1), -random.nextInt(40));
            case 1 -> random.nextInt(1, 9) * Math.PI / 2;
            default -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-20, oracle.largest() + 1));
        };
    }

    private static Expr parse(String text) {
        return Problems.parse(text + "; x in [0, 1]").objective();
    }

    /** The constructor that takes a double would read 0.1 as one tenth. */
    private static Apfloat big(double x) {
        return new Apfloat(new BigDecimal(x), DIGITS);
    }
}
