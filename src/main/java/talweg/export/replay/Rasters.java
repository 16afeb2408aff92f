package talweg.export.replay;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Enters the images of a sequence of frames in a catalogue. Boxes are kept exactly, as the pixels that have changed
 * since the frame before. A heat map, in which nearly every pixel differs from its neighbour, becomes a JPEG.
 */
final class Rasters {
    /** An opaque image with more colours than this is taken for a heat map. */
    private static final int MOST_FLAT_COLOURS = 100;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Entered(int number, int width, int[] pixels, boolean exact) {}

    private final Catalogue catalogue;

    /** The images of the present frame and of the one before, by the order in which they were drawn. */
    private final Map<Integer, Entered> latest = new HashMap<>();

    private int drawn;

    Rasters(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    void beginFrame() {
        drawn = 0;
    }

    int numberOf(BufferedImage image) {
        int[] pixels = rawPixels(image);
        Entered before = latest.get(drawn);
        if (before != null && (before.width() != image.getWidth() || before.pixels().length != pixels.length)) {
            before = null;
        }
        Entered now = before != null && Arrays.equals(before.pixels(), pixels)
                ? before
                : enter(image, pixels.clone(), before);
        latest.put(drawn++, now);
        return now.number();
    }

    private Entered enter(BufferedImage image, int[] pixels, @Nullable Entered before) {
        var entry = new Json();
        boolean exact = !isSmooth(pixels);
        if (exact) {
            entry.with("width", image.getWidth()).with("height", image.getHeight());
            String runs = runs(image, pixels, new int[pixels.length]);
            String changes = before != null && before.exact() ? runs(image, pixels, before.pixels()) : runs;
            if (before != null && changes.length() < runs.length()) {
                entry.with("over", before.number());
                runs = changes;
            }
            entry.with("runs", runs);
        } else {
            entry.withText("url", Jpeg.url(image));
        }
        return new Entered(catalogue.numberOf(entry.toString()), image.getWidth(), pixels, exact);
    }

    /** For each run of one colour that differs from the ground: the pixels skipped before it, its length and its ARGB. */
    private static String runs(BufferedImage image, int[] pixels, int[] ground) {
        var runs = new StringJoiner(",", "[", "]");
        int written = 0;
        for (int start = 0; start < pixels.length; start++) {
            if (pixels[start] != ground[start]) {
                int end = start + 1;
                while (end < pixels.length && pixels[end] == pixels[start] && pixels[end] != ground[end]) {
                    end++;
                }
                int colour = image.getRGB(start % image.getWidth(), start / image.getWidth());
                runs.add((start - written) + "," + (end - start) + "," + colour);
                written = end;
                start = end - 1;
            }
        }
        return runs.toString();
    }

    private static boolean isSmooth(int[] pixels) {
        return IntStream.of(pixels).allMatch(pixel -> pixel >>> 24 == 255)
                && IntStream.of(pixels)
                        .distinct()
                        .skip(MOST_FLAT_COLOURS)
                        .findAny()
                        .isPresent();
    }

    /** With alpha in the top byte. The figures' own images need no conversion, which would take most of a frame's time. */
    private static int[] rawPixels(BufferedImage image) {
        return image.getType() == BufferedImage.TYPE_INT_ARGB_PRE
                        && image.getRaster().getParent() == null
                        && image.getRaster().getDataBuffer() instanceof DataBufferInt buffer
                ? buffer.getData()
                : image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
