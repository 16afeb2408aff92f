package talweg.method.compare;

import java.util.List;
import java.util.regex.Pattern;
import talweg.formula.InputException;
import talweg.formula.Token;
import talweg.method.Methods;
import talweg.problem.Directives.Assignment;
import talweg.search.Job;
import talweg.search.Method;

/** One method in a comparison, with settings like {@code seed=2 tolerance=1e-3} that override those in the text. */
public record Entry(Method method, String settings) {
    /** A value may hold commas and spaces, so those end it only in front of the next {@code NAME=}. */
    private static final Pattern BETWEEN_SETTINGS = Pattern.compile(";|[\\s,]+(?=[A-Za-z][\\w-]*\\s*=)");

    /**
     * Reads a method and its settings, as in {@code coirs seed=2}.
     *
     * @throws InputException if there is no such method
     */
    public static Entry parse(String text) {
        String[] parts = text.strip().split("[\\s,;]+", 2);
        return new Entry(Methods.named(Token.within(parts[0], 0, parts[0].length())), parts.length > 1 ? parts[1] : "");
    }

    /** The text that {@link #parse} reads. */
    public String text() {
        return (method.id() + " " + settings.strip()).strip();
    }

    /** For a heading or a legend. */
    public String name() {
        return method.id() + (settings.isBlank() ? "" : ", " + settings.strip());
    }

    /**
     * A job of this entry's method, with its settings.
     *
     * @throws InputException if a setting is wrong
     */
    public Job appliedTo(Job job) {
        Job adjusted = job;
        for (String assignment : assignments()) {
            adjusted = adjusted.with(Assignment.parse(assignment));
        }
        return adjusted;
    }

    private List<String> assignments() {
        return BETWEEN_SETTINGS
                .splitAsStream(settings)
                .filter(part -> !part.isBlank())
                .toList();
    }
}
