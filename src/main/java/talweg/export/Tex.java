package talweg.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import talweg.export.tikz.TikzPicture;
import talweg.problem.SafeFiles;
import talweg.problem.file.Destination;

/** Writes a TikZ picture, and beside it the image of its heavy layers. */
final class Tex {
    private static final int LONGEST_STEM = 100;

    private Tex() {}

    /** Returns the files that were written. */
    static List<Path> write(TikzPicture picture, Page page, Path file, Progress progress) throws IOException {
        double points = switch (page.unit()) {
            case PX -> 72 / page.pixelsPerInch();
            case CM -> 72 / 2.54;
            case IN -> 72;
        };
        Optional<BufferedImage> image = picture.image();
        Path beside = image.isPresent() ? imageFor(file) : file;
        String text = picture.text(
                points * page.width(),
                points * page.height(),
                colour -> page.grey() ? Grey.of(colour) : colour,
                String.valueOf(beside.getFileName()));
        // The image is replaced once the new text is ready to take its place, so a failure leaves the old pair.
        SafeFiles.write(file, out -> {
            out.write(text.getBytes(UTF_8));
            out.flush();
            progress.reached(1);
            if (image.isPresent()) {
                writeImage(page.grey() ? Grey.copyOf(image.get()) : image.get(), beside);
            }
        });
        return image.isPresent() ? List.of(file, beside) : List.of(file);
    }

    private static void writeImage(BufferedImage image, Path file) throws IOException {
        try {
            SafeFiles.write(file, out -> Png.write(image, 300, out));
        } catch (IOException failure) {
            throw new IOException("its image " + file.getFileName() + ": " + SafeFiles.cause(failure), failure);
        }
    }

    /** A name that any TeX can read. Where the file's own is not such a name, a code keeps two files' images apart. */
    private static Path imageFor(Path file) throws IOException {
        Path named = file;
        if (Format.of(file).isEmpty() && Destination.of(file).isStream()) {
            if (!Files.isRegularFile(file)) {
                throw new IOException("this figure needs an image beside it, so it cannot go into a stream");
            }
            named = file.toRealPath();
        }
        String stem = String.valueOf(named.getFileName()).replaceFirst("\\.tex$", "");
        String safe = stem.replaceAll("[^A-Za-z0-9_-]+", "-").replaceFirst("^-", "");
        safe = safe.substring(0, Math.min(safe.length(), LONGEST_STEM));
        String code = safe.equals(stem) ? "" : (safe.isEmpty() ? "" : "-") + Integer.toHexString(stem.hashCode());
        return named.resolveSibling(safe + code + "-layers.png");
    }
}
