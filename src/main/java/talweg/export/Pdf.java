package talweg.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DColorMapper;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DLosslessImageEncoder;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import talweg.export.carried.Payload;
import talweg.figure.Fonts;
import talweg.text.Texts;

/** Records a drawing as one page of PDF, with its font embedded. */
final class Pdf {
    private Pdf() {}

    static void write(Page size, String title, Optional<String> payload, Consumer<Graphics2D> drawing, OutputStream out)
            throws IOException {
        double points = 72 / size.pixelsPerInch();
        var page = new PDPage(
                new PDRectangle((float) (size.pixelsAcross() * points), (float) (size.pixelsDown() * points)));
        try (var document = new PDDocument();
                var text = new PdfBoxGraphics2DFontTextDrawer();
                InputStream font = Fonts.open()) {
            text.registerFont(font);
            var g = new PdfBoxGraphics2D(document, page.getMediaBox());
            g.setFontTextDrawer(text);
            if (size.grey()) {
                var colours = new PdfBoxGraphics2DColorMapper();
                var images = new PdfBoxGraphics2DLosslessImageEncoder();
                g.setColorMapper((colour, env) -> colours.mapColor((Color) Grey.of(colour), env));
                g.setImageEncoder((into, content, image, env) ->
                        images.encodeImage(into, content, Grey.copyOf((BufferedImage) image), env));
            }
            g.scale(size.scale() * points, size.scale() * points);
            drawing.accept(g);
            g.dispose();
            document.addPage(page);
            document.getDocumentInformation().setTitle(Texts.printable(title));
            document.getDocumentInformation().setCreator("Talweg");
            payload.ifPresent(packed -> document.getDocumentInformation().setCustomMetadataValue(Payload.KEY, packed));
            try (var content = new PDPageContentStream(document, page)) {
                content.drawForm(g.getXFormObject());
            }
            var bytes = new ByteArrayOutputStream();
            document.save(bytes);
            bytes.writeTo(out);
        }
    }
}
