package talweg.export.carried;

import java.io.IOException;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;

/** Finds the payload in a PDF's document information. */
final class PdfReader {
    private PdfReader() {}

    static Optional<String> payload(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return Optional.ofNullable(document.getDocumentInformation().getCustomMetadataValue(Payload.KEY));
        } catch (InvalidPasswordException locked) {
            throw new IOException("this PDF is locked with a password", locked);
        } catch (IOException | RuntimeException | StackOverflowError fault) {
            // PDFBox lets some faults of a file through as unchecked ones.
            throw new IOException("this PDF is damaged or cut short", fault);
        }
    }
}
