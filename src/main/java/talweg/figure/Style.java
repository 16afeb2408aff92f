package talweg.figure;

/**
 * A figure's colours, its size of type, and the optional parts around its plot.
 *
 * @param title whether the problem's title and formula head it
 * @param magnification of the whole figure, type and lines included
 * @param grey whether it will be printed without colour, so that hatching, dashes and shapes must tell things apart
 * @param leastType how far legends, captions and subscripts may shrink, as a share of the usual size of type
 */
public record Style(Theme theme, boolean title, boolean legend, double magnification, boolean grey, double leastType) {
    /** In colour, and with a least type that is 7 points where the usual one is 9. */
    public Style(Theme theme, boolean title, boolean legend, double magnification) {
        this(theme, title, legend, magnification, false, 7.0 / 9);
    }
}
