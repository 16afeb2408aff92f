package talweg.export;

import java.awt.Color;
import java.awt.Paint;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/** Turns colours into greys of their lightness. */
final class Grey {
    private Grey() {}

    static int of(int argb) {
        int level = (299 * (argb >> 16 & 255) + 587 * (argb >> 8 & 255) + 114 * (argb & 255)) / 1000;
        return (argb & 0xff000000) | (level * 0x010101);
    }

    static Paint of(Paint paint) {
        return paint instanceof Color colour ? new Color(of(colour.getRGB()), true) : paint;
    }

    static BufferedImage copyOf(BufferedImage image) {
        var copy = new BufferedImage(image.getColorModel(), image.copyData(null), image.isAlphaPremultiplied(), null);
        apply(copy);
        return copy;
    }

    static void apply(BufferedImage image) {
        int[] row = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRGB(0, y, row.length, 1, row, 0, row.length);
            Arrays.setAll(row, x -> of(row[x]));
            image.setRGB(0, y, row.length, 1, row, 0, row.length);
        }
    }
}
