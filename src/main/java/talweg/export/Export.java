package talweg.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import talweg.export.carried.Payload;
import talweg.export.tikz.TikzPicture;
import talweg.figure.Figure;
import talweg.figure.Medium;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.problem.Problem;
import talweg.problem.SafeFiles;
import talweg.search.Trace;

/** A figure that is ready to be written to a file. {@code cursor} is the number of steps that it shows. */
public record Export(String title, Function<Medium, Figure> drawing, int cursor, Page page) {
    /** Pixels per layout unit for the raster layers of an SVG or PDF: about 300 dpi at the width of a page. */
    private static final double VECTOR_DENSITY = 2.5;

    /** The image beside a TikZ picture may hold thin lines, so it has about 500 dpi. */
    static final double TIKZ_DENSITY = 5;

    /** Layers that are images stay within this many pixels, whatever the page. */
    private static final double MOST_LAYER_PIXELS = 10e6;

    public Export {
        page = page.fittedTo(drawing, cursor);
    }

    /** A view of a search after {@code cursor} steps. */
    public static Export of(Problem problem, Trace trace, int cursor, View view, Viewpoint viewpoint, Page page) {
        return new Export(problem.title(), medium -> view.of(problem, trace, viewpoint, medium), cursor, page);
    }

    public void write(Path file, Format format, Progress progress) throws IOException {
        write(file, format, progress, Optional.empty());
    }

    /**
     * Writes the figure, with the text of its problem if the format {@linkplain Format#carriesProblem() can carry one}.
     *
     * @return the file, and any that was written beside it
     */
    public List<Path> write(Path file, Format format, Progress progress, Optional<String> problemText)
            throws IOException {
        Optional<String> payload = problemText.isPresent() && format.carriesProblem()
                ? Optional.of(Payload.of(problemText.get()))
                : Optional.empty();
        return switch (format) {
            case PNG -> writeAlone(file, progress, out -> Png.write(image(), page.pixelsPerInch(), payload, out));
            case SVG -> writeAlone(file, progress, out -> out.write(svg(payload).getBytes(UTF_8)));
            case PDF -> writeAlone(file, progress, out -> Pdf.write(page, title, payload, this::drawVectors, out));
            case GIF -> writeAlone(file, progress, out -> Gif.write(this, progress, out));
            case TEX -> Tex.write(tikz(), page, file, progress);
        };
    }

    private static List<Path> writeAlone(Path file, Progress progress, SafeFiles.Content content) throws IOException {
        SafeFiles.write(file, out -> {
            content.writeTo(out);
            progress.reached(1);
        });
        return List.of(file);
    }

    public BufferedImage image() {
        return preview(page.pixelsAcross(), page.pixelsDown());
    }

    /** The same layout, scaled to fit within this width and height in pixels. */
    public BufferedImage preview(int width, int height) {
        double shrink = Math.min((double) width / page.pixelsAcross(), (double) height / page.pixelsDown());
        return paint(drawing.apply(Medium.still(density(shrink * page.scale()), page.style())), cursor, shrink);
    }

    String svg() throws IOException {
        return svg(Optional.empty());
    }

    private String svg(Optional<String> payload) throws IOException {
        return Svg.of(page, payload, this::drawVectors);
    }

    private TikzPicture tikz() {
        page.requireFit(Format.TEX);
        double density = density(TIKZ_DENSITY);
        return new TikzPicture(page.area(), density, g -> drawVectors(g, density));
    }

    /** Gives the frame for any number of steps. One figure draws them all, so each frame costs only what has changed. */
    IntFunction<BufferedImage> frames() {
        Figure figure = drawing.apply(Medium.film(density(page.scale()), page.style()));
        return steps -> paint(figure, steps, 1);
    }

    private BufferedImage paint(Figure figure, int steps, double shrink) {
        var image = new BufferedImage(
                (int) Math.max(1, Math.round(shrink * page.pixelsAcross())),
                (int) Math.max(1, Math.round(shrink * page.pixelsDown())),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D g = image.createGraphics();
        g.scale(
                image.getWidth() / page.area().getWidth(),
                image.getHeight() / page.area().getHeight());
        figure.moveTo(steps);
        figure.chart().draw(g, page.area());
        g.dispose();
        if (page.grey()) {
            Grey.apply(image);
        }
        return image;
    }

    private void drawVectors(Graphics2D g) {
        drawVectors(g, density(VECTOR_DENSITY));
    }

    private void drawVectors(Graphics2D g, double density) {
        Figure figure = drawing.apply(Medium.still(density, page.style()));
        figure.moveTo(cursor);
        figure.chart().draw(g, page.area());
    }

    private double density(double wanted) {
        return Math.min(
                wanted,
                Math.sqrt(MOST_LAYER_PIXELS
                        / (page.area().getWidth() * page.area().getHeight())));
    }
}
