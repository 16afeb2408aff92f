package talweg.figure.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import talweg.figure.Style;
import talweg.figure.chart.Axis;
import talweg.figure.chart.ColourScale;
import talweg.figure.chart.Palette;
import talweg.figure.scene.Graph;
import talweg.figure.scene.PlottedFunction;
import talweg.figure.scene.Section;
import talweg.figure.scene.ValueGrid;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.problem.Goal;
import talweg.problem.Problem;

/** A problem's objective as a surface over a section, where the constraints hold. */
final class Surface {
    static final int CELLS = 100;

    /** A faint line runs along every so many rows and columns. */
    private static final int RULING = 5;

    private static final int NET_LINES = 12;
    private static final int RULE_COLOUR = 0x50081d58;

    final Section section;
    final Box world;
    final Mesh mesh = new Mesh();
    private final ValueGrid heights;

    Surface(Problem problem, Section section, Box window, Style style) {
        this.section = section;
        PlottedFunction function = PlottedFunction.of(problem, section);
        heights = new ValueGrid(function, section, window, CELLS + 1, CELLS + 1);
        double[] sorted = heights.sortedValues();
        Interval values = Graph.worthShowing(sorted, function.mayHavePole().test(section.over(window)));
        values = problem.goal() == Goal.INTEGRATE ? values.hull(Interval.ZERO) : values;
        world = window.extendedBy(Axis.showable(values));
        ColourScale scale = ColourScale.of(sorted);
        Optional<ValueGrid> slack = PlottedFunction.leastSlack(problem)
                .filter(any -> !section.projected())
                .map(least -> new ValueGrid(PlottedFunction.of(least), section, window, CELLS + 1, CELLS + 1));
        for (int row = 0; row < heights.rows - 1; row++) {
            for (int column = 0; column < heights.columns - 1; column++) {
                double across = (column + 0.5) / (heights.columns - 1);
                double up = (row + 0.5) / (heights.rows - 1);
                boolean feasible = slack.isEmpty() || slack.get().between(across, up) >= 0;
                int colour = Palette.heat(scale.position(heights.between(across, up)), style);
                addCell(column, row, feasible ? colour : Palette.faded(colour));
            }
        }
    }

    /** The surface as lines alone. */
    List<Face> net(int colour) {
        List<Face> lines = new ArrayList<>();
        for (int row = 0; row < heights.rows; row++) {
            for (int column = 0; column < heights.columns; column++) {
                if (column > 0 && isInNet(row, heights.rows)) {
                    addLine(lines, colour, node(column - 1, row), node(column, row));
                }
                if (row > 0 && isInNet(column, heights.columns)) {
                    addLine(lines, colour, node(column, row - 1), node(column, row));
                }
            }
        }
        return lines;
    }

    private static boolean isInNet(int line, int count) {
        return line * NET_LINES % (count - 1) < NET_LINES;
    }

    private void addLine(List<Face> lines, int colour, double[] from, double[] to) {
        if (world.side(2).contains(from[2]) && world.side(2).contains(to[2])) {
            lines.add(new Face(0, colour, from[0], from[1], from[2], to[0], to[1], to[2]));
        }
    }

    private double[] node(int column, int row) {
        return new double[] {
            world.lo(0) + world.width(0) * column / (heights.columns - 1),
            world.lo(1) + world.width(1) * row / (heights.rows - 1),
            heights.at(column, row)
        };
    }

    private void addCell(int column, int row, int colour) {
        double[] corners = new double[12];
        int outside = 0;
        for (int k = 0; k < 4; k++) {
            int i = column + (k == 1 || k == 2 ? 1 : 0);
            int j = row + k / 2;
            double z = heights.at(i, j);
            if (Double.isNaN(z)) {
                return;
            }
            outside += world.side(2).contains(z) ? 0 : 1;
            corners[3 * k] = world.lo(0) + world.width(0) * i / (heights.columns - 1);
            corners[3 * k + 1] = world.lo(1) + world.width(1) * j / (heights.rows - 1);
            corners[3 * k + 2] = world.side(2).clamp(z);
        }
        if (outside == 4) {
            return;
        }
        mesh.add(new Face(colour, 0, corners));
        mesh.addRules(corners, row % RULING == 0, column % RULING == 0, RULE_COLOUR);
    }
}
