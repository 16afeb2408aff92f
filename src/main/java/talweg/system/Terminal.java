package talweg.system;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/** Whether a person is watching the output, and which characters they can see. */
public final class Terminal {
    private static final Path STANDARD_ERROR = Path.of("/proc/self/fd/2");

    private Terminal() {}

    public static Writer standardOutput() {
        return writer(System.out, "stdout");
    }

    public static Writer standardError() {
        return writer(System.err, "stderr");
    }

    private static Writer writer(OutputStream stream, String name) {
        Charset charset = charsetOf(name, System.getProperties(), Terminal::isAttached);
        return charset.equals(UTF_8) ? new OutputStreamWriter(stream, UTF_8) : new Transliterator(stream, charset);
    }

    /** Files and pipes get UTF-8. So does a terminal that claims ASCII, which means only that no locale is set. */
    static Charset charsetOf(String stream, Properties java, BooleanSupplier attached) {
        // Up to Java 18 a stream has an encoding only if it is a terminal. Later ones give any other the native one.
        String name = java.getProperty("sun." + stream + ".encoding");
        if (name == null) {
            name = java.getProperty(stream + ".encoding");
            if (name == null || (name.equals(java.getProperty("native.encoding")) && !attached.getAsBoolean())) {
                return UTF_8;
            }
        }
        Charset charset = Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
        return charset.equals(US_ASCII) ? UTF_8 : charset;
    }

    /** Whether standard error is a terminal. */
    @SuppressWarnings("SystemConsoleNull") // It is null before Java 22, and isTerminal covers the later ones.
    public static boolean isAttached() {
        try {
            if (Files.isSymbolicLink(STANDARD_ERROR)) {
                return Files.readSymbolicLink(STANDARD_ERROR).toString().matches("/dev/(pts/|tty).*");
            }
            Console console = System.console();
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (IOException | ReflectiveOperationException unknown) {
            return false;
        }
    }
}
