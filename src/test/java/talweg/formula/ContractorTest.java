package talweg.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import talweg.Problems;
import talweg.RandomFormulas;
import talweg.interval.Box;
import talweg.interval.Interval;

class ContractorTest {
    @Test
    void keepsEveryPointThatMeetsTheDemand() {
        var random = new SplittableRandom(6);
        for (int trial = 0; trial < 4_000; trial++) {
            String formula = RandomFormulas.any(random, 1 + trial % 4);
            IntervalEvaluator evaluator = evaluator(formula);
            Box box = Box.of(2, i -> new Interval(random.nextInt(-8, 3), random.nextInt(3, 9)));
            for (int sample = 0; sample < 20; sample++) {
                double[] point =
                        sample % 4 == 0 ? new double[] {Math.rint(box.mid(0)), 3} : Problems.randomPoint(box, random);
                var value = evaluator.enclose(point);
                if (!value.isPartial()) {
                    Box left = contract(evaluator, box, value.lo(), value.hi());
                    assertThat(left)
                            .as("%s at %s", formula, Box.point(point))
                            .matches(kept -> kept != null && kept.touches(Box.point(point)));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "x^2, -3, 3",
        "exp(x), -5, 2.1972245773",
        "sqrt(x), 0, 5",
        "x^3 + 1, -5, 2",
        "10 + cos(x), -3.1415926536, 3.1415926536",
        "10 + sin(x), -1.5707963268, 4.7123889804"
    })
    void cutsRightUpToTheDemand(String formula, double lo, double hi) {
        Box left = contract(evaluator(formula), Box.of(2, i -> new Interval(-5, 5)), Double.NEGATIVE_INFINITY, 9);
        assertThat(left.lo(0)).isCloseTo(lo, within(1e-7));
        assertThat(left.hi(0)).isCloseTo(hi, within(1e-7));
    }

    private static IntervalEvaluator evaluator(String formula) {
        return new IntervalEvaluator(
                Problems.parse("minimize " + formula + "; x, y in [0, 1]").objective());
    }

    private static Box contract(IntervalEvaluator evaluator, Box box, double lo, double hi) {
        var contractor = new Contractor(evaluator);
        contractor.start(box);
        contractor.require(0, lo, hi);
        return contractor.finish(box);
    }
}
