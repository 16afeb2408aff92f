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
 */
public record Viewpoint(
        int across, int up, Optional<Box> window, Camera camera, OptionalDouble level, Optional<ZoneProbe> probe) {
    public static final Viewpoint WHOLE = of(0, 1);

    public static Viewpoint of(int across, int up) {
        return new Viewpoint(across, up, Optional.empty(), Camera.USUAL, OptionalDouble.empty(), Optional.empty());
    }

    public Viewpoint withWindow(Optional<Box> other) {
        return new Viewpoint(across, up, other, camera, level, probe);
    }

    public Viewpoint withCamera(Camera other) {
        return new Viewpoint(across, up, window, other, level, probe);
    }

    public Viewpoint withLevel(OptionalDouble other) {
        return new Viewpoint(across, up, window, camera, other, probe);
    }

    public Viewpoint withProbe(Optional<ZoneProbe> other) {
        return new Viewpoint(across, up, window, camera, level, other);
    }
}
