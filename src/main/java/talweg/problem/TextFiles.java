package talweg.problem;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads text as editors and spreadsheets save it. Whatever the encoding and line ends, the result has {@code \n}. */
public final class TextFiles {
    private static final int MOST_MEGABYTES = 16;

    private TextFiles() {}

    public static String read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        }
    }

    public static String read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes((MOST_MEGABYTES << 20) + 1);
        if (bytes.length > MOST_MEGABYTES << 20) {
            throw new IOException("it is larger than " + MOST_MEGABYTES + " MB");
        }
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new IOException("it is not a text file; save it as plain text in UTF-8");
        }
        return (text.startsWith("\ufeff") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2 && bytes.length % 2 == 0) {
            // UTF-16 shows in its byte-order mark or, without one, in the zero byte of a first Latin letter.
            if ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) || (bytes[0] != 0 && bytes[1] == 0)) {
                return new String(bytes, UTF_16LE);
            }
            if ((bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff) || (bytes[0] == 0 && bytes[1] != 0)) {
                return new String(bytes, UTF_16BE);
            }
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
