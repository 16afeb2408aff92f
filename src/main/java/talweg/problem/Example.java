package talweg.problem;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A built-in problem. Its text starts with a title line, and then a comment that says what it shows. */
public record Example(String name, String section) {
    /** In the order in which they are offered; the workbench opens on the first. In the index, # starts a section. */
    public static List<Example> all() {
        List<Example> all = new ArrayList<>();
        String section = "";
        for (String line : resource("index.txt").lines().toList()) {
            if (line.startsWith("# ")) {
                section = line.substring(2);
            } else {
                all.add(new Example(line, section));
            }
        }
        return all;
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

    /** What it shows, in a sentence or two. */
    public String description() {
        return text().lines()
                .skip(1)
                .takeWhile(line -> line.startsWith("# "))
                .map(line -> line.substring(2))
                .collect(Collectors.joining(" "));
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
