package talweg.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static talweg.interval.Rounding.DOWN;
import static talweg.interval.Rounding.UP;

import java.math.BigDecimal;
import java.util.function.ToIntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Directed rounding against exact decimal arithmetic, with overflow and underflow in range. */
class RoundingTest {
    @Provide
    Arbitrary<Double> doubles() {
        return Arbitraries.oneOf(
                Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong()))
                        .filter(Double::isFinite),
                Arbitraries.randomValue(random -> random.nextGaussian()),
                Arbitraries.randomValue(random -> Math.scalb(random.nextGaussian(), -490 - random.nextInt(60))),
                Arbitraries.of(
                        0.0,
                        1.0,
                        -3.0,
                        0.5,
                        Double.MAX_VALUE,
                        -Double.MAX_VALUE,
                        Double.MIN_VALUE,
                        -Double.MIN_NORMAL));
    }

    @Property(seed = "1", tries = 5000)
    void sumsAreTight(@ForAll("doubles") double a, @ForAll("doubles") double b) {
        assertTight(DOWN.add(a, b), UP.add(a, b), x -> x.compareTo(exact(a).add(exact(b))));
    }

    @Property(seed = "2", tries = 5000)
    void productsAreTight(@ForAll("doubles") double a, @ForAll("doubles") double b) {
        assertTight(DOWN.multiply(a, b), UP.multiply(a, b), x -> x.compareTo(exact(a).multiply(exact(b))));
    }

    @Property(seed = "3", tries = 5000)
    void quotientsAreTight(@ForAll("doubles") double a, @ForAll("doubles") double anything) {
        double b = anything == 0 ? 7 : anything;
        assertTight(
                DOWN.divide(a, b), UP.divide(a, b), x -> x.multiply(exact(b)).compareTo(exact(a)) * exact(b).signum());
    }

    @Property(seed = "4", tries = 5000)
    void rootsAreTight(@ForAll("doubles") double anything) {
        double a = Math.abs(anything);
        assertTight(DOWN.sqrt(a), UP.sqrt(a), x -> x.multiply(x).compareTo(exact(a)));
    }

    /** Either both are the exact result, or they are neighbours with it strictly between them. */
    private static void assertTight(double down, double up, ToIntFunction<BigDecimal> comparedToTruth) {
        if (down == up) {
            assertThat(comparedToTruth.applyAsInt(exact(down))).isZero();
            return;
        }
        assertThat(Math.nextUp(down) == up)
                .as("%s and %s are neighbours", down, up)
                .isTrue();
        assertThat(Double.isInfinite(down) || comparedToTruth.applyAsInt(exact(down)) < 0)
                .isTrue();
        assertThat(Double.isInfinite(up) || comparedToTruth.applyAsInt(exact(up)) > 0)
                .isTrue();
    }

    private static BigDecimal exact(double x) {
        return new BigDecimal(x);
    }
}
