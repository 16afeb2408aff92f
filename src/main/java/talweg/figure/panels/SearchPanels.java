package talweg.figure.panels;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import talweg.figure.Figure;
import talweg.figure.Medium;
import talweg.figure.Style;
import talweg.figure.Theme;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.scene.SearchScene;
import talweg.problem.Problem;
import talweg.search.Trace;

/** Draws the panels of one search. In an animation, each goes as far as its own step and stays there. */
public record SearchPanels(Problem problem, Trace trace, Panels panels, Viewpoint chosen) {
    /** A single panel is an ordinary figure, without a letter. */
    public Figure figure(Medium medium) {
        if (panels.isSingle()) {
            return panels.views().get(0).of(problem, trace, chosen, medium);
        }
        Viewpoint viewpoint = viewpoint();
        List<Panel> all = panels.moments(trace).stream()
                .map(moment -> new Panel(
                        moment.view().of(problem, trace, viewpoint, medium.forPart()),
                        kind(moment.view()),
                        cursor -> Math.min(cursor, moment.cursor()),
                        steps -> label(moment.view(), steps),
                        UnaryOperator.identity()))
                .toList();
        int run = panels.steps().size() > 1 ? panels.steps().size() : all.size();
        return new LetteredFigure(problem, all, run, viewpoint, medium);
    }

    /** A slice follows the best point, but moments can be compared only in one plane: that of the latest. */
    public Viewpoint viewpoint() {
        if (panels.steps().size() == 1 || problem.dimension() <= 2) {
            return chosen;
        }
        var latest = new SearchScene(problem, trace, chosen, Medium.still(1, new Style(Theme.LIGHT, false, false, 1)));
        latest.replay.moveTo(panels.cursor(trace));
        return chosen.withThrough(Optional.of(latest.section().through()));
    }

    private static Panel.Kind kind(View view) {
        return switch (view) {
            case SEARCH -> Panel.Kind.PLAN;
            case WHY -> Panel.Kind.ARGUMENT;
            default -> Panel.Kind.OTHER;
        };
    }

    private String label(View view, int steps) {
        String number = String.format(Locale.ROOT, "%,d", steps);
        if (panels.views().size() == 1) {
            return (trace.isFinished() && steps == trace.size() ? "End, step " : "Step ") + number;
        }
        String name = switch (view) {
            case SEARCH -> "Search";
            case SURFACE -> "3D view";
            case CONVERGENCE -> "Bounds";
            case WHY -> "Why";
            case TREE -> "Tree of boxes";
        };
        return panels.steps().size() > 1 || view == panels.views().get(0) ? name + ", step " + number : name;
    }
}
