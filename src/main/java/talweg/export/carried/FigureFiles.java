package talweg.export.carried;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import talweg.problem.ProblemText;
import talweg.problem.TextFiles;

/** Opens a figure wherever a problem file can stand. A figure is known by its first bytes, whatever its name. */
public final class FigureFiles {
    private static final int MOST_MEGABYTES = 128;
    private static final int HEAD = 4096;

    private enum Kind {
        PNG("\\x89PNG"),
        PDF("%PDF-[0-9]"),
        SVG("(\\xef\\xbb\\xbf|\\xff\\xfe|\\xfe\\xff)?\\s*<(\\?xml|!--|!DOCTYPE svg|svg\\b)"),
        OTHER("GIF8[79]a|\\xff\\xd8\\xff");

        private final Pattern start;

        Kind(String start) {
            this.start = Pattern.compile(start);
        }

        /** Without its zeros, an SVG in UTF-16 starts like any other. */
        static Optional<Kind> of(byte[] head) {
            String text = new String(head, ISO_8859_1).replace("\0", "");
            return Stream.of(values())
                    .filter(kind -> kind.start.matcher(text).lookingAt())
                    .findFirst();
        }
    }

    private FigureFiles() {}

    /** Whether the file is a picture or is named like one, so that no text may be saved over it. */
    public static boolean isPicture(Path file) {
        return isNamedAsPicture(file) || startsAsPicture(file);
    }

    /** The problem that a figure carries or, for any other file, what {@link ProblemText#read} makes of it. */
    public static String problemIn(Path file) throws IOException {
        boolean stream = Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
        boolean translated = ProblemText.isModelFile(file) || ProblemText.isTableFile(file.toString());
        if (startsAsPicture(file) || (stream && !translated)) {
            try (InputStream in = Files.newInputStream(file)) {
                return problemIn(in);
            }
        }
        if (isNamedAsPicture(file) && Files.isRegularFile(file) && Files.isReadable(file)) {
            throw new IOException(
                    Files.size(file) == 0 ? "it is empty" : "it is named as a picture, but is damaged or is none");
        }
        return ProblemText.read(file);
    }

    /** The problem that a figure carries, or else the stream's text. */
    public static String problemIn(InputStream source) throws IOException {
        var in = new PushbackInputStream(source, HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.unread(head);
        Optional<Kind> kind = Kind.of(head);
        if (kind.isEmpty()) {
            return TextFiles.read(in);
        }
        Optional<String> payload = switch (kind.get()) {
            case PNG -> PngReader.payload(whole(in));
            case PDF -> PdfReader.payload(whole(in));
            case SVG -> SvgReader.payload(whole(in));
            case OTHER -> throw new IOException("of all pictures, only a PNG, SVG or PDF can carry its problem");
        };
        return Payload.textOf(payload.orElseThrow(() -> new IOException("this " + kind.get()
                + " carries no problem; it was exported without one, or another program made or changed it")));
    }

    private static byte[] whole(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MOST_MEGABYTES << 20);
        if (in.read() >= 0) {
            throw new IOException("it is larger than " + MOST_MEGABYTES + " MB");
        }
        return bytes;
    }

    private static boolean isNamedAsPicture(Path file) {
        return file.toString().matches("(?is).*\\.(png|svg|pdf|gif|jpe?g)");
    }

    /** A pipe is not looked into, as that would use up its start. */
    private static boolean startsAsPicture(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Kind.of(in.readNBytes(HEAD)).isPresent();
        } catch (IOException reportedOnReading) {
            return false;
        }
    }
}
