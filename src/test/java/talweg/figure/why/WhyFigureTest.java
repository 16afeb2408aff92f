package talweg.figure.why;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static talweg.Pictures.FILM;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Pictures;
import talweg.Problems;
import talweg.RandomFormulas;
import talweg.figure.Figure;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.scene.SearchScene;
import talweg.figure.why.Drawing.Band;
import talweg.figure.why.Drawing.Line;
import talweg.figure.why.Drawing.Role;
import talweg.formula.InputException;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.search.Argument;
import talweg.search.Job;
import talweg.search.Reason;
import talweg.search.Step;
import talweg.search.Trace;

class WhyFigureTest {
    private static final String CAMEL =
            "(4 - 2.1x^2 + x^4/3) x^2 + x y + (4y^2 - 4) y^2; x in [-2, 2]; y in [-1.25, 1.25]";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "minimize " + CAMEL + "; method hansen",
                "maximize " + CAMEL + "; method mi",
                "minimize " + CAMEL,
                "maximize sin(3x) - x^2/9; x in [-4, 5]; method exclusion",
                "minimize x^2 - 2x sin(y); x in [0, 3]; y in [0, 3]; method exclusion",
                "solve x^2 + y^2 = 4; solve y = 2 sin(3x); x in [-3, 3]; y in [-3, 3]; method exclusion",
                "solve x^2 + y^2 = 4; solve y = 2 sin(3x); x in [-3, 3]; y in [-3, 3]",
                "minimize x + y; subject to x^2 + y^2 <= 1; x in [-2, 2]; y in [-2, 2]; method zone",
                "maximize x y; subject to x^2 + y^2 <= 1; x in [-2, 2]; y in [-2, 2]; method zone",
                "integrate sin(x); x in [-2, 3]",
                "minimize x^4 - 3x^2 + x + y^2"
            })
    void everyBoundHoldsItsCurve(String text) {
        List<Band> seen = new ArrayList<>();
        forSomeSteps(
                text,
                25,
                (step, drawing) -> drawing.bands.forEach(band -> {
                    seen.add(band);
                    drawing.lines.stream()
                            .filter(line -> line.role() == Role.FUNCTION)
                            .forEach(line -> assertHolds(band, line, step));
                }));
        assertThat(seen).isNotEmpty();
    }

    @Test
    void theLabelsOfASimplexTellItsValuesApart() {
        List<String> longer = new ArrayList<>();
        forSomeSteps(
                "minimize 1000 + x^2 + 2y^2; x, y in [-1, 2]; method coirs; set tolerance = 1e-2",
                40,
                (step, drawing) -> {
                    if (step instanceof Step.SimplexMoved) {
                        drawing.dots.stream()
                                .map(Drawing.Dot::text)
                                .filter(text -> text.contains("."))
                                .forEach(longer::add);
                    }
                });
        assertThat(longer).isNotEmpty();
    }

    @Test
    void anEnvelopeHoldsOffTheCutToo() {
        var random = new SplittableRandom(1);
        for (int round = 0; round < 150; round++) {
            String text = "minimize " + RandomFormulas.smooth(random, 3)
                    + " + x y z; x in [-1, 2]; y in [0, 1]; z in [1, 1.5]";
            var quantities = new Quantities(Problems.parse(text));
            Box box = quantities.problem.box();
            var envelopes = new Envelopes(quantities, box);
            int k = random.nextInt(3);
            List<Envelope> all = new ArrayList<>(List.of(envelopes.sliced(quantities.objective(), k, Interval.ZERO)));
            envelopes.meanValue(k, Interval.ZERO).ifPresent(all::add);
            envelopes.taylor(k, Interval.ZERO).ifPresent(all::add);
            envelopes
                    .newton(List.of(quantities.slope(0), quantities.slope(1), quantities.slope(2)), List.of(0, 1, 2), k)
                    .ifPresent(all::add);
            for (Envelope envelope : all) {
                for (int sample = 0; sample < 20; sample++) {
                    double[] point = Problems.randomPoint(box, random);
                    Interval value = envelope.quantity().over(Box.point(point));
                    assertThat(value.isEmpty()
                                    || !envelope.values()
                                            .apply(point[k])
                                            .intersect(value)
                                            .isEmpty())
                            .as("%s of %s", envelope.label(), text)
                            .isTrue();
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hansen    | SLOPE  | Bounds on the box
            hansen    | TAYLOR | Taylor's bound
            hansen    | NEWTON | What the slopes allow
            mi        | BOUND  | Bound on the box
            exclusion | CUBE   | The theorem's bound
            zone      | ZONE   | Values allowed in the zone
            """)
    void theArgumentChoosesTheBound(String method, Argument argument, String label) {
        List<String> labels = new ArrayList<>();
        forSomeSteps("minimize " + CAMEL + "; method " + method, 3, (step, drawing) -> {
            if (step.why().reason().argument() == argument) {
                drawing.bands.forEach(band -> labels.add(band.label()));
            }
        });
        assertThat(labels).contains(label);
    }

    @Test
    void newtonsTangentMeetsZeroAtTheNewPoint() {
        List<Drawing> steps = new ArrayList<>();
        forSomeSteps("solve x^2 = 2; x in [0, 4]; method newton; set start = 2", 1, (step, drawing) -> {
            if (step.why().reason().argument() == Argument.NEWTON) {
                steps.add(drawing);
            }
        });
        assertThat(steps.get(0).dots).extracting(dot -> dot.at().getX()).containsExactly(2.0, 1.5);
        assertThat(steps.get(0).lines.get(1).points())
                .allSatisfy(point -> assertThat(point.getY()).isCloseTo(4 * (point.getX() - 1.5), within(1e-12)));
    }

    @Test
    void aPickedStepTakesThePlaceOfTheLast() {
        Job job = Problems.job("minimize " + CAMEL + "; method hansen");
        Trace trace = Pictures.traceOf(job);
        Figure figure = View.WHY.of(job.problem(), trace, Viewpoint.WHOLE, FILM);
        int[] atStep = Pictures.pixels(Pictures.draw(figure, 30));
        assertThat(Pictures.pixels(Pictures.draw(figure, trace.size()))).isNotEqualTo(atStep);
        figure.adopt(Viewpoint.WHOLE.withPicked(OptionalInt.of(29)));
        assertThat(Pictures.pixels(Pictures.draw(figure, trace.size()))).isEqualTo(atStep);
    }

    @ParameterizedTest
    @ValueSource(strings = {"branch", "exclusion", "zone", "hansen", "mi", "coirs", "minorant", "newton"})
    void awkwardProblemsAreDrawn(String method) {
        int[] drawn = {0};
        for (int seed = 0; seed < Integer.getInteger("seeds", 4); seed++) {
            var random = new SplittableRandom(seed);
            String text = (random.nextBoolean() ? "minimize " : "maximize ") + RandomFormulas.awkward(random, 3)
                    + "; x in " + RandomFormulas.awkwardRange(random) + "; y in " + RandomFormulas.awkwardRange(random)
                    + "; method " + method;
            try {
                Job job = Problems.job(text + "; set budget = 300");
                Trace trace = Pictures.traceOf(job);
                Figure figure = View.WHY.of(job.problem(), trace, Viewpoint.WHOLE, FILM);
                Pictures.draw(figure, 0);
                Map<Reason, Integer> last = new HashMap<>();
                for (int index = 0; index < trace.size(); index++) {
                    last.put(trace.get(index).why().reason(), index + 1);
                }
                last.values().forEach(cursor -> Pictures.draw(figure, cursor));
                Pictures.draw(View.TREE.of(job.problem(), trace, Viewpoint.WHOLE, FILM), trace.size());
                drawn[0] += last.size();
            } catch (InputException refusal) {
                // The method does not take this problem.
            } catch (RuntimeException fault) {
                throw new AssertionError(text, fault);
            }
        }
        assertThat(drawn[0]).isPositive();
    }

    /** The first so many steps of each reason. */
    private static void forSomeSteps(String text, int most, BiConsumer<Step, Drawing> check) {
        Job job = Problems.job(text + "; set budget = 2000");
        Trace trace = Pictures.traceOf(job);
        var scene = new SearchScene(job.problem(), trace, Viewpoint.WHOLE, FILM);
        var quantities = new Quantities(job.problem());
        Map<Reason, Integer> counts = new HashMap<>();
        for (int index = 0; index < trace.size(); index++) {
            if (counts.merge(trace.get(index).why().reason(), 1, Integer::sum) <= most) {
                scene.replay.moveTo(index + 1);
                check.accept(trace.get(index), WhyFigure.drawingAt(scene, quantities));
            }
        }
    }

    /** The two are sampled at different places, so the band must meet the values that the curve has nearby. */
    private static void assertHolds(Band band, Line curve, Step step) {
        List<Point2D> points = curve.points();
        for (int k = 0; k < band.places().size(); k++) {
            double place = band.places().get(k);
            for (int j = 1; j + 2 < points.size(); j++) {
                if (points.get(j).getX() <= place && place <= points.get(j + 1).getX()) {
                    double[] near = points.subList(j - 1, j + 3).stream()
                            .mapToDouble(Point2D::getY)
                            .sorted()
                            .toArray();
                    double slack = near[3] - near[0] + 1e-13 * (1 + Math.abs(near[0]));
                    if (Double.isFinite(slack)
                            && band.values()
                                    .get(k)
                                    .intersect(new Interval(near[0] - slack, near[3] + slack))
                                    .isEmpty()) {
                        throw new AssertionError(band.label() + " misses the curve at " + place + " in " + step);
                    }
                }
            }
        }
    }
}
