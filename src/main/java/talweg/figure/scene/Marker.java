package talweg.figure.scene;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jfree.chart.LegendItem;
import talweg.figure.chart.Colours;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Marks;
import talweg.figure.chart.Palette;
import talweg.formula.PointEvaluator;
import talweg.interval.Box;
import talweg.problem.Goal;
import talweg.problem.Problem;
import talweg.search.Answer;
import talweg.search.Candidate;
import talweg.search.Solution;
import talweg.search.answer.Points;

/** A point of the answer, with the symbol and the legend's entry of its kind. The shapes differ, so that they also read in grey. */
public record Marker(Candidate point, String label, Shape shape, Color colour) {
    private static final int MOST = 500;
    private static final Shape DOWN = Marks.polygon(-7, -5, 7, -5, 0, 7);
    private static final Shape UP = Marks.polygon(-7, 5, 7, 5, 0, -7);
    private static final Shape BOW_TIE = Marks.polygon(-7, -6, 0, -1.5, 7, -6, 7, 6, 0, 1.5, -7, 6);

    static Marker best(Candidate point) {
        return new Marker(point, Marks.BEST, Marks.STAR, Palette.BEST);
    }

    /** One for each optimizer or stationary point; failing those, for the best point. */
    static List<Marker> of(Problem problem, Answer answer, Optional<Candidate> best) {
        boolean stationary = problem.goal() == Goal.STATIONARY;
        List<Solution> points = stationary || problem.goal().isOptimization() ? Points.of(problem, answer) : List.of();
        if (points.size() <= (stationary ? 0 : 1)) {
            return best.filter(any -> !Points.runAway(answer)).map(Marker::best).stream()
                    .toList();
        }
        var objective = new PointEvaluator(problem.objective());
        return points.stream()
                .filter(solution -> !stationary || solution.proof() != Solution.Proof.NONE)
                .limit(MOST)
                .map(solution -> {
                    double[] centre = solution.box().centre();
                    var point = new Candidate(Box.point(centre), objective.value(centre));
                    return solution.kind().map(kind -> ofKind(point, kind)).orElseGet(() -> best(point));
                })
                .toList();
    }

    private static Marker ofKind(Candidate point, Solution.Kind kind) {
        return switch (kind) {
            case MINIMUM -> new Marker(point, "Local minimum", DOWN, Palette.BEST);
            case MAXIMUM -> new Marker(point, "Local maximum", UP, Palette.TOUCH);
            case SADDLE -> new Marker(point, "Saddle", BOW_TIE, Palette.PURPLE);
            case UNDECIDED -> new Marker(point, "Kind undecided", Marks.disc(5), Palette.ORANGE);
        };
    }

    /** One entry for each kind among the markers. */
    public static List<LegendItem> legend(List<Marker> markers, Colours colours) {
        Map<String, LegendItem> items = new TreeMap<>();
        markers.forEach(one -> items.computeIfAbsent(
                one.label,
                label -> LegendEntries.mark(
                        label, one.shape, new Palette.Ink(colours.ink(one.colour), Palette.HALO), 0.5f)));
        return List.copyOf(items.values());
    }

    public void draw(Graphics2D g, Point2D at, Marks marks, Colours colours) {
        marks.symbol(g, shape, at, colours.ink(colour));
    }
}
