package talweg.method.minorant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import talweg.problem.Table;
import talweg.search.Sheet.Node;

class NewtonMinorantTest {
    private static final double[] THREE = {-1, 0, 1};

    @Test
    void theHullOfAPlaneIsThatPlane() {
        var plane = new Table(THREE, THREE, (i, j) -> THREE[i] + 2 * THREE[j]);
        var hull = new LowerHull(plane, () -> true);
        assertThat(hull.triangles()).hasSize(2);
        assertThat(hull.heights()).containsExactly(-3, -2, -1, -1, 0, 1, 1, 2, 3);
    }

    @Test
    void coplanarCellsAreCoveredOnce() {
        assertIsALowerHull(new Table(THREE, THREE, (i, j) -> THREE[i] * THREE[i] + THREE[j] * THREE[j]));
    }

    @Property(seed = "1", tries = 300)
    void theTrianglesCoverTheRectangleOnceAndNoPointLiesBelowThem(@ForAll long seed) {
        Table costs = randomTable(new SplittableRandom(seed), 12);
        assertIsALowerHull(costs);
        assertIsALowerHull(costs.with((i, j) -> Math.log(costs.at(i, j))));
    }

    @Property(seed = "2", tries = 300)
    void theMinorantIsBelowTheTableAndEqualsTheBruteForceEnvelope(@ForAll long seed) {
        Table costs = randomTable(new SplittableRandom(seed), 4);
        var minorant = new NewtonMinorant(costs, () -> true);
        for (int p = 0; p < costs.columns() * costs.rows(); p++) {
            int i = p % costs.columns();
            int j = p / costs.columns();
            assertThat(minorant.at(i, j)).isLessThanOrEqualTo(costs.at(i, j));
            assertThat(Math.log(minorant.at(i, j))).isCloseTo(envelope(costs, p), within(1e-10));
        }
    }

    @Property(seed = "3", tries = 200)
    void theMinorantIsLogConvex(@ForAll long seed) {
        Table costs = randomTable(new SplittableRandom(seed), 5);
        var minorant = new NewtonMinorant(costs, () -> true);
        Table values = costs.with(minorant::at);
        for (int p = 0; p < costs.columns() * costs.rows(); p++) {
            int i = p % costs.columns();
            int j = p / costs.columns();
            assertThat(envelope(values, p)).isCloseTo(Math.log(values.at(i, j)), within(1e-10));
            for (int axis = 0; axis < 2; axis++) {
                assertThat(minorant.deviation(axis, i, j))
                        .satisfiesAnyOf(
                                d -> assertThat(d).isInfinite(),
                                d -> assertThat(d).isLessThanOrEqualTo(1 + 1e-9));
            }
        }
    }

    @Test
    void aLogLinearTableTouchesEverywhereAndHasFourVertices() {
        double[] lines = IntStream.range(0, 20).mapToDouble(k -> k / 10.0).toArray();
        var minorant =
                new NewtonMinorant(new Table(lines, lines, (i, j) -> Math.exp(lines[i] + 2 * lines[j])), () -> true);
        assertThat(minorant.touches()).hasSize(400);
        assertThat(minorant.vertices())
                .containsExactly(new Node(0, 0), new Node(19, 0), new Node(0, 19), new Node(19, 19));
        assertThat(minorant.inclination(1, 3, 4)).isCloseTo(Math.exp(-2), within(1e-12));
    }

    @Test
    void oneVariableWorksToo() {
        double[] values = {16, 9, 4, 2, 5, 8};
        var minorant = new NewtonMinorant(
                new Table(new double[] {0, 1, 2, 3, 4, 5}, new double[] {0}, (i, j) -> values[i]), () -> true);
        assertThat(IntStream.range(0, 6).mapToDouble(i -> minorant.at(i, 0)).toArray())
                .containsExactly(new double[] {16, 8, 4, 2, 4, 8}, within(1e-12));
        assertThat(minorant.touches()).extracting(Node::i).containsExactly(0, 2, 3, 5);
        assertThat(minorant.vertices()).extracting(Node::i).containsExactly(0, 3, 5);
        assertThat(minorant.deviation(0, 3, 0)).isCloseTo(0.25, within(1e-12));
    }

    /** Half of them have so few different values and steps that many points are coplanar. */
    private static Table randomTable(SplittableRandom random, int most) {
        boolean tied = random.nextBoolean();
        double[][] lines = new double[2][];
        for (int axis = 0; axis < 2; axis++) {
            lines[axis] = new double[random.nextInt(2, most + 1)];
            for (int k = 1; k < lines[axis].length; k++) {
                lines[axis][k] = lines[axis][k - 1] + (tied ? 1 : random.nextDouble(0.1, 1));
            }
        }
        int bend = random.nextInt(3);
        return new Table(
                lines[0],
                lines[1],
                (i, j) -> Math.pow(2, bend * Math.abs(i - j) + (tied ? random.nextInt(2) : random.nextDouble(3))));
    }

    private static void assertIsALowerHull(Table table) {
        var hull = new LowerHull(table, () -> true);
        double area = 0;
        for (LowerHull.Triangle triangle : hull.triangles()) {
            double twice = twiceArea(table, triangle.corners[0], triangle.corners[1], triangle.corners[2]);
            assertThat(twice).isPositive();
            area += twice / 2;
            assertThat(IntStream.range(0, table.columns() * table.rows()))
                    .allMatch(p -> hull.planeAt(triangle, p) <= at(table, p) + 1e-9 * (1 + Math.abs(at(table, p))));
        }
        assertThat(area)
                .isCloseTo(
                        (table.x(table.columns() - 1) - table.x(0)) * (table.y(table.rows() - 1) - table.y(0)),
                        within(1e-10));
    }

    /** The least logarithm that any triangle of grid points gives over point p. */
    private static double envelope(Table table, int p) {
        int count = table.columns() * table.rows();
        double least = Double.POSITIVE_INFINITY;
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < a; b++) {
                for (int c = 0; c < b; c++) {
                    double whole = twiceArea(table, a, b, c);
                    double u = twiceArea(table, p, b, c) / whole;
                    double v = twiceArea(table, a, p, c) / whole;
                    double w = twiceArea(table, a, b, p) / whole;
                    if (u >= 0 && v >= 0 && w >= 0 && whole != 0) {
                        least = Math.min(
                                least,
                                u * Math.log(at(table, a)) + v * Math.log(at(table, b)) + w * Math.log(at(table, c)));
                    }
                }
            }
        }
        return least;
    }

    private static double at(Table table, int p) {
        return table.at(p % table.columns(), p / table.columns());
    }

    private static double twiceArea(Table table, int a, int b, int c) {
        int n = table.columns();
        return (table.x(b % n) - table.x(a % n)) * (table.y(c / n) - table.y(a / n))
                - (table.y(b / n) - table.y(a / n)) * (table.x(c % n) - table.x(a % n));
    }
}
