package talweg.cli;

import java.util.function.Supplier;
import talweg.formula.InputException;
import talweg.problem.ProblemText;

/** Ends a command with a message for the user, and no stack trace. */
final class Refusal extends RuntimeException {
    final int status;

    /** Exits with the status for bad input. */
    Refusal(String message) {
        this(Cli.BAD_INPUT, message);
    }

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    /** Runs {@code reading} of an option's value, which is too short to need a line and a column. */
    static <T> T within(String option, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException fault) {
            throw new Refusal("talweg: " + option + ": " + fault.getMessage());
        }
    }

    /** Runs {@code reading}, and turns a fault in the input into a refusal that says {@code source:line:column}. */
    static <T> T locatedIn(String source, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException fault) {
            // If the source is a table file, the place to name is the cell, not the generated line that loads it.
            InputException placed = ProblemText.isTableFile(source) && fault.getCause() instanceof InputException inCell
                    ? inCell
                    : fault;
            throw new Refusal(placed.describe(source));
        }
    }
}
