package talweg.search;

import java.util.List;
import talweg.problem.Table;

/**
 * A faceted surface that bounds a tabulated function: from below, or from above for a maximum. Its facets are flat in
 * the diagram, where each value stands as minus the logarithm of {@code 1 + sign·(value − unit)}.
 *
 * @param unit the value whose diagram is 0
 * @param touches where the surface meets the function
 * @param facets triangles that cover the grid once
 * @param creases those of their edges where the surface bends
 */
public record Sheet(
        Table function,
        Table bound,
        double sign,
        double unit,
        List<Node> touches,
        List<List<Node>> facets,
        List<Crease> creases) {
    /** The grid point in column i and row j. */
    public record Node(int i, int j) {}

    public record Crease(Node from, Node to) {}

    public double toDiagram(double value) {
        return -Math.log(sign == unit ? sign * value : 1 + sign * (value - unit));
    }

    public double fromDiagram(double height) {
        return sign == unit ? sign * Math.exp(-height) : unit + sign * Math.expm1(-height);
    }
}
