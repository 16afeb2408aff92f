package talweg.export;

import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import talweg.figure.Figure;
import talweg.figure.Medium;
import talweg.figure.Style;
import talweg.figure.Theme;
import talweg.figure.chart.Chart;

/**
 * The size of an exported figure, whether it has a title and a legend, and whether it is grey. It refuses what cannot be drawn, with a message for the user.
 *
 * @param dpi empty for 300 or, for a size in pixels, whatever makes the font 12 points
 * @param fontSize in points; empty for 9, or 8 in a narrow column, or, for a size in pixels, a font that grows with the figure
 * @param heightFollows whether the height is left to the figure, and only a guess until {@link #fittedTo} has asked that
 */
public record Page(
        double width,
        double height,
        Unit unit,
        OptionalDouble dpi,
        OptionalDouble fontSize,
        boolean title,
        boolean legend,
        boolean grey,
        boolean heightFollows) {
    public enum Unit {
        PX,
        CM,
        IN
    }

    public static final Page USUAL = pixels(1600, 1200);
    public static final Page ANIMATION = pixels(800, 600);
    public static final Page ONE_COLUMN = column(8.5);
    public static final Page TWO_COLUMNS = column(17.5);

    /** A whole slide of 16:9, in type that a room can read. */
    public static final Page SLIDE =
            new Page(1920, 1080, Unit.PX, OptionalDouble.of(144), OptionalDouble.of(18), true, true, false);

    private static final int LEAST_SIDE = 200;
    private static final int GREATEST_SIDE = 16_000;
    private static final int MOST_MEGAPIXELS = 64;
    private static final int MOST_MEGAPIXELS_ANIMATED = 9;

    /** TeX's lengths end at 575 cm, and shapes reach a little beyond the picture. */
    private static final int MOST_CM_IN_TEX = 200;

    /** The font size in a figure's own units of length. */
    private static final double FONT_SIZE_IN_UNITS = 12;

    private static final double LEAST_SIDE_IN_UNITS = 150;

    /** What journals ask for, and a little more against rounding. */
    private static final double LEAST_POINTS = 7.01;

    private static final double NARROW_INCHES = 10 / 2.54;

    public Page {
        if (!(dpi.orElse(300) >= 10 && dpi.orElse(300) <= 4800)) {
            throw new IllegalArgumentException("the dpi must be from 10 to 4800");
        }
        double across = width * pixelsPer(unit, dpi);
        double down = height * pixelsPer(unit, dpi);
        if (!(Math.min(across, down) >= LEAST_SIDE
                && Math.max(across, down) <= GREATEST_SIDE
                && across * down <= MOST_MEGAPIXELS * 1e6)) {
            throw new IllegalArgumentException("each side must be from " + LEAST_SIDE + " to " + GREATEST_SIDE
                    + " pixels, and the whole at most " + MOST_MEGAPIXELS + " million");
        }
        double scale = scale(across, down, unit, dpi, fontSize, heightFollows);
        if (!(fontSize.orElse(1) >= 1
                && Math.min(across, down) / scale >= LEAST_SIDE_IN_UNITS
                && Math.max(across, down) / scale <= 2 * GREATEST_SIDE)) {
            throw new IllegalArgumentException("the font size does not suit a figure of this size");
        }
    }

    public Page(
            double width,
            double height,
            Unit unit,
            OptionalDouble dpi,
            OptionalDouble fontSize,
            boolean title,
            boolean legend,
            boolean grey) {
        this(width, height, unit, dpi, fontSize, title, legend, grey, false);
    }

    /** A page whose height follows from what its figure needs. */
    public static Page ofWidth(
            double width,
            Unit unit,
            OptionalDouble dpi,
            OptionalDouble fontSize,
            boolean title,
            boolean legend,
            boolean grey) {
        // A square, as far as the limit on pixels allows one.
        double across = width * pixelsPer(unit, dpi);
        double guess = width * Math.min(1, 0.99 * MOST_MEGAPIXELS * 1e6 / (across * across));
        return new Page(width, guess, unit, dpi, fontSize, title, legend, grey, true);
    }

    public static Page pixels(int width, int height) {
        return new Page(width, height, Unit.PX, OptionalDouble.empty(), OptionalDouble.empty(), true, true, false);
    }

    /** If the height follows, the page as high as the figure needs after {@code cursor} steps; otherwise this one. */
    public Page fittedTo(Function<Medium, Figure> drawing, int cursor) {
        if (!heightFollows) {
            return this;
        }
        Figure figure = drawing.apply(Medium.still(1, style()));
        figure.moveTo(cursor);
        double across = area().getWidth();
        double needed = figure.chart() instanceof Chart chart ? chart.heightFor(across) : 0.75 * across;
        double most = Math.min(GREATEST_SIDE, MOST_MEGAPIXELS * 1e6 / (pixelsAcross() + 1));
        double least = Math.max(LEAST_SIDE, LEAST_SIDE_IN_UNITS * scale()) + 1;
        // A length is rounded to hundredths, so that it reads well in a dialog and in an SVG.
        double steps = unit == Unit.PX ? 1 : 100;
        double perStep = pixelsPer(unit, dpi) / steps;
        double fitted =
                Math.min(Math.ceil(Math.max(least, needed * scale()) / perStep), Math.floor(most / perStep)) / steps;
        return new Page(width, fitted, unit, dpi, fontSize, title, legend, grey, true);
    }

    /** Refuses a page too large for the format: a GIF needs several frames in memory at once. */
    public void requireFit(Format format) {
        if (format == Format.GIF && (double) pixelsAcross() * pixelsDown() > MOST_MEGAPIXELS_ANIMATED * 1e6) {
            throw new IllegalArgumentException(
                    "a GIF may have at most " + MOST_MEGAPIXELS_ANIMATED + " million pixels");
        }
        if (format == Format.TEX && Math.max(pixelsAcross(), pixelsDown()) / pixelsPerInch() * 2.54 > MOST_CM_IN_TEX) {
            throw new IllegalArgumentException("each side of a TikZ picture must be at most " + MOST_CM_IN_TEX + " cm");
        }
    }

    public int pixelsAcross() {
        return (int) Math.round(width * pixelsPer(unit, dpi));
    }

    public int pixelsDown() {
        return (int) Math.round(height * pixelsPer(unit, dpi));
    }

    public double pixelsPerInch() {
        return dpi.orElse(unit == Unit.PX ? 72 * automaticScale(width, height, heightFollows) : 300);
    }

    /** The number of pixels in one of the figure's layout units. */
    double scale() {
        return scale(pixelsAcross(), pixelsDown(), unit, dpi, fontSize, heightFollows);
    }

    Rectangle2D area() {
        return new Rectangle2D.Double(0, 0, pixelsAcross() / scale(), pixelsDown() / scale());
    }

    Style style() {
        double points = FONT_SIZE_IN_UNITS * scale() / pixelsPerInch() * 72;
        // Small print keeps in proportion to a large font, and is never smaller than a font that is small already.
        return new Style(Theme.LIGHT, title, legend, 1, grey, Math.max(7.0 / 9, Math.min(LEAST_POINTS / points, 1)));
    }

    private static Page column(double centimetres) {
        return ofWidth(centimetres, Unit.CM, OptionalDouble.empty(), OptionalDouble.empty(), true, true, false);
    }

    /** As in CSS: "cm", "in", or nothing for pixels. */
    String suffix() {
        return unit == Unit.PX ? "" : unit.name().toLowerCase(Locale.ROOT);
    }

    private static double pixelsPer(Unit unit, OptionalDouble dpi) {
        return unit == Unit.PX ? 1 : dpi.orElse(300) / (unit == Unit.CM ? 2.54 : 1);
    }

    private static double scale(
            double across, double down, Unit unit, OptionalDouble dpi, OptionalDouble fontSize, boolean heightFollows) {
        if (unit != Unit.PX) {
            double points = fontSize.orElse(Math.round(across) / dpi.orElse(300) < NARROW_INCHES ? 8 : 9);
            return dpi.orElse(300) / 72 * points / FONT_SIZE_IN_UNITS;
        }
        double automatic = automaticScale(across, down, heightFollows);
        return fontSize.isEmpty()
                ? automatic
                : dpi.orElse(72 * automatic) / 72 * fontSize.getAsDouble() / FONT_SIZE_IN_UNITS;
    }

    /** The pixels to a unit that make the figure about 800 × 550 units large. */
    private static double automaticScale(double across, double down, boolean heightFollows) {
        return Math.max(0.5, heightFollows ? across / 800 : Math.min(across / 800, down / 550));
    }
}
