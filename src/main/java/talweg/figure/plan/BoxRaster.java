package talweg.figure.plan;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import talweg.figure.chart.Images;

/** Paints rectangles straight into pixels, which keeps up with millions of them where vector drawing would not. */
final class BoxRaster {
    /** Narrower boxes get no outline, or a crowd of them would be all outline. */
    private static final int LEAST_OUTLINED = 3;

    private static final int LEAST_OUTLINED_IN_GREY = 10;

    final BufferedImage image;
    private final int[] pixels;
    private final int width;
    private final int height;
    private final int lineWidth;

    /** In grey a crowd must stay light, or it would pass for open. */
    private final boolean grey;

    /** Which pixels belong to provisional boxes. */
    private final boolean[] provisional;

    private boolean anyProvisional;

    BoxRaster(Rectangle2D size, double density, boolean grey) {
        this.grey = grey;
        image = Images.blank(size);
        pixels = Images.pixels(image);
        width = image.getWidth();
        height = image.getHeight();
        lineWidth = Math.max(1, (int) Math.round((grey ? 0.3 : 0.6) * density));
        provisional = new boolean[pixels.length];
    }

    private BoxRaster(BoxRaster other) {
        width = other.width;
        height = other.height;
        lineWidth = other.lineWidth;
        grey = other.grey;
        image = Images.blank(new Rectangle2D.Double(0, 0, width, height));
        pixels = Images.pixels(image);
        provisional = new boolean[pixels.length];
        restore(other);
    }

    BoxRaster copy() {
        return new BoxRaster(this);
    }

    /** Takes on the pixels of one of its copies. */
    void restore(BoxRaster copy) {
        System.arraycopy(copy.pixels, 0, pixels, 0, pixels.length);
        System.arraycopy(copy.provisional, 0, provisional, 0, pixels.length);
        anyProvisional = copy.anyProvisional;
    }

    void clear() {
        Arrays.fill(pixels, 0);
        Arrays.fill(provisional, false);
        anyProvisional = false;
    }

    /** A colour as this raster stores it. */
    static int premultiplied(Color colour) {
        int a = colour.getAlpha();
        return a << 24
                | (colour.getRed() * a / 255) << 16
                | (colour.getGreen() * a / 255) << 8
                | colour.getBlue() * a / 255;
    }

    /** Whether the centre of any pixel lies in the rectangle. Late in a search, that is rare. */
    static boolean holdsAPixel(Rectangle2D place) {
        return Math.round(place.getMinX()) != Math.round(place.getMaxX())
                && Math.round(place.getMinY()) != Math.round(place.getMaxY());
    }

    /** Paints the pixels whose centres the rectangle holds. Neighbours share the outline at their left and top. */
    void paint(Rectangle2D place, int fill, int line, boolean isProvisional) {
        int left = (int) Math.round(place.getMinX());
        int right = (int) Math.round(place.getMaxX());
        int top = (int) Math.round(place.getMinY());
        int bottom = (int) Math.round(place.getMaxY());
        if (Math.min(right - left, bottom - top) < (grey ? LEAST_OUTLINED_IN_GREY : LEAST_OUTLINED) * lineWidth) {
            fill(left, top, right, bottom, grey ? fill : mix(fill, line), isProvisional);
        } else {
            fill(left + lineWidth, top + lineWidth, right, bottom, fill, isProvisional);
            fill(left, top, right + lineWidth, top + lineWidth, line, isProvisional);
            fill(left, bottom, right + lineWidth, bottom + lineWidth, line, isProvisional);
            fill(left, top, left + lineWidth, bottom, line, isProvisional);
            fill(right, top, right + lineWidth, bottom, line, isProvisional);
        }
    }

    /** Wipes the provisional boxes from a rectangle. */
    void reopen(Rectangle2D place) {
        if (!anyProvisional) {
            return;
        }
        int left = Math.max(0, (int) Math.round(place.getMinX()));
        int right = Math.min(width, (int) Math.round(place.getMaxX()));
        int top = Math.max(0, (int) Math.round(place.getMinY()));
        int bottom = Math.min(height, (int) Math.round(place.getMaxY()));
        for (int y = top; y < bottom; y++) {
            for (int k = y * width + left; k < y * width + right; k++) {
                pixels[k] = provisional[k] ? 0 : pixels[k];
                provisional[k] = false;
            }
        }
        anyProvisional = (right - left) * (bottom - top) < pixels.length;
    }

    private void fill(int left, int top, int right, int bottom, int colour, boolean isProvisional) {
        int from = Math.max(0, left);
        int to = Math.min(width, right);
        for (int y = Math.max(0, top); y < Math.min(height, bottom) && from < to; y++) {
            Arrays.fill(pixels, y * width + from, y * width + to, colour);
            Arrays.fill(provisional, y * width + from, y * width + to, isProvisional);
            anyProvisional |= isProvisional;
        }
    }

    /** Three parts of the first colour to one of the second. */
    private static int mix(int first, int second) {
        return 3 * ((first >>> 2) & 0x3f3f3f3f) + ((second >>> 2) & 0x3f3f3f3f);
    }
}
