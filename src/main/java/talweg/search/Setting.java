package talweg.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import talweg.formula.Decimals;
import talweg.formula.Expr;
import talweg.formula.InputException;
import talweg.formula.Span;
import talweg.interval.Box;
import talweg.problem.Problem;
import talweg.text.Texts;

/**
 * A typed setting of a method. The settings form, {@code set} lines, {@code --set} and the help all come from these.
 *
 * @param byDefault the text of the default; empty if the method works the value out
 * @param choices the values to pick from; empty if the value is typed
 * @param requirement the choice that another setting must have for this one to matter
 */
public record Setting<T>(
        String name,
        String help,
        String byDefault,
        List<String> choices,
        Optional<Requirement> requirement,
        Reader<T> reader) {

    /** Reads a value, or throws an {@link InputException} whose span lies within the text. */
    public interface Reader<T> {
        T read(String text, Problem problem);
    }

    public record Requirement(Setting<?> setting, String choice) {}

    private static final String BUDGET = "budget";

    public static <T> Setting<T> of(String name, String help, Reader<T> reader) {
        return new Setting<>(name, help, "", List.of(), Optional.empty(), reader);
    }

    public static Setting<Double> number(String name, String help) {
        return number(name, help, "a number", x -> true);
    }

    public static Setting<Double> positive(String name, String help) {
        return number(name, help, "a number above 0", x -> x > 0);
    }

    public static Setting<Double> number(String name, String help, String expected, DoublePredicate allowed) {
        return of(name, help, (text, problem) -> readNumber(text, problem, expected, allowed));
    }

    public static Setting<Long> whole(String name, String help, long least, long most) {
        String expected =
                "a whole number from " + Decimals.brief((double) least) + " to " + Decimals.brief((double) most);
        return of(name, help, (text, problem) ->
                (long) readNumber(text, problem, expected, x -> x == Math.rint(x) && x >= least && x <= most));
    }

    public static <E extends Enum<E>> Setting<E> choice(String name, String help, E byDefault) {
        E[] values = byDefault.getDeclaringClass().getEnumConstants();
        List<String> words = Arrays.stream(values).map(Setting::word).toList();
        return new Setting<>(
                name, help, word(byDefault), words, Optional.empty(), (text, problem) -> values[pick(text, words)]);
    }

    /** Constants with commas between them, such as {@code 4, 3}; {@code expected} describes the lists that are allowed. */
    public static Setting<List<Double>> numbers(
            String name, String help, String expected, BiPredicate<List<Double>, Problem> allowed) {
        return of(name, help, (text, problem) -> {
            List<Double> values = new ArrayList<>();
            for (String item : items(text)) {
                values.add(constant(item, problem));
            }
            if (!values.stream().allMatch(Double::isFinite) || !allowed.test(values, problem)) {
                throw refusal(text, expected + ", not '" + text + "'");
            }
            return values;
        });
    }

    public static Setting<Expr> formula(String name, String help) {
        return of(name, help, (text, problem) -> problem.scope().parse(text));
    }

    public static Setting<Double> tolerance(String byDefault) {
        return positive("tolerance", "Stop when the answer is known to within this width")
                .withDefault(byDefault);
    }

    public static Setting<Boolean> flag(String name, String help, boolean byDefault) {
        List<String> words = List.of("true", "false");
        return new Setting<>(
                name,
                help,
                Boolean.toString(byDefault),
                words,
                Optional.empty(),
                (text, problem) -> pick(text, words) == 0);
    }

    public static Setting<List<Double>> start(String help) {
        return numbers(
                "start",
                help,
                "a value within its range for each variable, such as 4, 3",
                (values, problem) -> values.size() == problem.dimension()
                        && problem.box()
                                .contains(Box.point(values.stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray())));
    }

    /** The tests to switch off: some of the given names with commas between them, or {@code none}. */
    public static Setting<Set<String>> without(List<String> tests) {
        String names = String.join(", ", tests);
        return Setting.<Set<String>>of("without", "Tests to switch off, out of " + names, (text, problem) -> {
                    Set<String> chosen = new HashSet<>();
                    for (String item : text.equalsIgnoreCase("none") ? new String[0] : text.split(",", -1)) {
                        String name = item.strip().toLowerCase(Locale.ROOT);
                        if (!tests.contains(name)) {
                            throw refusal(text, "none, or some of " + names + ", not '" + item.strip() + "'");
                        }
                        chosen.add(name);
                    }
                    return Set.copyOf(chosen);
                })
                .withDefault("none");
    }

    public static Setting<Long> budget() {
        return whole(BUDGET, "Stop after this many evaluations", 1, (long) 1e18);
    }

    public Setting<T> withDefault(String text) {
        return new Setting<>(name, help, text, choices, requirement, reader);
    }

    public <E extends Enum<E>> Setting<T> onlyWhen(Setting<E> other, E choice) {
        return new Setting<>(name, help, byDefault, choices, Optional.of(new Requirement(other, word(choice))), reader);
    }

    boolean isBudget() {
        return name.equals(BUDGET);
    }

    /** A value may be any constant formula, such as {@code 1e-8} or {@code pi/4}. */
    public static double readNumber(String text, Problem problem, String expected, DoublePredicate allowed) {
        double value = constant(text, problem);
        if (!Double.isFinite(value) || !allowed.test(value)) {
            String hint = text.matches("-?[0-9]+,[0-9]+") ? "; decimals are written with a point" : "";
            throw refusal(text, expected + ", not '" + text + "'" + hint);
        }
        return value;
    }

    /** The list as a whole may stand in brackets. */
    private static List<String> items(String text) {
        List<String> bare = Texts.items(text);
        List<String> inner = Texts.items(text.replaceAll("^[\\[(](.*)[\\])]$", "$1"));
        return bare.size() == 1 && inner.size() > 1 ? inner : bare;
    }

    private static double constant(String text, Problem problem) {
        try {
            Expr formula = problem.scope().parse(text);
            return formula.isConstant() ? formula.constantValue() : Double.NaN;
        } catch (InputException notAFormula) {
            return Double.NaN;
        }
    }

    private static int pick(String text, List<String> words) {
        int index = words.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw refusal(text, String.join(" or ", words) + ", not '" + text + "'");
        }
        return index;
    }

    /** The error for a value as a whole. */
    public static InputException refusal(String text, String expected) {
        return new InputException(new Span(0, text.length(), 1, 1), "expected " + expected);
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
