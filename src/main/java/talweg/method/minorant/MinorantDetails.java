package talweg.method.minorant;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import talweg.problem.Problem;
import talweg.problem.Table;
import talweg.search.Sheet.Node;

/** The minorant as it stands in a result's details. Its matrices are indexed [i][j], and computed only when read. */
final class MinorantDetails {
    private MinorantDetails() {}

    static Map<String, Object> of(NewtonMinorant minorant, Problem problem, boolean coarse) {
        Table grid = minorant.costs;
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("coarse", coarse);
        details.put("constant", minorant.lift.constant());
        details.put("lines", lazy(grid.dimension(), grid::lines));
        details.put("vertices", pairs(minorant.vertices(), grid));
        details.put("diagram", pairs(minorant.touches(), grid));
        details.put("values", matrix(grid, (i, j) -> problem.fromCost(minorant.at(i, j))));
        details.put("r", lazy(grid.dimension(), axis -> matrix(grid, (i, j) -> minorant.inclination(axis, i, j))));
        details.put("d", lazy(grid.dimension(), axis -> matrix(grid, (i, j) -> minorant.deviation(axis, i, j))));
        return details;
    }

    private static List<Object> pairs(List<Node> nodes, Table grid) {
        return lazy(
                nodes.size(),
                k -> grid.dimension() == 1
                        ? nodes.get(k).i()
                        : List.of(nodes.get(k).i(), nodes.get(k).j()));
    }

    private static List<Object> matrix(Table grid, Table.Values values) {
        return lazy(
                grid.columns(), i -> grid.dimension() == 1 ? values.at(i, 0) : lazy(grid.rows(), j -> values.at(i, j)));
    }

    private static List<Object> lazy(int size, IntFunction<Object> items) {
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                return items.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
