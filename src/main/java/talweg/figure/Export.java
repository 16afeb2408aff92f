package talweg.figure;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import talweg.problem.Problem;
import talweg.problem.SafeFiles;
import talweg.search.Trace;

/** A view of a search after a number of steps, to be written to a file. It needs no display, and any thread may write it. */
public record Export(Problem problem, Trace trace, int cursor, View view, Viewpoint viewpoint, Size size) {
    /** For the layers of a vector file that are images: about 300 dpi at the width of a page. */
    private static final double VECTOR_DENSITY = 2.5;

    public void write(Path file, Format format) throws IOException {
        SafeFiles.write(
                file,
                switch (format) {
                    case PNG -> png(image());
                    case SVG -> Svg.of(size, g -> draw(g, VECTOR_DENSITY));
                    case PDF -> pdf();
                });
    }

    public BufferedImage image() {
        var image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.scale(size.scale(), size.scale());
        draw(g, Math.min(size.scale(), 6));
        g.dispose();
        return image;
    }

    static byte[] png(RenderedImage image) throws IOException {
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    private byte[] pdf() throws IOException {
        var page = new PDPage(new PDRectangle((float) size.unitsAcross(), (float) size.unitsDown()));
        try (var document = new PDDocument();
                var text = new PdfBoxGraphics2DFontTextDrawer();
                InputStream font = Fonts.open()) {
            text.registerFont(font);
            var g = new PdfBoxGraphics2D(document, page.getMediaBox());
            g.setFontTextDrawer(text);
            draw(g, VECTOR_DENSITY);
            g.dispose();
            document.addPage(page);
            document.getDocumentInformation().setTitle(problem.title());
            document.getDocumentInformation().setCreator("Talweg");
            try (var content = new PDPageContentStream(document, page)) {
                content.drawForm(g.getXFormObject());
            }
            var bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }

    private void draw(Graphics2D g, double density) {
        Figure figure = view.of(problem, trace, viewpoint, Medium.still(density));
        figure.moveTo(cursor);
        figure.chart().draw(g, new Rectangle2D.Double(0, 0, size.unitsAcross(), size.unitsDown()));
    }
}
