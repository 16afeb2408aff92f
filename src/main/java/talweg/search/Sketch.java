package talweg.search;

import java.util.List;
import talweg.interval.Box;

/**
 * A picture in plain geometry: some plots, and lines of LaTeX beside them.
 *
 * @param stacked whether the plots share their horizontal axis, and so stand above each other
 */
public record Sketch(List<Panel> panels, boolean stacked, List<String> formulas) {
    /** The axes' labels are LaTeX. */
    public record Panel(String across, String up, Box window, List<Mark> marks) {}

    /** Marks with the same label share their entry in the legend. The tone picks a colour, from 0. */
    public record Mark(String label, Kind kind, int tone, List<Point> points) {}

    public enum Kind {
        /** It breaks at a point whose y is NaN. */
        CURVE,
        DOTS,
        RINGS,
        /** Rectangles, each given by two opposite corners. */
        PATCHES
    }

    public record Point(double x, double y) {}
}
