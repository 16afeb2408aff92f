package talweg.method.minorant;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import talweg.formula.PointEvaluator;
import talweg.interval.Box;
import talweg.problem.Problem;
import talweg.problem.Table;
import talweg.problem.Variable;
import talweg.search.Search;

/** The grid of a table, or an even grid under a formula. However fine it is, a point costs nothing until it is asked for. */
final class Grid {
    /** The grid point on line i of the first variable and line j of the second. */
    record Index(long i, long j) {
        long along(int axis) {
            return axis == 0 ? i : j;
        }

        Index moved(int axis, long lines) {
            return axis == 0 ? new Index(i + lines, j) : new Index(i, j + lines);
        }
    }

    private static final int USUAL_CELLS = 50;
    private static final int USUAL_CELLS_ON_A_LINE = 200;

    private final Problem problem;
    private final Search search;
    private final PointEvaluator formula;
    private final long[] cells;

    private Grid(Problem problem, Search search, PointEvaluator formula, long[] cells) {
        this.problem = problem;
        this.search = search;
        this.formula = formula;
        this.cells = cells;
    }

    /** A step that does not divide its range is shortened until it does. */
    static Grid of(Problem problem, Optional<List<Double>> steps, Search search) {
        long[] cells = new long[2];
        for (int axis = 0; axis < problem.dimension(); axis++) {
            int variable = axis;
            long usual = problem.dimension() == 1 ? USUAL_CELLS_ON_A_LINE : USUAL_CELLS;
            cells[axis] = problem.table()
                    .map(table -> table.lines(variable).size() - 1L)
                    .or(() -> steps.map(given -> (long) Math.ceil(
                            problem.box().width(variable) / given.get(variable % given.size()) * (1 - 1e-13))))
                    .orElse(usual);
        }
        return new Grid(problem, search, new PointEvaluator(problem.cost()), cells);
    }

    /** With a tenth of the step; empty for a table, or if doubles could not tell the lines apart. */
    Optional<Grid> refined() {
        for (int axis = 0; axis < dimension(); axis++) {
            if (problem.table().isPresent()
                    || step(axis) < 1000 * Math.ulp(problem.box().side(axis).magnitude())) {
                return Optional.empty();
            }
        }
        return Optional.of(new Grid(problem, search, formula, new long[] {10 * cells[0], 10 * cells[1]}));
    }

    int dimension() {
        return problem.dimension();
    }

    long cells(int axis) {
        return cells[axis];
    }

    double step(int axis) {
        return problem.box().width(axis) / (double) cells[axis];
    }

    boolean has(Index index) {
        return index.i() >= 0 && index.i() <= cells[0] && index.j() >= 0 && index.j() <= cells[1];
    }

    double coordinate(int axis, long line) {
        if (axis >= dimension()) {
            return 0;
        }
        if (problem.table().isPresent()) {
            return axis == 0
                    ? problem.table().get().x((int) line)
                    : problem.table().get().y((int) line);
        }
        Variable variable = problem.variables().get(axis);
        double from = variable.clamp(variable.outer().lo());
        double to = variable.clamp(variable.outer().hi());
        // Dividing last gives the nearest double to a line such as 0.98.
        double weighted = (from * (double) (cells[axis] - line) + to * (double) line) / (double) cells[axis];
        double share = (double) line / (double) cells[axis];
        return variable.clamp(Double.isFinite(weighted) ? weighted : (1 - share) * from + share * to);
    }

    Box point(Index index) {
        return Box.point(coordinate(0, index.i()), coordinate(1, index.j())).truncatedTo(dimension());
    }

    Index nearest(double[] point) {
        long[] lines = new long[2];
        for (int axis = 0; axis < dimension(); axis++) {
            long from = 0;
            long to = cells[axis];
            while (to - from > 1) {
                long middle = (from + to) / 2;
                boolean beyond = coordinate(axis, middle) > point[axis];
                from = beyond ? from : middle;
                to = beyond ? middle : to;
            }
            lines[axis] = point[axis] - coordinate(axis, from) <= coordinate(axis, to) - point[axis] ? from : to;
        }
        return new Index(lines[0], lines[1]);
    }

    /** Infinite off the grid, where the formula is undefined, and once the run must stop. */
    double cost(Index index) {
        if (!has(index) || !search.mayEvaluate()) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = problem.table().isPresent()
                ? problem.fromCost(problem.table().get().at((int) index.i(), (int) index.j()))
                : formula.value(point(index).centre());
        return Double.isFinite(cost) ? cost : Double.POSITIVE_INFINITY;
    }

    /** At most {@code most} + 1 lines, spread evenly over the whole axis. */
    long[] spread(int axis, long most) {
        long count = Math.min(most, cells[axis]);
        return LongStream.rangeClosed(0, count)
                .map(k -> count == 0 ? 0 : Math.round((double) cells[axis] * (double) k / (double) count))
                .toArray();
    }

    /** The lines up to {@code reach} strides from the centre. */
    long[] around(int axis, Index centre, long stride, int reach) {
        return LongStream.rangeClosed(-reach, reach)
                .map(k -> centre.along(axis) + k * stride)
                .filter(line -> line >= 0 && line <= cells[axis])
                .toArray();
    }

    Table costs(long[] is, long[] js) {
        return new Table(
                LongStream.of(is).mapToDouble(i -> coordinate(0, i)).toArray(),
                LongStream.of(js).mapToDouble(j -> coordinate(1, j)).toArray(),
                (i, j) -> cost(new Index(is[i], js[j])));
    }
}
