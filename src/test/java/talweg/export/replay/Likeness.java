package talweg.export.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import talweg.Pictures;
import talweg.figure.chart.Images;

/** Compares pictures whose edges may be smoothed in different ways. */
final class Likeness {
    private static final int BLOCK = 6;

    /** For the mean difference in a block, of 255. Java 2D moves a plot's frame onto whole pixels, which makes less. */
    private static final int TOLERANCE = 30;

    private Likeness() {}

    static BufferedImage paper(double width, double height) {
        var image = new BufferedImage((int) Math.round(width), (int) Math.round(height), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setPaint(Color.WHITE);
        g.fillRect(0, 0, image.getWidth(), image.getHeight());
        return image;
    }

    /** At two pixels to a unit. */
    static BufferedImage drawn(Rectangle2D area, Consumer<Graphics2D> drawing) {
        BufferedImage image = paper(2 * area.getWidth(), 2 * area.getHeight());
        Graphics2D g = Images.smoothGraphics(image);
        g.scale(2, 2);
        drawing.accept(g);
        return image;
    }

    /** The number of small blocks in which either picture has something that the other lacks. */
    static int differingBlocks(BufferedImage first, BufferedImage second) {
        assertThat(first.getRaster().getBounds()).isEqualTo(second.getRaster().getBounds());
        int[] a = Pictures.pixels(first);
        int[] b = Pictures.pixels(second);
        int width = first.getWidth();
        int columns = width / BLOCK + 1;
        int[] sums = new int[columns * (first.getHeight() / BLOCK + 1)];
        for (int k = width + 1; k < a.length - width - 1; k++) {
            if (a[k] != b[k]) {
                sums[k / width / BLOCK * columns + k % width / BLOCK] +=
                        Math.max(excess(a[k], b, k, width), excess(b[k], a, k, width));
            }
        }
        return (int) IntStream.of(sums)
                .filter(sum -> sum > TOLERANCE * BLOCK * BLOCK)
                .count();
    }

    /** How far a colour lies outside those around a pixel. Java 2D moves each letter by up to a pixel. */
    private static int excess(int colour, int[] pixels, int centre, int width) {
        int excess = 0;
        for (int bit = 0; bit <= 16; bit += 8) {
            int least = 255;
            int greatest = 0;
            for (int k = 0; k < 9; k++) {
                int level = (pixels[centre + (k / 3 - 1) * width + k % 3 - 1] >> bit) & 255;
                least = Math.min(least, level);
                greatest = Math.max(greatest, level);
            }
            int own = (colour >> bit) & 255;
            excess = Math.max(excess, Math.max(least - own, own - greatest));
        }
        return excess;
    }
}
