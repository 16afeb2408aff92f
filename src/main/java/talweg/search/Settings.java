package talweg.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import talweg.formula.InputException;
import talweg.formula.Names;
import talweg.formula.Span;
import talweg.formula.Token;
import talweg.problem.Directives.Assignment;
import talweg.problem.Problem;

/** The checked values of one method's settings for one problem. Immutable. */
public final class Settings {
    private final Method method;
    private final Problem problem;
    private final Map<String, String> given;

    public Settings(Method method, Problem problem) {
        this(method, problem, Map.of());
    }

    private Settings(Method method, Problem problem, Map<String, String> given) {
        this.method = method;
        this.problem = problem;
        this.given = given;
    }

    /**
     * These settings with one more value.
     *
     * @throws InputException at the assignment, if the method has no such setting or the value does not suit it
     */
    public Settings with(Assignment assignment) {
        Token name = assignment.name();
        Token value = assignment.value();
        Setting<?> setting = named(method, name.text()).orElseThrow(() -> name.error(unknown(name.text())));
        try {
            setting.reader().read(value.text(), problem);
        } catch (InputException fault) {
            Span at = value.span();
            int shift = fault.span().start();
            throw new InputException(
                    new Span(at.start() + shift, at.start() + fault.span().end(), at.line(), at.column() + shift),
                    name.text() + ": " + fault.getMessage());
        }
        Map<String, String> more = new LinkedHashMap<>(given);
        more.put(name.text(), value.text());
        return new Settings(method, problem, more);
    }

    /** The same for a value that comes from no text. */
    public Settings with(Setting<?> setting, String value) {
        return with(Assignment.parse(setting.name() + "=" + value));
    }

    public static Optional<Setting<?>> named(Method method, String name) {
        return method.settings().stream()
                .filter(setting -> setting.name().equals(name))
                .findFirst();
    }

    /** The value of a setting that has a default. */
    public <T> T get(Setting<T> setting) {
        return find(setting).orElseThrow();
    }

    /** The value; empty if the method is to work it out. */
    public <T> Optional<T> find(Setting<T> setting) {
        String text = text(setting);
        return text.isEmpty() ? Optional.empty() : Optional.of(setting.reader().read(text, problem));
    }

    /** The value as written, or else the default. */
    public String text(Setting<?> setting) {
        return given.getOrDefault(setting.name(), setting.byDefault());
    }

    public boolean isGiven(Setting<?> setting) {
        return given.containsKey(setting.name());
    }

    /** Whether the setting has any effect, given the others. */
    public boolean matters(Setting<?> setting) {
        return setting.requirement()
                .map(needed -> text(needed.setting()).equalsIgnoreCase(needed.choice()))
                .orElse(true);
    }

    /** A sentence for each value that was given but has no effect. */
    List<String> idleNotes() {
        return method.settings().stream()
                .filter(setting -> given.containsKey(setting.name()) && !matters(setting))
                .map(setting -> {
                    Setting.Requirement needed = setting.requirement().orElseThrow();
                    return setting.name() + " was not used: it applies only with "
                            + needed.setting().name() + " = " + needed.choice() + ".";
                })
                .toList();
    }

    long budget() {
        return method.settings().stream()
                .filter(Setting::isBudget)
                .findFirst()
                .flatMap(setting -> find(setting).map(Long.class::cast))
                .orElse(Long.MAX_VALUE);
    }

    private String unknown(String name) {
        List<String> names = method.settings().stream().map(Setting::name).toList();
        return method.id() + " has no setting '" + name + "'; "
                + Names.nearest(name, names)
                        .map(meant -> "did you mean " + meant + "?")
                        .orElse(names.stream().collect(Collectors.joining(", ", "it has ", "")));
    }
}
