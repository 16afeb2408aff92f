package talweg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;

/** What a command did, on a machine with no display. */
public record Outcome(int status, String out, String err) {
    public static Outcome of(String input, String... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        var in = new ByteArrayInputStream(input.getBytes(UTF_8));
        int status = new Cli(in, new PrintWriter(out), new PrintWriter(err), (text, file) -> Optional.of("No display."))
                .run(arguments);
        return new Outcome(status, withUnixLines(out), withUnixLines(err));
    }

    private static String withUnixLines(StringWriter printed) {
        return printed.toString().replace(System.lineSeparator(), "\n");
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
