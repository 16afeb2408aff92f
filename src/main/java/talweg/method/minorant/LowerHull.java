package talweg.method.minorant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import talweg.problem.Table;

/**
 * The lower convex hull of a table with at least two rows and columns, as triangles that cover its rectangle once.
 * Grid point (i, j) has the number j·columns + i.
 *
 * <p>Points go in from a coarse grid to the fine one. One that lies below the hull replaces the triangles that it can
 * see by a fan of new ones. Each is found by a short walk from the last, so the time grows about as the table does.
 */
final class LowerHull {
    /** Its corners turn counterclockwise, and neighbour k lies across the edge from corner k to the next. */
    static final class Triangle {
        final int[] corners;
        final @Nullable Triangle[] neighbours = new Triangle[3];
        private boolean removed;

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

    private final SplittableRandom random = new SplittableRandom(0);

    /** For each point, the triangle of the latest fan whose outer edge starts there. */
    private final @Nullable Triangle[] fanFrom;

    private Triangle last;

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
        last = coverRectangle();
        for (int stride = Integer.highestOneBit(Math.max(columns, rows)); stride > 0; stride /= 2) {
            int coarser = 2 * stride;
            // The rim goes first. Along a straight valley, the points between its ends then add nothing.
            for (boolean rim : new boolean[] {true, false}) {
                snake(stride, point -> {
                    int i = point % columns;
                    int j = point / columns;
                    boolean isNew = !isOnLine(i, columns, coarser) || !isOnLine(j, rows, coarser);
                    if (isNew
                            && rim == (i == 0 || j == 0 || i == columns - 1 || j == rows - 1)
                            && proceed.getAsBoolean()) {
                        insert(point);
                    }
                });
            }
        }
    }

    List<Triangle> triangles() {
        return made.stream().filter(triangle -> !triangle.removed).toList();
    }

    /** The height of the hull at each grid point. */
    double[] heights() {
        double[] heights = new double[z.length];
        snake(1, point -> heights[point] = Math.min(z[point], planeAt(locate(point), point)));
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

    private Triangle coverRectangle() {
        int[] around = {0, columns - 1, z.length - 1, z.length - columns};
        int turn = exact.depth(around[0], around[1], around[2], around[3]) > 0 ? 1 : 0;
        var first = new Triangle(around[turn], around[turn + 1], around[turn + 2]);
        var second = new Triangle(around[turn + 2], around[(turn + 3) % 4], around[turn]);
        first.neighbours[2] = second;
        second.neighbours[2] = first;
        made.addAll(List.of(first, second));
        return first;
    }

    private void insert(int p) {
        Triangle below = locate(p);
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
        last = fan.get(0);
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

    /** Walks toward the point, trying the edges in a random order, which keeps it from going round in a circle. */
    private Triangle locate(int p) {
        int first = 0;
        for (int tried = 0; tried < 3; tried++) {
            int k = (first + tried) % 3;
            Triangle across = last.neighbours[k];
            if (across != null && exact.turn(last.corners[k], last.after(k), p) < 0) {
                last = across;
                first = random.nextInt(3);
                tried = -1;
            }
        }
        return last;
    }

    /** Visits the lines a stride apart and the last, going to and fro so that each point is near the one before. */
    private void snake(int stride, IntConsumer visit) {
        int across = (columns - 2) / stride + 2;
        int up = (rows - 2) / stride + 2;
        for (int row = 0; row < up; row++) {
            for (int column = 0; column < across; column++) {
                int i = Math.min(columns - 1, stride * (row % 2 == 0 ? column : across - 1 - column));
                visit.accept(Math.min(rows - 1, stride * row) * columns + i);
            }
        }
    }

    private static boolean isOnLine(int index, int count, int stride) {
        return index % stride == 0 || index == count - 1;
    }

    private double[] scaled(IntToDoubleFunction coordinate) {
        int exponent = Math.getExponent(Math.max(
                Math.abs(coordinate.applyAsDouble(0)), Math.abs(coordinate.applyAsDouble(columns * rows - 1))));
        double[] values = new double[columns * rows];
        Arrays.setAll(values, k -> Math.scalb(coordinate.applyAsDouble(k), -exponent));
        return values;
    }
}
