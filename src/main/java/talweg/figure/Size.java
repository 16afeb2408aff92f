package talweg.figure;

/** The size of an exported figure in pixels. A larger size magnifies the figure, type and lines included. */
public record Size(int width, int height) {
    public static final Size USUAL = new Size(1600, 1200);

    private static final int LEAST = 200;
    private static final int GREATEST = 16_000;
    private static final int MOST_MEGAPIXELS = 64;

    /** Refuses a size out of bounds, with a message for the user. */
    public Size {
        if (Math.min(width, height) < LEAST
                || Math.max(width, height) > GREATEST
                || (long) width * height > MOST_MEGAPIXELS * 1_000_000L) {
            throw new IllegalArgumentException("each side must be from " + LEAST + " to " + GREATEST
                    + " pixels, and the whole at most " + MOST_MEGAPIXELS + " million");
        }
    }

    /** Pixels to a unit of the figure, which is laid out in about 800 × 550 units. */
    double scale() {
        return Math.max(0.5, Math.min(width / 800.0, height / 550.0));
    }

    double unitsAcross() {
        return width / scale();
    }

    double unitsDown() {
        return height / scale();
    }
}
