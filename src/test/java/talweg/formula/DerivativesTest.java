package talweg.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Problems;
import talweg.RandomFormulas;
import talweg.interval.Box;
import talweg.interval.Interval;

class DerivativesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sqrt(x y)",
                "cbrt(-x y)",
                "exp(x y)",
                "ln(x y)",
                "log2(x y)",
                "log10(x y)",
                "|x - 2y|^3",
                "sin(x y)",
                "cos(x y)",
                "tan(x y)",
                "cot(x y)",
                "asin(x y)",
                "acos(x y)",
                "atan(x y)",
                "sinh(x y)",
                "cosh(x y)",
                "tanh(x y)",
                "asinh(x y)",
                "acosh(1 + x y)",
                "atanh(x y)",
                "x^y",
                "x^2.5 y^-3",
                "x/y",
                "x*x*y",
                "min(x^2, y^3)",
                "max(x^2, y^3)"
            })
    void gradientsAndHessiansMatchDifferences(String text) {
        Expr formula = parse(text);
        assertMatchesDifferences(formula);
        Derivatives.gradient(formula, 2).forEach(DerivativesTest::assertMatchesDifferences);
    }

    @Test
    void aKinkHasEverySlopeBetweenAndNoSecondDerivative() {
        Expr slope = Derivatives.gradient(parse("|x|"), 2).get(0);
        Box box = Box.of(new Interval(-1, 2), Interval.ZERO);
        assertThat(new IntervalEvaluator(slope).enclose(box).toInterval()).isEqualTo(new Interval(-1, 1));
        assertThat(new IntervalEvaluator(Derivatives.gradient(slope, 2).get(0))
                        .enclose(box)
                        .isPartial())
                .isTrue();
    }

    @Property(seed = "1", tries = 1500)
    void theMeanValueFormHoldsEveryValue(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        String text = RandomFormulas.any(random, 4);
        Box box = Box.of(2, i -> {
            double start = random.nextDouble(-3, 3);
            return new Interval(start, start + Math.pow(10, random.nextDouble(-3, 0.5)));
        });
        Interval form = new MeanValueForm(parse(text), 2).enclose(box);
        var exact = new IntervalEvaluator(parse(text));
        for (int sample = 0; sample < 20; sample++) {
            var value = exact.enclose(Problems.randomPoint(box, random));
            assertThat(value.isPartial() || !value.toInterval().intersect(form).isEmpty())
                    .as("%s on %s", text, box)
                    .isTrue();
        }
    }

    private static void assertMatchesDifferences(Expr formula) {
        List<Expr> gradient = Derivatives.gradient(formula, 2);
        var values = new PointEvaluator(formula);
        double[] point = {0.7, 0.6};
        for (int i = 0; i < 2; i++) {
            double[] ahead = point.clone();
            double[] behind = point.clone();
            ahead[i] += 1e-6;
            behind[i] -= 1e-6;
            double difference = (values.value(ahead) - values.value(behind)) / 2e-6;
            assertThat(new PointEvaluator(gradient.get(i)).value(point)).isCloseTo(difference, within(1e-6));
            assertThat(new IntervalEvaluator(gradient.get(i))
                            .enclose(point)
                            .toInterval()
                            .mid())
                    .isCloseTo(difference, within(1e-6));
        }
    }

    private static Expr parse(String text) {
        return Problems.parse(text + "; x, y in [0, 1]").objective();
    }
}
