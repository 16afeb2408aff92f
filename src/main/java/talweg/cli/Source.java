package talweg.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import talweg.export.carried.FigureFiles;
import talweg.formula.InputException;
import talweg.formula.Names;
import talweg.problem.Example;
import talweg.problem.SafeFiles;

/** A problem's text, the name that messages call it by, and the folder of its tables. */
record Source(String name, String text, Path folder) {
    static Source read(Path file) {
        try {
            return new Source(
                    file.toString(),
                    FigureFiles.problemIn(file),
                    file.toAbsolutePath().resolveSibling(""));
        } catch (IOException failure) {
            throw unreadable(file.toString(), failure);
        } catch (InputException fault) {
            throw new Refusal(fault.describe(file.toString()));
        }
    }

    static Source read(Path file, InputStream standardInput) {
        return file.toString().equals("-") ? read(standardInput) : read(file);
    }

    static Source read(InputStream in) {
        try {
            return new Source("<stdin>", FigureFiles.problemIn(in), Path.of(""));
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
        return new Source(example.name(), example.text(), Path.of(""));
    }

    private static Refusal unreadable(String name, IOException failure) {
        return new Refusal(name + ":1:1: cannot read it: " + SafeFiles.cause(failure));
    }
}
