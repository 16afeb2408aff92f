package talweg.figure.plan;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Axis;
import talweg.figure.scene.SearchScene;
import talweg.interval.Box;
import talweg.interval.Interval;

/** Follow mode: it moves the window in on what is still open, and out again when the search is over. */
final class Follower {
    /** The window rests until one of this share of its size would do. */
    private static final double WORTH_A_ZOOM = 0.6;
    /** The window is this much wider than what is open. */
    private static final double MARGIN = 1.3;
    /** Closer than this, the values around a minimum differ by little more than rounding. */
    private static final double GREATEST_ZOOM = 1e5;

    private static final int MOST_ZOOMS_PER_FRAME = 2;
    /** The share of the remaining way that a second would cover, at the starting speed. */
    private static final double RATE = 5;

    private static final double LONGEST_FRAME = 0.05;

    private final SearchScene scene;
    /** Makes a window of the ranges that are open: a graph fits its heights. */
    private final UnaryOperator<Box> fitted;

    private @Nullable Coverage coverage;
    private @Nullable Box coveredHome;
    private @Nullable Box target;
    private boolean moving;
    private long lastFrame;

    Follower(SearchScene scene, UnaryOperator<Box> fitted) {
        this.scene = scene;
        this.fitted = fitted;
    }

    /** The open part of a measure runs along a whole boundary, and a projection does not show it. */
    boolean isOn() {
        Viewpoint viewpoint = scene.viewpoint;
        return viewpoint.follows()
                && viewpoint.window().isEmpty()
                && !scene.problem.goal().isMeasure()
                && !scene.isProjected();
    }

    boolean isMoving() {
        return moving && isOn();
    }

    /** The window of the next frame. On screen it glides; in a file it is there at once. */
    Box next(Box now, Box home) {
        boolean settled = aim(home);
        Box goal = target == null ? home : target;
        long time = System.nanoTime();
        double seconds = moving ? Math.min(LONGEST_FRAME, (double) (time - lastFrame) / 1e9) : LONGEST_FRAME / 3;
        lastFrame = time;
        Box next = scene.medium.live() ? toward(now, goal, seconds) : goal;
        moving = !settled || !next.equals(goal);
        return next;
    }

    /** A step of the way. Inward the magnification grows evenly, and outward it is held to twice that pace. */
    static Box toward(Box now, Box goal, double seconds) {
        boolean there = IntStream.range(0, 2)
                .allMatch(i ->
                        Math.abs(now.lo(i) - goal.lo(i)) + Math.abs(now.hi(i) - goal.hi(i)) < 0.004 * goal.width(i));
        double growth = Math.max(0, goal.width(0) / now.width(0) - 1);
        double share = Math.min(-Math.expm1(-RATE * seconds), Math.expm1(2 * RATE * seconds) / growth);
        return there
                ? goal
                : Box.of(
                        2,
                        i -> Axis.showable(new Interval(
                                now.lo(i) + share * (goal.lo(i) - now.lo(i)),
                                now.hi(i) + share * (goal.hi(i) - now.hi(i)))));
    }

    /** Sets the target, unless that takes more frames. */
    private boolean aim(Box home) {
        if (!scene.hasBoxes() || scene.replay.isAtEnd()) {
            target = null;
            return true;
        }
        if (coverage == null || coverage.isOutdated() || coveredHome == null || !home.equals(coveredHome)) {
            coveredHome = home;
            coverage = new Coverage(scene, home.touches(scene.searched()) ? within(home, scene.searched()) : home);
        }
        for (int zooms = 0; (zooms <= MOST_ZOOMS_PER_FRAME || !scene.medium.live()) && coverage.advance(); zooms++) {
            Box window = coverage.window;
            Optional<Box> closer = coverage.remainder().flatMap(open -> closer(window, open, home));
            if (closer.isEmpty()) {
                target = window.width(0) > WORTH_A_ZOOM * home.width(0) ? null : fitted.apply(window);
                return true;
            }
            coverage = new Coverage(scene, closer.get());
        }
        return false;
    }

    private static Box within(Box home, Box searched) {
        return Box.of(2, i -> Axis.showable(home.side(i).intersect(searched.side(i))));
    }

    /** A part of the window, of its shape, around what is open; empty if it would not be much smaller. */
    private Optional<Box> closer(Box window, Box open, Box home) {
        int axes = scene.problem.dimension() == 1 ? 1 : 2;
        double needed = IntStream.range(0, axes)
                .mapToDouble(i -> open.width(i) / window.width(i))
                .max()
                .orElseThrow();
        double share = Math.max(MARGIN * needed, home.width(0) / window.width(0) / GREATEST_ZOOM);
        if (share >= WORTH_A_ZOOM) {
            return Optional.empty();
        }
        Box part = Box.of(2, i -> {
            double width = share * window.width(i);
            double lo = Math.max(window.lo(i), Math.min(open.mid(i) - width / 2, window.hi(i) - width));
            return i < axes ? new Interval(lo, lo + width) : window.side(i);
        });
        return Optional.of(part)
                .filter(box -> Axis.isShowable(box.lo(0), box.hi(0)) && Axis.isShowable(box.lo(1), box.hi(1)));
    }
}
