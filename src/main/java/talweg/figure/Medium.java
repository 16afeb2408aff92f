package talweg.figure;

import java.util.concurrent.Executor;

/**
 * What a figure is drawn on.
 *
 * @param density device pixels to a unit of the figure, for the layers that are images
 * @param vectors whether layers should avoid images where they can
 * @param live whether a frame must be quick: slow work is then spread over frames or left to {@code background}
 * @param part whether the figure is one of several panels
 */
public record Medium(double density, boolean vectors, boolean live, Executor background, Style style, boolean part) {
    public static Medium screen(double density, Executor background, Style style) {
        return new Medium(density * style.magnification(), false, true, background, style, false);
    }

    public static Medium still(double density, Style style) {
        return new Medium(density, true, false, Runnable::run, style, false);
    }

    /** For the frames of an animation, each of which adds to the one before. */
    public static Medium film(double density, Style style) {
        return new Medium(density, false, false, Runnable::run, style, false);
    }

    /** For a figure that is a part of another. */
    public Medium forPart() {
        var bare = new Style(style.theme(), false, style.legend(), 1, style.grey(), style.leastType());
        return new Medium(density, vectors, live, background, bare, true);
    }
}
