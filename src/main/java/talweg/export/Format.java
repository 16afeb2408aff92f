package talweg.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The file formats that figures are exported in. */
public enum Format {
    PNG,
    SVG,
    PDF,
    /** An animation of the search up to the step that is shown. */
    GIF,
    /** TikZ, whose text LaTeX sets. Heavy layers go into an image beside the file. */
    TEX;

    /** Whether a file of this format can carry the text of its problem. */
    public boolean carriesProblem() {
        return this == PNG || this == SVG || this == PDF;
    }

    /** The ending of a file name, with its dot: {@code .png}. */
    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Format> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith(format.extension()))
                .findFirst();
    }
}
