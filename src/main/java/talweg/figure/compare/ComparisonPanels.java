package talweg.figure.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import talweg.figure.Comparison;
import talweg.figure.Comparison.Entrant;
import talweg.figure.Figure;
import talweg.figure.Medium;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.panels.LetteredFigure;
import talweg.figure.panels.Panel;
import talweg.interval.Box;
import talweg.problem.Problem;
import talweg.search.answer.Frame;

/** A comparison as a figure for a file: a lettered panel for each search, and perhaps one for their race. */
public final class ComparisonPanels {
    /** The window numbers its entries; here the panels' letters take the numbers' place. */
    private static final String NUMBER = "^\\d+\\. ";

    private ComparisonPanels() {}

    public static Figure of(Comparison comparison, Viewpoint chosen, boolean withRace, Medium medium) {
        Viewpoint viewpoint = linked(comparison, chosen);
        List<Panel> panels = new ArrayList<>();
        for (Entrant entrant : comparison.entrants()) {
            panels.add(new Panel(
                    View.SEARCH.of(comparison.problem(), entrant.trace(), viewpoint, medium.forPart()),
                    Panel.Kind.PLAN,
                    entrant.trace()::stepsWithin,
                    steps -> title(entrant).replaceFirst(NUMBER, ""),
                    UnaryOperator.identity()));
        }
        if (withRace && hasRace(comparison.problem())) {
            panels.add(new Panel(
                    comparison.race(viewpoint, medium.forPart()),
                    Panel.Kind.FOOTER,
                    IntUnaryOperator.identity(),
                    evaluations -> "Values and bounds",
                    label -> lettered(label, comparison)));
        }
        return new LetteredFigure(
                comparison.problem(), panels, comparison.entrants().size(), viewpoint, medium);
    }

    /** The searches' axes are linked, so none follows what is open, and one frame holds all their answers and frames. */
    public static Viewpoint linked(Comparison comparison, Viewpoint viewpoint) {
        Problem problem = comparison.problem();
        List<double[]> landmarks = comparison.entrants().stream()
                .flatMap(one -> Frame.landmarks(problem, one.result().answer()).stream())
                .toList();
        Box around = viewpoint
                .frame()
                .filter(frame -> landmarks.stream().map(Box::point).allMatch(frame::contains))
                .orElseGet(() -> Frame.around(problem, landmarks));
        Box frame = comparison.entrants().stream()
                .filter(one -> one.result().job().framed())
                .map(one -> one.result().job().problem().box())
                .reduce(around, Box::hull);
        return viewpoint.withFrame(Optional.of(frame)).withFollows(false);
    }

    /** The comparison with its entrants named as a caption refers to their panels. */
    public static Comparison withLetters(Comparison comparison) {
        List<Entrant> entrants = new ArrayList<>();
        for (Entrant entrant : comparison.entrants()) {
            String name =
                    "(" + Panel.letter(entrants.size()) + ") " + entrant.name().replaceFirst(NUMBER, "");
            entrants.add(new Entrant(name, entrant.trace(), entrant.result()));
        }
        return new Comparison(comparison.problem(), entrants);
    }

    /** What is said of an entry's answer holds only within its frame, if it needed one. */
    public static String title(Entrant entrant) {
        return entrant.name() + (entrant.result().job().framed() ? ", in a frame" : "");
    }

    /** Without an objective there are no values to draw. */
    private static boolean hasRace(Problem problem) {
        return problem.goal().hasObjective();
    }

    /** The race names two lines for each entrant: by its name, and by that with ", bound". */
    private static String lettered(String label, Comparison comparison) {
        for (int k = 0; k < comparison.entrants().size(); k++) {
            String name = comparison.entrants().get(k).name();
            if (label.equals(name)) {
                return withLetters(comparison).entrants().get(k).name();
            }
            if (label.equals(name + ", bound")) {
                return "(" + Panel.letter(k) + ") bound";
            }
        }
        return label;
    }
}
