package talweg.figure.chart;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import talweg.interval.Box;

/** Maps a window of the plane onto the plot's area. */
public record Mapping(Box window, Rectangle2D area) {
    /** How far outside the area a coordinate is cut off: enough to be clipped, yet small for any graphics library. */
    private static final double MARGIN = 20;

    private static final double FAR = 1e5;
    private static final double ON_AXIS = 1e-6;

    public double x(double across) {
        return area.getMinX() + (across - window.lo(0)) / window.width(0) * area.getWidth();
    }

    public double y(double up) {
        return area.getMaxY() - (up - window.lo(1)) / window.width(1) * area.getHeight();
    }

    public double across(double x) {
        return window.lo(0) + (x - area.getMinX()) / area.getWidth() * window.width(0);
    }

    public double up(double y) {
        return window.lo(1) + (area.getMaxY() - y) / area.getHeight() * window.width(1);
    }

    /** The point at a position, for reading: on an axis the coordinate is 0, and not what rounding leaves of it. */
    public Box pointAt(double x, double y) {
        return Box.point(Math.abs(x - x(0)) < ON_AXIS ? 0 : across(x), Math.abs(y - y(0)) < ON_AXIS ? 0 : up(y));
    }

    /** Like {@link #x}, but at most a little outside the area. It suits upright and level edges only. */
    public double nearX(double across) {
        return Math.max(area.getMinX() - MARGIN, Math.min(x(across), area.getMaxX() + MARGIN));
    }

    public double nearY(double up) {
        return Math.max(area.getMinY() - MARGIN, Math.min(y(up), area.getMaxY() + MARGIN));
    }

    /** Like {@link #x}, but cut off so far away that slanted lines keep their direction within the area. */
    public double farX(double across) {
        return Math.max(-FAR, Math.min(x(across), FAR));
    }

    public double farY(double up) {
        return Math.max(-FAR, Math.min(y(up), FAR));
    }

    /** Where a box of the plane falls, cut off a little outside the area. */
    public Rectangle2D rectangle(Box box) {
        double left = nearX(box.lo(0));
        double top = nearY(box.hi(1));
        return new Rectangle2D.Double(left, top, nearX(box.hi(0)) - left, nearY(box.lo(1)) - top);
    }

    /** Where an image of another window belongs; empty if it is out of sight, or would be magnified beyond use. */
    public Optional<Rectangle2D> placeOfImage(Box shown) {
        double left = x(shown.lo(0));
        double top = y(shown.hi(1));
        var place = new Rectangle2D.Double(left, top, x(shown.hi(0)) - left, y(shown.lo(1)) - top);
        return place.intersects(area) && place.getWidth() < 50 * area.getWidth()
                ? Optional.of(place)
                : Optional.empty();
    }

    /** Symbols and lines in the size that suits the area. */
    public Marks marks() {
        return Marks.within(area);
    }

    /** The same window on an image of the area. */
    public Mapping onImage(double density) {
        return new Mapping(window, Images.size(area, density));
    }
}
