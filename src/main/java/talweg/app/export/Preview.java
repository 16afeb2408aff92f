package talweg.app.export;

import java.awt.image.BufferedImage;
import java.util.Locale;
import java.util.Optional;
import talweg.export.Export;
import talweg.export.Page;
import talweg.export.illustration.Illustration;
import talweg.export.latex.Caption;

/**
 * What the dialog shows of an export before it is made.
 *
 * @param text LaTeX as it will be copied, or else what a file will hold; empty for a figure
 */
public record Preview(Optional<BufferedImage> image, String size, Optional<Caption> caption, String text) {
    private static final int WIDTH = 1100;
    private static final int HEIGHT = 800;

    /** It may take a while, since even a height that follows needs the whole search replayed. */
    static Preview of(Exportable shown, Selection selection) {
        if (!selection.content().isFigure()) {
            return new Preview(
                    Optional.empty(),
                    "",
                    Optional.empty(),
                    shown.latex(selection.content()).orElseGet(() -> description(selection.content())));
        }
        Illustration figure = shown.figure(selection);
        Export export = figure.on(selection.page());
        return new Preview(Optional.of(export.preview(WIDTH, HEIGHT)), size(export.page()), figure.caption(), "");
    }

    private static String description(Content content) {
        return switch (content) {
            case STEPS -> "A row for each step up to the one shown, with its reason and its box or point.";
            case TABLE -> "The method's table, up to the step shown.";
            case COMPARISON_CSV -> "A row for each entry: what it found, and at what cost.";
            default -> "One page with the problem, the result, a replay of the search, and the settings.";
        };
    }

    private static String size(Page page) {
        return String.format(
                Locale.ROOT,
                "%d × %d pixels; %.1f × %.1f cm at %.0f dpi",
                page.pixelsAcross(),
                page.pixelsDown(),
                2.54 * page.pixelsAcross() / page.pixelsPerInch(),
                2.54 * page.pixelsDown() / page.pixelsPerInch(),
                page.pixelsPerInch());
    }
}
