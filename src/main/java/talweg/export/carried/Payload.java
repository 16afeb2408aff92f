package talweg.export.carried;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import talweg.problem.TextFiles;
import talweg.text.Texts;

/**
 * A problem's text as every format stores it: the version's number, a colon, and the text in gzip and Base64. That passes
 * unchanged through XML and through programs that edit pictures, and gzip's checksum shows any damage.
 */
public final class Payload {
    /** The keyword of a PNG's text chunk, and the key in a PDF's document information. */
    public static final String KEY = "TalwegProblem";

    /** The namespace and the name of the element in an SVG's metadata. */
    public static final String NAMESPACE = "urn:talweg:figure";

    public static final String ELEMENT = "problem";

    /** As much as {@link TextFiles} reads. */
    static final int MOST_BYTES = 16 << 20;

    private static final int VERSION = 1;
    private static final Pattern FORM = Pattern.compile("([0-9]{1,9}):(.*)", Pattern.DOTALL);

    private Payload() {}

    public static String of(String text) throws IOException {
        byte[] bytes = Texts.encodable(text).getBytes(UTF_8);
        if (bytes.length > MOST_BYTES) {
            throw new IOException(
                    "the problem and its table are too large to go into a figure; export it without them");
        }
        return VERSION + ":" + packed(bytes);
    }

    /** In gzip and then Base64. */
    public static String packed(byte[] bytes) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var zip = new GZIPOutputStream(packed)) {
            zip.write(bytes);
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }

    static String textOf(String payload) throws IOException {
        Matcher parts = FORM.matcher(payload.replaceAll("\\s+", ""));
        if (!parts.matches()) {
            throw damaged();
        }
        if (Integer.parseInt(parts.group(1)) > VERSION) {
            throw new IOException("a newer Talweg made this figure; update Talweg to open it");
        }
        byte[] bytes;
        try (var zip =
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(parts.group(2))))) {
            bytes = zip.readNBytes(MOST_BYTES + 1);
        } catch (IOException | IllegalArgumentException fault) {
            throw damaged();
        }
        if (bytes.length > MOST_BYTES) {
            throw new IOException("the problem in this figure is larger than " + (MOST_BYTES >> 20) + " MB");
        }
        return TextFiles.read(new ByteArrayInputStream(bytes));
    }

    static IOException damaged() {
        return new IOException("the problem in this figure is damaged");
    }
}
