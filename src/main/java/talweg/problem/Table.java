package talweg.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import talweg.interval.Box;

/**
 * A function known at the points of a grid, whose lines may be unevenly spaced. A function of one variable has one row.
 * Immutable.
 */
public final class Table {
    /** Gives the value in column i and row j. */
    public interface Values {
        double at(int i, int j);
    }

    private final double[] xs;
    private final double[] ys;
    private final double[] values;

    /** The coordinates must rise strictly. */
    public Table(double[] xs, double[] ys, Values source) {
        this.xs = xs.clone();
        this.ys = ys.clone();
        values = new double[xs.length * ys.length];
        Arrays.setAll(values, k -> source.at(k % xs.length, k / xs.length));
    }

    /** Other values on the same grid. */
    public Table with(Values source) {
        return new Table(xs, ys, source);
    }

    public int dimension() {
        return ys.length == 1 ? 1 : 2;
    }

    public int columns() {
        return xs.length;
    }

    public int rows() {
        return ys.length;
    }

    public double x(int i) {
        return xs[i];
    }

    public double y(int j) {
        return ys[j];
    }

    public double at(int i, int j) {
        return values[j * xs.length + i];
    }

    /** The lines along one axis. */
    public List<Double> lines(int axis) {
        return Arrays.stream(axis == 0 ? xs : ys).boxed().toList();
    }

    /** The values that are finite, in rising order. */
    public double[] sortedValues() {
        return Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    }

    /** Interpolated bilinearly, for pictures; NaN outside the grid. */
    public double between(double[] point) {
        double x = point[0];
        double y = point.length > 1 ? point[1] : ys[0];
        if (!(x >= xs[0] && x <= xs[xs.length - 1] && y >= ys[0] && y <= ys[ys.length - 1])) {
            return Double.NaN;
        }
        int i = cell(xs, x);
        int j = cell(ys, y);
        double s = (x - xs[i]) / (xs[i + 1] - xs[i]);
        double below = (1 - s) * at(i, j) + s * at(i + 1, j);
        if (ys.length == 1) {
            return below;
        }
        double t = (y - ys[j]) / (ys[j + 1] - ys[j]);
        return (1 - t) * below + t * ((1 - s) * at(i, j + 1) + s * at(i + 1, j + 1));
    }

    /** The part within a box. It may have too few lines left to be of use. */
    Table within(Box box) {
        int[] is = IntStream.range(0, xs.length)
                .filter(i -> box.side(0).contains(xs[i]))
                .toArray();
        int[] js = IntStream.range(0, ys.length)
                .filter(j -> ys.length == 1 || box.side(1).contains(ys[j]))
                .toArray();
        return new Table(
                Arrays.stream(is).mapToDouble(i -> xs[i]).toArray(),
                Arrays.stream(js).mapToDouble(j -> ys[j]).toArray(),
                (i, j) -> at(is[i], js[j]));
    }

    private static int cell(double[] lines, double x) {
        int found = Arrays.binarySearch(lines, x);
        return Math.max(0, Math.min(found >= 0 ? found : -found - 2, lines.length - 2));
    }
}
