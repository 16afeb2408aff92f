package talweg.export.illustration;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import talweg.export.Export;
import talweg.export.Format;
import talweg.export.Page;
import talweg.export.Progress;
import talweg.export.latex.Caption;

/** A figure with what goes with it: its caption, and the text that opens it again. */
public interface Illustration {
    Export on(Page page);

    boolean hasPanels();

    /** Empty if the problem cannot be run as it stands. */
    Optional<Caption> caption();

    /** The problem's text with this figure's view. */
    String carriedText();

    /** Returns the file, and any that was written beside it. */
    default List<Path> write(Path file, Format format, Page page, boolean carriesText, Progress progress)
            throws IOException {
        return on(page).write(
                        file,
                        format,
                        progress,
                        carriesText && format.carriesProblem() ? Optional.of(carriedText()) : Optional.empty());
    }
}
