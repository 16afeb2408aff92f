package talweg.cli;

import java.util.function.Supplier;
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
            // A table that is given as the problem has a cell to name, but no line of a problem.
            InputException placed = ProblemText.isTableFile(source) && fault.getCause() instanceof InputException inCell
                    ? inCell
                    : fault;
            throw new Refusal(placed.describe(source));
        }
    }
}
