package talweg.figure.panels;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import talweg.figure.View;
import talweg.formula.Names;
import talweg.search.Trace;

/**
 * Which views of a search a figure shows, and after how many steps: a panel for each view at each step. What cannot be
 * read or drawn is refused with an {@link IllegalArgumentException} whose message is for the user.
 */
public record Panels(List<View> views, List<Integer> steps) {
    /** Stands for the last step, however many there are. */
    public static final int END = Integer.MAX_VALUE;

    public static final Panels USUAL = new Panels(List.of(View.SEARCH), List.of(END));

    private static final int MOST = 12;

    /** One panel: a view after so many steps. */
    public record Moment(View view, int cursor) {}

    public Panels {
        for (View view : views) {
            if (views.indexOf(view) != views.lastIndexOf(view)) {
                throw new IllegalArgumentException("the view " + word(view) + " is given twice");
            }
        }
        if (views.size() * steps.size() > MOST) {
            throw new IllegalArgumentException(
                    "a figure has at most " + MOST + " panels, and these are " + views.size() * steps.size());
        }
    }

    /** Reads a list like {@code search, why}. */
    public static List<View> readViews(String text) {
        List<String> known = Stream.of(View.values()).map(Panels::word).toList();
        List<View> views = new ArrayList<>();
        for (String word : items(text)) {
            if (!known.contains(word)) {
                throw new IllegalArgumentException("there is no view '" + word + "'; "
                        + Names.nearest(word, known)
                                .map(meant -> "did you mean " + meant + "?")
                                .orElse("there are " + String.join(", ", known)));
            }
            views.add(View.valueOf(word.toUpperCase(Locale.ROOT)));
        }
        return new Panels(List.copyOf(views), USUAL.steps).views;
    }

    /** Reads a list like {@code 20, 150, end}. */
    public static List<Integer> readSteps(String text) {
        List<Integer> steps = new ArrayList<>();
        for (String word : items(text)) {
            if (!word.matches("[0-9]{1,9}|end")) {
                throw new IllegalArgumentException(
                        "a step is a whole number from 0 up or 'end', as in 20,150,end, and not '" + word + "'");
            }
            int step = word.equals("end") ? END : Integer.parseInt(word);
            if (!steps.isEmpty() && step <= steps.get(steps.size() - 1)) {
                throw new IllegalArgumentException(
                        "the steps must rise, but " + word + " comes after " + word(steps.get(steps.size() - 1)));
            }
            steps.add(step);
        }
        return List.copyOf(steps);
    }

    public String viewsText() {
        return views.stream().map(Panels::word).collect(Collectors.joining(","));
    }

    public String stepsText() {
        return steps.stream().map(Panels::word).collect(Collectors.joining(","));
    }

    public boolean isSingle() {
        return views.size() * steps.size() == 1;
    }

    /** Why a trace cannot give these panels. */
    public Optional<String> objection(Trace trace) {
        return steps.stream()
                .filter(step -> step != END && step > trace.size())
                .findFirst()
                .map(step -> "there is no step " + step + ", since the run has " + trace.size()
                        + (trace.isFinished() ? "; 'end' stands for the last" : " so far"));
    }

    /** The steps that the latest panel shows. */
    public int cursor(Trace trace) {
        return Math.min(steps.get(steps.size() - 1), trace.size());
    }

    /** In the order of their letters. */
    public List<Moment> moments(Trace trace) {
        return views.stream()
                .flatMap(view -> steps.stream().map(step -> new Moment(view, Math.min(step, trace.size()))))
                .toList();
    }

    private static List<String> items(String text) {
        return Stream.of(text.toLowerCase(Locale.ROOT).split(",", -1))
                .map(String::strip)
                .toList();
    }

    private static String word(View view) {
        return view.name().toLowerCase(Locale.ROOT);
    }

    private static String word(int step) {
        return step == END ? "end" : Integer.toString(step);
    }
}
