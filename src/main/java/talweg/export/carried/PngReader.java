package talweg.export.carried;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.InflaterInputStream;

/** Finds the payload among a PNG's chunks. ImageIO would unpack every text in the file, without a limit. */
final class PngReader {
    private static final int SIGNATURE = 8;
    private static final int HEAD = 8;
    private static final int CHECKSUM = 4;
    private static final String KEYWORD = Payload.KEY + "\0";

    private PngReader() {}

    static Optional<String> payload(byte[] png) throws IOException {
        for (int at = SIGNATURE; at <= png.length - HEAD; ) {
            int length = ByteBuffer.wrap(png).getInt(at);
            String type = new String(png, at + 4, 4, ISO_8859_1);
            int start = at + HEAD;
            if (length < 0 || length > png.length - start - CHECKSUM) {
                break;
            }
            if (type.equals("IEND")) {
                return Optional.empty();
            }
            if (type.matches("tEXt|zTXt|iTXt")
                    && new String(png, start, Math.min(length, KEYWORD.length()), ISO_8859_1).equals(KEYWORD)) {
                var content = new ByteArrayInputStream(png, start + KEYWORD.length(), length - KEYWORD.length());
                return Optional.of(text(type, content));
            }
            at = start + length + CHECKSUM;
        }
        throw new IOException("this PNG is damaged or cut short");
    }

    /** Talweg writes a tEXt chunk. Programs that edit the picture may turn it into either of the others. */
    private static String text(String type, InputStream content) throws IOException {
        boolean packed = type.equals("zTXt") || (type.equals("iTXt") && content.read() == 1);
        if (!type.equals("tEXt")) {
            content.read(); // The way of packing, of which there is one.
        }
        // A language and a translated keyword follow, each with a zero at its end.
        for (int ends = 0; type.equals("iTXt") && ends < 2; ) {
            ends += content.read() <= 0 ? 1 : 0;
        }
        try (InputStream text = packed ? new InflaterInputStream(content) : content) {
            return new String(text.readNBytes(2 * Payload.MOST_BYTES), ISO_8859_1);
        } catch (IOException fault) {
            throw Payload.damaged();
        }
    }
}
