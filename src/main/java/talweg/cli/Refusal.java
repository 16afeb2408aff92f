package talweg.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import talweg.formula.InputException;
import talweg.problem.ProblemText;

/** Ends a command with a message for the user, and no stack trace. */
final class Refusal extends RuntimeException {
    final int status;

    /** For bad input. */
    Refusal(String message) {
        this(Cli.BAD_INPUT, message);
    }

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    /** Does some reading, and reports a fault in it as a place in the named source. */
    static <T> T locatedIn(String source, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException fault) {
            throw new Refusal(place(fault, source));
        }
    }

    /** A table that is given as the problem has no problem's line to name; the message starts with its own cell. */
    private static String place(InputException fault, String source) {
        String name = source.substring(source.lastIndexOf(File.separatorChar) + 1);
        return fault.getMessage().matches("(?s)" + Pattern.quote(name) + ":\\d+:\\d+: .*")
                        && ProblemText.isTableFile(Path.of(name))
                ? source + fault.getMessage().substring(name.length())
                : fault.describe(source);
    }
}
