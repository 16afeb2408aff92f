package talweg.figure;

import java.util.Optional;
import talweg.interval.Box;
import talweg.interval.Interval;

/** Zooms and pans a plot. Positions and distances are in the units in which it was last drawn. */
public final class Navigation {
    private final LayeredPlot plot;
    private final Box home;

    Navigation(LayeredPlot plot, Box home) {
        this.plot = plot;
        this.home = home;
    }

    /** Magnifies by the factor, keeping the given position still. */
    public void zoom(double x, double y, double factor) {
        plot.mapping().map(drawn -> new Mapping(plot.window(), drawn.area())).ifPresent(now -> {
            Box old = now.window();
            double across = old.side(0).clamp(now.across(x));
            double up = old.side(1).clamp(now.up(y));
            show(
                    across + (old.lo(0) - across) / factor,
                    across + (old.hi(0) - across) / factor,
                    up + (old.lo(1) - up) / factor,
                    up + (old.hi(1) - up) / factor);
        });
    }

    /** Drags the picture by the given distance. */
    public void pan(double dx, double dy) {
        plot.mapping().ifPresent(drawn -> {
            Box old = plot.window();
            double across = -dx / drawn.area().getWidth() * old.width(0);
            double up = dy / drawn.area().getHeight() * old.width(1);
            show(old.lo(0) + across, old.hi(0) + across, old.lo(1) + up, old.hi(1) + up);
        });
    }

    public void reset() {
        plot.show(home);
    }

    /** The ranges of the axes, unless everything is shown. */
    public Optional<Box> window() {
        return Optional.of(plot.window()).filter(window -> !window.equals(home));
    }

    private void show(double left, double right, double bottom, double top) {
        if (Axis.isShowable(left, right) && Axis.isShowable(bottom, top)) {
            plot.show(Box.of(new Interval(left, right), new Interval(bottom, top)));
        }
    }
}
