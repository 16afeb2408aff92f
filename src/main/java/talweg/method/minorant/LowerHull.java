package talweg.method.minorant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import talweg.problem.Table;

/**
 * The lower convex hull of a table with at least two rows and columns, as triangles that cover its rectangle once.
 * Grid point (i, j) has the number j·columns + i.
 *
 * <p>Points go in at random. One that lies below the hull replaces the triangles that it can see by a fan of new ones.
 * Each triangle lists the points over it, which then move to the fan. The expected time is n log n for any table.
 */
final class LowerHull {
    /** Its corners turn counterclockwise, and neighbour k lies across the edge from corner k to the next. */
    static final class Triangle {
        final int[] corners;
        final @Nullable Triangle[] neighbours = new Triangle[3];
        private boolean removed;

        /** The first point of its list, or −1. */
        private int first = -1;

        Triangle(int a, int b, int c) {
            corners = new int[] {a, b, c};
        }

        int after(int k) {
            return corners[(k + 1) % 3];
        }
    }

    private final int columns;
    private final int rows;
    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final Predicates exact;
    private final List<Triangle> made = new ArrayList<>();

    /** For each point, the triangle over which it lies, and the next point in that triangle's list. */
    private final Triangle[] homes;

    private final int[] nextInList;

    /** For each point, the triangle of the latest fan whose outer edge starts there. */
    private final @Nullable Triangle[] fanFrom;

    /** If {@code proceed} says no, the hull is that of the points that have gone in. */
    LowerHull(Table heights, BooleanSupplier proceed) {
        columns = heights.columns();
        rows = heights.rows();
        // Scaling by a power of two is exact, and keeps the predicates clear of overflow and underflow.
        x = scaled(k -> heights.x(k % columns));
        y = scaled(k -> heights.y(k / columns));
        z = new double[columns * rows];
        Arrays.setAll(z, k -> heights.at(k % columns, k / columns));
        exact = new Predicates(x, y, z);
        fanFrom = new Triangle[z.length];
        homes = new Triangle[z.length];
        nextInList = new int[z.length];
        coverRectangle();
        var random = new SplittableRandom(0);
        int[] order = IntStream.range(0, z.length).toArray();
        for (int k = 0; k < order.length && proceed.getAsBoolean(); k++) {
            int pick = random.nextInt(k, order.length);
            insert(order[pick]);
            order[pick] = order[k];
        }
    }

    List<Triangle> triangles() {
        return made.stream().filter(triangle -> !triangle.removed).toList();
    }

    /** The height of the hull at each grid point. */
    double[] heights() {
        double[] heights = new double[z.length];
        Arrays.setAll(heights, point -> Math.min(z[point], planeAt(homes[point], point)));
        return heights;
    }

    /** The height of a triangle's plane over a grid point. */
    double planeAt(Triangle triangle, int p) {
        int a = triangle.corners[0];
        int b = triangle.corners[1];
        int c = triangle.corners[2];
        double forA = exact.turn(b, c, p);
        double forB = exact.turn(c, a, p);
        double forC = exact.turn(a, b, p);
        return p == a || p == b || p == c
                ? z[p]
                : z[a] + (forB * (z[b] - z[a]) + forC * (z[c] - z[a])) / (forA + forB + forC);
    }

    private void coverRectangle() {
        int[] around = {0, columns - 1, z.length - 1, z.length - columns};
        int turn = exact.depth(around[0], around[1], around[2], around[3]) > 0 ? 1 : 0;
        var first = new Triangle(around[turn], around[turn + 1], around[turn + 2]);
        var second = new Triangle(around[turn + 2], around[(turn + 3) % 4], around[turn]);
        first.neighbours[2] = second;
        second.neighbours[2] = first;
        made.addAll(List.of(first, second));
        for (int point = 0; point < z.length; point++) {
            settle(point, exact.turn(around[turn + 2], around[turn], point) >= 0 ? first : second);
        }
    }

    private void insert(int p) {
        Triangle below = homes[p];
        if (!sees(p, below)) {
            return;
        }
        below.removed = true;
        List<Triangle> visible = new ArrayList<>(List.of(below));
        List<Triangle> fan = new ArrayList<>();
        for (int next = 0; next < visible.size(); next++) {
            Triangle old = visible.get(next);
            for (int k = 0; k < 3; k++) {
                Triangle across = old.neighbours[k];
                if (across != null && !across.removed && sees(p, across)) {
                    across.removed = true;
                    visible.add(across);
                } else if (across == null ? exact.turn(old.corners[k], old.after(k), p) > 0 : !across.removed) {
                    fan.add(attach(old.corners[k], old.after(k), p, across));
                }
            }
        }
        for (Triangle blade : fan) {
            Triangle following = fanFrom[blade.corners[1]];
            // On the rim of the rectangle the fan does not close.
            if (following != null && following.corners[2] == p) {
                blade.neighbours[1] = following;
                following.neighbours[2] = blade;
            }
        }
        made.addAll(fan);
        visible.forEach(old -> rehouse(old, fan, p));
    }

    private Triangle attach(int from, int to, int p, @Nullable Triangle across) {
        var blade = new Triangle(from, to, p);
        blade.neighbours[0] = across;
        for (int k = 0; across != null && k < 3; k++) {
            across.neighbours[k] = across.corners[k] == to ? blade : across.neighbours[k];
        }
        fanFrom[from] = blade;
        return blade;
    }

    private boolean sees(int p, Triangle triangle) {
        return exact.depth(triangle.corners[0], triangle.corners[1], triangle.corners[2], p) > 0;
    }

    /** Neighbours in a list tend to share a blade, so the search for each starts where the last one ended. */
    private void rehouse(Triangle old, List<Triangle> fan, int hub) {
        int k = 0;
        for (int point = old.first, following; point >= 0; point = following) {
            following = nextInList[point];
            while (exact.turn(fan.get(k).corners[0], point, hub) < 0
                    || exact.turn(fan.get(k).corners[1], point, hub) > 0) {
                k = (k + 1) % fan.size();
            }
            settle(point, fan.get(k));
        }
    }

    private void settle(int point, Triangle home) {
        homes[point] = home;
        nextInList[point] = home.first;
        home.first = point;
    }

    private double[] scaled(IntToDoubleFunction coordinate) {
        int exponent = Math.getExponent(Math.max(
                Math.abs(coordinate.applyAsDouble(0)), Math.abs(coordinate.applyAsDouble(columns * rows - 1))));
        double[] values = new double[columns * rows];
        Arrays.setAll(values, k -> Math.scalb(coordinate.applyAsDouble(k), -exponent));
        return values;
    }
}
