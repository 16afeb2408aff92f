package talweg.figure;

import java.util.Optional;
import talweg.interval.Box;

/**
 * Where a search is seen from.
 *
 * @param across the variable on the horizontal axis
 * @param up the variable on the vertical axis, if the problem has more than one
 * @param window the ranges of the two axes; empty to show everything
 */
public record Viewpoint(int across, int up, Optional<Box> window) {
    public static final Viewpoint WHOLE = of(0, 1);

    public static Viewpoint of(int across, int up) {
        return new Viewpoint(across, up, Optional.empty());
    }

    public Viewpoint withWindow(Optional<Box> other) {
        return new Viewpoint(across, up, other);
    }
}
