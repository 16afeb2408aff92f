package talweg.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.IntFunction;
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
        SafeFiles.Content content = switch (format) {
            case PNG -> out -> Png.write(image(), page.pixelsPerInch(), out);
            case SVG -> out -> out.write(svg().getBytes(UTF_8));
            case PDF -> out -> Pdf.write(page, title, this::drawVectors, out);
            case GIF -> out -> Gif.write(this, progress, out);
        };
        SafeFiles.write(file, out -> {
            content.writeTo(out);
            progress.reached(1);
        });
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
        return Svg.of(page, this::drawVectors);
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
        Figure figure = drawing.apply(Medium.still(density(VECTOR_DENSITY), page.style()));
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
