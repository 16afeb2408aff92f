package talweg.figure;

import java.util.Optional;
import java.util.OptionalDouble;
import talweg.interval.Box;
import talweg.problem.ZoneProbe;

/**
 * Where a search is seen from.
 *
 * @param across the variable on the horizontal axis
 * @param up the variable on the vertical axis, if the problem has more than one
 * @param window the ranges of the two axes; empty to show everything
 * @param level where boxes with a value axis are sliced; empty to follow the search
 * @param diagram whether a minorant is shown as its diagram
 */
public record Viewpoint(
        int across,
        int up,
        Optional<Box> window,
        Camera camera,
        OptionalDouble level,
        Optional<ZoneProbe> probe,
        boolean diagram) {
    public static final Viewpoint WHOLE = of(0, 1);

    public static Viewpoint of(int across, int up) {
        return new Viewpoint(
                across, up, Optional.empty(), Camera.USUAL, OptionalDouble.empty(), Optional.empty(), false);
    }

    public Viewpoint withWindow(Optional<Box> other) {
        return new Viewpoint(across, up, other, camera, level, probe, diagram);
    }

    public Viewpoint withCamera(Camera other) {
        return new Viewpoint(across, up, window, other, level, probe, diagram);
    }

    public Viewpoint withLevel(OptionalDouble other) {
        return new Viewpoint(across, up, window, camera, other, probe, diagram);
    }

    public Viewpoint withProbe(Optional<ZoneProbe> other) {
        return new Viewpoint(across, up, window, camera, level, other, diagram);
    }

    public Viewpoint withDiagram(boolean other) {
        return new Viewpoint(across, up, window, camera, level, probe, other);
    }
}
