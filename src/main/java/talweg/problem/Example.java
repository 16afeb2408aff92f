package talweg.problem;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** A built-in problem. Its text starts with a title line, and then a comment that says what it shows. */
public record Example(String name) {
    /** In the order in which they are offered; the workbench opens on the first. */
    public static List<Example> all() {
        return resource("index.txt").lines().map(Example::new).toList();
    }

    public static Optional<Example> named(String name) {
        return all().stream()
                .filter(example -> example.name.equalsIgnoreCase(name))
                .findFirst();
    }

    public String text() {
        return resource(name + ".opt");
    }

    public String title() {
        return text().lines().findFirst().orElseThrow().substring("title ".length());
    }

    private static String resource(String file) {
        try (InputStream in = Example.class.getResourceAsStream("/talweg/examples/" + file)) {
            if (in == null) {
                throw new IllegalStateException("The build lacks the example " + file);
            }
            return TextFiles.read(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
