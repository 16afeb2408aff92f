package talweg.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import talweg.formula.Names;
import talweg.problem.Example;
import talweg.problem.SafeFiles;
import talweg.problem.TextFiles;

/** A problem's text, and the name that messages call it by. */
record Source(String name, String text) {
    static Source read(Path file) {
        try {
            return new Source(file.toString(), TextFiles.read(file));
        } catch (IOException failure) {
            throw unreadable(file.toString(), failure);
        }
    }

    static Source read(InputStream in) {
        try {
            return new Source("<stdin>", TextFiles.read(in));
        } catch (IOException failure) {
            throw unreadable("<stdin>", failure);
        }
    }

    static Source example(String name) {
        List<String> names = Example.all().stream().map(Example::name).toList();
        Example example = Example.named(name)
                .orElseThrow(() -> new Refusal("talweg: there is no example '" + name + "'; "
                        + Names.nearest(name, names)
                                .map(meant -> "did you mean " + meant + "?")
                                .orElse("'talweg examples' lists them")));
        return new Source(example.name(), example.text());
    }

    private static Refusal unreadable(String name, IOException failure) {
        return new Refusal(name + ":1:1: cannot read it: " + SafeFiles.cause(failure));
    }
}
