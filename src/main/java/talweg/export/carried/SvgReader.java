package talweg.export.carried;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Finds the payload in an SVG. It opens nothing that the file refers to: no DTD, and no external entity. */
final class SvgReader extends DefaultHandler {
    private final StringBuilder content = new StringBuilder();
    private boolean inside;
    private Optional<String> found = Optional.empty();

    private SvgReader() {}

    static Optional<String> payload(byte[] svg) throws IOException {
        var reader = new SvgReader();
        try {
            parser().parse(new ByteArrayInputStream(svg), reader);
        } catch (SAXException | IOException fault) {
            // A fault further down does not harm the problem.
            if (reader.found.isEmpty()) {
                String place = fault instanceof SAXParseException at ? " at line " + at.getLineNumber() : "";
                throw new IOException("this SVG is damaged" + place, fault);
            }
        }
        return reader.found;
    }

    private static SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            return factory.newSAXParser();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes attributes) {
        inside = found.isEmpty() && namespace.equals(Payload.NAMESPACE) && name.equals(Payload.ELEMENT);
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (inside) {
            content.append(text, start, length);
        }
    }

    @Override
    public void endElement(String namespace, String name, String qualified) {
        if (inside) {
            found = Optional.of(content.toString());
            inside = false;
        }
    }
}
