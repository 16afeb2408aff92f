package talweg.export.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import talweg.Pictures;
import talweg.figure.chart.Images;

/** Compares pictures whose edges may be smoothed in different ways. */
final class Likeness {
    private static final int BLOCK = 6;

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

    /**
     * The number of small blocks in which the mean of some channel differs by more than so many of 255. A block may be
     * off by a pixel, since Java 2D moves letters and axes onto whole pixels.
     */
    static int differingBlocks(BufferedImage first, BufferedImage second, int tolerance) {
        assertThat(first.getRaster().getBounds()).isEqualTo(second.getRaster().getBounds());
        int[] a = Pictures.pixels(first);
        int[] b = Pictures.pixels(second);
        int width = first.getWidth();
        int[] shifts = {0, -1, 1, -width, width, -width - 1, -width + 1, width - 1, width + 1};
        int count = 0;
        for (int y = 1; y + BLOCK < first.getHeight(); y += BLOCK) {
            for (int x = 1; x + BLOCK < width; x += BLOCK) {
                int corner = y * width + x;
                int tried = 0;
                while (tried < shifts.length && difference(a, b, width, corner, shifts[tried]) > tolerance) {
                    tried++;
                }
                count += tried == shifts.length ? 1 : 0;
            }
        }
        return count;
    }

    private static int difference(int[] a, int[] b, int width, int corner, int shift) {
        int greatest = 0;
        for (int bit = 0; bit <= 16; bit += 8) {
            int sum = 0;
            for (int row = corner; row < corner + BLOCK * width; row += width) {
                for (int k = row; k < row + BLOCK; k++) {
                    sum += ((a[k] >> bit) & 255) - ((b[k + shift] >> bit) & 255);
                }
            }
            greatest = Math.max(greatest, Math.abs(sum));
        }
        return greatest / (BLOCK * BLOCK);
    }
}
