package talweg.export.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import talweg.figure.Comparison;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.interval.Box;
import talweg.problem.Problem;
import talweg.search.Job;
import talweg.search.Trace;
import talweg.text.Texts;

/**
 * Says what a figure shows, and what is proved by the last step that it shows. It names no colour, so it suits a figure in
 * grey too: the legend tells the marks apart.
 */
public final class Caption {
    /** A view after {@code cursor} steps. */
    public record Panel(View view, int cursor) {}

    private static final int LONGEST_TITLE = 200;

    private final Problem problem;
    private final String subject;
    private final List<String> sentences = new ArrayList<>();

    private Caption(Problem problem, String subject) {
        this.problem = problem;
        this.subject = subject;
    }

    /** Several panels are lettered in their order. */
    public static Caption of(Job job, Trace trace, Viewpoint viewpoint, List<Panel> panels) {
        var caption = new Caption(job.problem(), job.method().displayName());
        List<Panel> shown =
                panels.stream().map(panel -> shown(panel, trace, viewpoint)).toList();
        for (int k = 0; k < shown.size(); k++) {
            String words = describe(shown.get(k), job, trace);
            // In a series of moments, the view is named once.
            boolean again = shown.size() > 2 && k > 0 && shown.get(k - 1).view == shown.get(k).view;
            caption.add((shown.size() > 1 ? letter(k) + " " : "")
                    + Texts.capital(again ? words.replaceFirst("^[a-z ]+? (?=after step|at the end)", "") : words));
        }
        if (shown.stream().anyMatch(panel -> panel.view == View.SEARCH || panel.view == View.SURFACE)) {
            caption.addSection(viewpoint);
        }
        int last = shown.stream().mapToInt(Panel::cursor).max().orElse(0);
        if (trace.isThinnedBy(last)) {
            caption.add("Some minor steps are left out");
        }
        var known = new Knowledge(job, trace, last);
        known.interruption().ifPresent(why -> caption.add(Texts.capital(why)));
        if (last > 0 || known.isFinal()) {
            caption.add(
                    known.isFinal() ? Texts.capital(known.clause()) : "At step " + count(last) + " " + known.clause());
        }
        return caption;
    }

    /** The searches after this many evaluations each, over the panel of their progress. */
    public static Caption of(Comparison comparison, int evaluations) {
        List<String> names =
                comparison.entrants().stream().map(Comparison.Entrant::name).toList();
        var caption = new Caption(comparison.problem(), "A comparison of " + listed(names));
        boolean whole = evaluations >= comparison.length();
        caption.add(
                whole
                        ? "Each search is shown at its end"
                        : "Each search is shown after at most " + count(evaluations) + " evaluations");
        if (comparison.problem().goal().hasObjective()) {
            caption.add("Panel " + letter(names.size()) + " shows their progress against the number of evaluations");
        }
        for (Comparison.Entrant entrant : comparison.entrants()) {
            Trace trace = entrant.trace();
            var known =
                    new Knowledge(entrant.result().job(), trace, whole ? trace.size() : trace.stepsWithin(evaluations));
            caption.add("With " + entrant.name() + ", "
                    + known.interruption().map(why -> why + ", and ").orElse(known.isFinal() ? "" : "so far ")
                    + known.clause());
        }
        return caption;
    }

    public String plain() {
        return opening() + " " + String.join(" ", sentences);
    }

    public String latex() {
        String rest = new Prose(problem.names()).of(String.join(" ", sentences));
        return Prose.wrapped("\\caption{" + TexText.of(opening()) + " " + rest + "}\n");
    }

    private String opening() {
        String title = Texts.shortened(problem.title(), LONGEST_TITLE);
        return subject + (title.isEmpty() ? "" : " on the problem “" + title + "”") + ".";
    }

    private void add(String sentence) {
        sentences.add(sentence.endsWith(".") ? sentence : sentence + ".");
    }

    /** The argument is that of the step which was picked, if one was. */
    private static Panel shown(Panel panel, Trace trace, Viewpoint viewpoint) {
        int cursor = Math.min(panel.cursor, trace.size());
        int picked = panel.view == View.WHY ? viewpoint.picked().orElse(cursor) : cursor;
        return new Panel(panel.view, picked < cursor ? picked + 1 : cursor);
    }

    private static String describe(Panel panel, Job job, Trace trace) {
        int cursor = panel.cursor;
        boolean over = trace.answer().isPresent();
        String when = over && cursor == trace.size()
                ? " at the end, after " + count(cursor) + (cursor == 1 ? " step" : " steps")
                : cursor == 0
                        ? " before the first step"
                        : " after step " + count(cursor) + (over ? " of " + count(trace.size()) : "");
        return switch (panel.view) {
            case SEARCH ->
                switch (job.problem().goal()) {
                            case LOCATE_ZERO -> "the test";
                            case RICCATI -> "the eigenvalues and the solutions";
                            default -> "the search";
                        }
                        + when;
            case SURFACE -> "the search in three dimensions" + when;
            case TREE -> "the tree of boxes" + when;
            case CONVERGENCE ->
                (new Knowledge(job, trace, cursor).hasProvedBounds() ? "the proved bounds" : "the progress")
                        + " against the number of evaluations"
                        + (over && cursor == trace.size() ? "" : ", up to step " + count(cursor));
            case WHY ->
                cursor == 0
                        ? "the problem" + when
                        : "the argument for step " + count(cursor) + ": "
                                + trace.get(cursor - 1).why().sentence(job.problem());
        };
    }

    /** A picture of more than two variables, or of a part of the ranges, must not pass for the whole. */
    private void addSection(Viewpoint viewpoint) {
        if (problem.dimension() > 2) {
            String plane = " the plane of " + problem.names().get(viewpoint.across()) + " and "
                    + problem.names().get(viewpoint.up());
            add((viewpoint.projected() ? "The search is projected onto" : "The search is shown in a slice parallel to")
                    + plane);
        }
        if (viewpoint.window().filter(window -> !showsAll(window, viewpoint)).isPresent()
                || (problem.goal().hasObjective() && !problem.isBounded())) {
            add("Only a part of the ranges is shown");
        } else if (viewpoint.follows()) {
            add("The view zooms in on what is still open");
        }
    }

    private boolean showsAll(Box window, Viewpoint viewpoint) {
        Box all = problem.box();
        return window.side(0).contains(all.side(viewpoint.across()))
                && (problem.dimension() == 1 || window.side(1).contains(all.side(viewpoint.up())));
    }

    private static String listed(List<String> names) {
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    private static String letter(int panel) {
        return "(" + talweg.figure.panels.Panel.letter(panel) + ")";
    }

    private static String count(int number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
