package talweg.figure;

import java.util.concurrent.Executor;

/**
 * What a figure is drawn on.
 *
 * @param density device pixels to a unit of the figure, for the layers that are images
 * @param live whether a frame must be quick: slow work is then spread over frames or left to {@code background}
 */
public record Medium(double density, boolean live, Executor background) {
    public static Medium screen(double density, Executor background) {
        return new Medium(density, true, background);
    }

    public static Medium still(double density) {
        return new Medium(density, false, Runnable::run);
    }

    /** Whether a layer that began at {@code start} should leave its other items to the next frame. */
    boolean isOutOfTime(int item, long start, long nanos) {
        return live && item % 256 == 255 && System.nanoTime() - start > nanos;
    }
}
