package talweg.figure.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import talweg.figure.Medium;
import talweg.figure.Theme;

/**
 * The colours that depend on the theme. Those of the {@link Palette} do not, since a halo sets marks off on any ground.
 *
 * @param paper the background
 * @param quiet for text of less weight
 * @param grey whether the figure will lose its colours
 */
public record Colours(Theme theme, Color paper, Color text, Color quiet, Color frame, Color grid, boolean grey) {
    private static final Colours LIGHT = fromRgb(Theme.LIGHT, 0xffffff, 0x1f2328, 0x57606a, 0xb4bac2, 0xe3e6ea);
    private static final Colours DARK = fromRgb(Theme.DARK, 0x0d1117, 0xe6edf3, 0xa0a9b4, 0x59626d, 0x272e37);

    public static Colours of(Medium medium) {
        Colours own = medium.style().theme() == Theme.LIGHT ? LIGHT : DARK;
        return medium.style().grey()
                ? new Colours(own.theme, own.paper, own.text, own.quiet, own.frame, own.grid, true)
                : own;
    }

    /** The colour of a line or a symbol. In grey a light one would fade, so all are as dark as text. */
    public Color ink(Color colour) {
        return grey ? text : colour;
    }

    /** A line that has the dashes of {@link Palette#stroke} only in grey. */
    public Stroke stroke(int dashesInGrey, float width) {
        return Palette.stroke(grey ? dashesInGrey : 0, width);
    }

    /** A dot: round, but in grey of a shape of its own for each kind. */
    public Shape dot(int kind, double radius) {
        double r = 1.3 * radius;
        return switch (grey ? kind % 5 : 0) {
            case 1 -> Marks.polygon(-radius, -radius, radius, -radius, radius, radius, -radius, radius);
            case 2 -> Marks.polygon(-r, 0.8 * r, r, 0.8 * r, 0, -r);
            case 3 -> Marks.polygon(0, -r, r, 0, 0, r, -r, 0);
            case 4 -> Marks.polygon(-r, -0.8 * r, r, -0.8 * r, 0, r);
            default -> Marks.disc(radius);
        };
    }

    /** The colour of a curve that is drawn straight on the background. */
    public Color curve(int index) {
        Color colour = ink(Palette.curve(index));
        return theme == Theme.LIGHT
                ? colour
                : new Color(
                        85 + 2 * colour.getRed() / 3, 85 + 2 * colour.getGreen() / 3, 85 + 2 * colour.getBlue() / 3);
    }

    private static Colours fromRgb(Theme theme, int paper, int text, int quiet, int frame, int grid) {
        return new Colours(
                theme, new Color(paper), new Color(text), new Color(quiet), new Color(frame), new Color(grid), false);
    }
}
