package talweg.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Paint;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.util.SVGConstants;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import talweg.export.carried.Payload;
import talweg.figure.chart.Typeface;
import talweg.formula.Decimals;
import talweg.text.Texts;

/** Records a drawing as one self-contained SVG file. */
final class Svg {
    /** These three have the same widths. */
    private static final String FONT_FAMILY = "'Liberation Sans', Arial, Helvetica, sans-serif";

    private Svg() {}

    static String of(Page page, Optional<String> payload, Consumer<Graphics2D> drawing) throws IOException {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(newDocument());
        context.setComment(null);
        context.setPrecision(3);
        context.setImageHandler(new EmbeddedImages(page.grey()));
        var g = new SVGGraphics2D(context, false) {
            @Override
            public void setPaint(Paint paint) {
                super.setPaint(page.grey() ? Grey.of(paint) : paint);
            }
        };
        drawing.accept(g);

        Element root = g.getRoot();
        root.setAttribute("width", Decimals.brief(page.width()) + page.suffix());
        root.setAttribute("height", Decimals.brief(page.height()) + page.suffix());
        root.setAttribute(
                "viewBox",
                "0 0 " + Decimals.brief(page.area().getWidth()) + " "
                        + Decimals.brief(page.area().getHeight()));
        NodeList texts = root.getElementsByTagName("text");
        for (int k = 0; k < texts.getLength(); k++) {
            var text = (Element) texts.item(k);
            text.setAttribute("font-family", FONT_FAMILY);
            text.setTextContent(Texts.printable(text.getTextContent()));
            keepToItsRoom(text);
        }
        payload.ifPresent(packed -> addMetadata(root, packed));
        var bytes = new ByteArrayOutputStream();
        try (var writer = new OutputStreamWriter(bytes, UTF_8)) {
            // Batik's escapes would write the halves of a surrogate pair one by one, which XML forbids.
            g.stream(root, writer, /* useCss= */ false, /* escaped= */ false);
        }
        requireWellFormed(bytes.toByteArray());
        return bytes.toString(UTF_8);
    }

    /** A viewer that has none of those fonts would set the text wider, and into its neighbours. */
    private static void keepToItsRoom(Element text) {
        String words = text.getTextContent();
        if (!words.isBlank() && Typeface.TEXT.canDisplayUpTo(words) < 0) {
            double width = Typeface.width(words, Typeface.TEXT.deriveFont(fontSize(text)));
            text.setAttribute("textLength", Decimals.rounded(width, 4));
            text.setAttribute("lengthAdjust", "spacingAndGlyphs");
        }
    }

    private static float fontSize(Element element) {
        return element.hasAttribute("font-size")
                ? Float.parseFloat(element.getAttribute("font-size").replace("px", ""))
                : fontSize((Element) element.getParentNode());
    }

    private static void addMetadata(Element root, String payload) {
        Document document = root.getOwnerDocument();
        Element problem = document.createElementNS(Payload.NAMESPACE, "talweg:" + Payload.ELEMENT);
        problem.setAttribute("xmlns:talweg", Payload.NAMESPACE);
        problem.setTextContent(payload);
        root.insertBefore(document.createElementNS(SVGConstants.SVG_NAMESPACE_URI, "metadata"), root.getFirstChild())
                .appendChild(problem);
    }

    /** A viewer shows nothing of a file that is not well-formed, so the export must fail instead. */
    static void requireWellFormed(byte[] xml) throws IOException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.newSAXParser().parse(new ByteArrayInputStream(xml), new DefaultHandler());
        } catch (SAXException fault) {
            throw new IOException("the figure is not well-formed XML: " + fault.getMessage(), fault);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Document newDocument() {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument(SVGConstants.SVG_NAMESPACE_URI, "svg", null);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Batik's own handler needs its codec module; ImageIO does as well. */
    private static final class EmbeddedImages extends DefaultImageHandler {
        private final boolean grey;

        EmbeddedImages(boolean grey) {
            this.grey = grey;
        }

        @Override
        protected void handleHREF(Image image, Element element, SVGGeneratorContext context) {
            handleHREF((RenderedImage) image, element, context);
        }

        @Override
        protected void handleHREF(RenderedImage image, Element element, SVGGeneratorContext context) {
            try {
                var png = new ByteArrayOutputStream();
                Png.write(grey ? Grey.copyOf((BufferedImage) image) : (BufferedImage) image, 96, png);
                String data = "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray());
                element.setAttributeNS(SVGConstants.XLINK_NAMESPACE_URI, "xlink:href", data);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
