package talweg.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import talweg.formula.InputException;
import talweg.formula.Names;
import talweg.formula.Token;
import talweg.interval.Box;
import talweg.method.branch.Branch;
import talweg.method.coirs.Coirs;
import talweg.method.exclusion.Exclusion;
import talweg.method.hansen.Hansen;
import talweg.method.hansen.Mi;
import talweg.method.leighton.Leighton;
import talweg.method.minorant.Minorant;
import talweg.method.newton.Newton;
import talweg.method.riccati.Riccati;
import talweg.method.zone.Zone;
import talweg.problem.Directives.Assignment;
import talweg.problem.Problem;
import talweg.search.Feature;
import talweg.search.Job;
import talweg.search.Method;
import talweg.search.Setting;
import talweg.search.Settings;
import talweg.search.answer.Frame;

/** The methods that Talweg has, and the choice of one for a problem. */
public final class Methods {
    /** In order of preference: a problem that names no method gets the first that applies. */
    private static final List<Method> ALL = List.of(
            new Branch(),
            new Exclusion(),
            new Zone(),
            new Hansen(),
            new Mi(),
            new Coirs(),
            new Minorant(),
            new Newton(),
            new Leighton(),
            new Riccati());

    private Methods() {}

    public static List<Method> all() {
        return ALL;
    }

    /** The method with this id; if there is none, an {@link InputException} at the token. */
    public static Method named(Token id) {
        List<String> ids = ALL.stream().map(Method::id).toList();
        return ALL.stream()
                .filter(method -> method.id().equalsIgnoreCase(id.text()))
                .findFirst()
                .orElseThrow(() -> id.error("there is no method '" + id.text() + "'; "
                        + Names.nearest(id.text(), ids)
                                .map(meant -> "did you mean " + meant + "?")
                                .orElse("the methods are " + String.join(", ", ids))));
    }

    /** The method that the problem names, or else the best one for it. It may not apply. */
    public static Method chosenFor(Problem problem) {
        return problem.directives()
                .method()
                .map(Methods::named)
                .orElseGet(() -> applicable(problem).findFirst().orElseGet(() -> nearestTo(problem)));
    }

    public static Job plan(Problem problem) {
        return plan(problem, chosenFor(problem));
    }

    /**
     * The job of solving the problem with the method and the problem's own {@code set} lines. A method that needs finite
     * ranges gets the problem within a {@linkplain #frame frame}, and its result says so.
     *
     * @throws InputException if the method does not apply, or a setting is wrong
     */
    public static Job plan(Problem problem, Method method) {
        Optional<String> objection = objection(method, problem);
        if (objection.isPresent()) {
            String others = applicableTo(problem).stream().map(Method::id).collect(Collectors.joining(" or "));
            throw new InputException(
                    problem.goalPlace(),
                    method.id() + " does not apply: " + objection.get() + (others.isEmpty() ? "" : "; use " + others));
        }
        return needsFrame(method, problem)
                ? job(problem.within(Framing.box(problem, start(problem, method))), method)
                        .asFramed()
                : job(problem, method);
    }

    /** A finite box that shows the problem: around its feasible set, and the optimizers or roots that a brief search finds. */
    public static Box frame(Problem problem) {
        return Framing.view(problem);
    }

    /** Why the method cannot take the problem, even within a frame. */
    public static Optional<String> objection(Method method, Problem problem) {
        return method.objection(needsFrame(method, problem) ? problem.within(Frame.of(problem)) : problem);
    }

    private static boolean needsFrame(Method method, Problem problem) {
        return !problem.isBounded() && !method.takes().contains(Feature.UNBOUNDED_RANGES);
    }

    private static Optional<List<Double>> start(Problem problem, Method method) {
        Setting<List<Double>> start = Setting.start("");
        return Optional.ofNullable(problem.directives().settings().get(start.name()))
                .filter(any -> has(method, start.name()))
                .flatMap(assignment ->
                        new Settings(method, problem).with(assignment).find(start));
    }

    private static Job job(Problem problem, Method method) {
        var settings = new Settings(method, problem);
        List<String> notes = new ArrayList<>();
        for (Assignment assignment : problem.directives().settings().values()) {
            String name = assignment.name().text();
            // A file keeps its settings for one method while the user tries another.
            if (!has(method, name) && ALL.stream().anyMatch(other -> has(other, name))) {
                notes.add(name + " was not used: " + method.id() + " has no such setting.");
            } else {
                settings = settings.with(assignment);
            }
        }
        return new Job(problem, method, settings, notes, Double.POSITIVE_INFINITY);
    }

    /** The method whose objection says most: one that is meant for such problems. */
    private static Method nearestTo(Problem problem) {
        return ALL.stream()
                .filter(method -> Feature.of(problem)
                        .allMatch(feature -> feature == Feature.UNBOUNDED_RANGES
                                || method.takes().contains(feature)))
                .findFirst()
                .orElse(ALL.get(0));
    }

    public static List<Method> applicableTo(Problem problem) {
        return applicable(problem).toList();
    }

    private static Stream<Method> applicable(Problem problem) {
        return ALL.stream().filter(method -> objection(method, problem).isEmpty());
    }

    private static boolean has(Method method, String setting) {
        return Settings.named(method, setting).isPresent();
    }
}
