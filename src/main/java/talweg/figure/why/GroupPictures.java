package talweg.figure.why;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import talweg.figure.chart.Axis;
import talweg.figure.scene.SearchScene;
import talweg.figure.why.Drawing.Arrow;
import talweg.figure.why.Drawing.Line;
import talweg.figure.why.Drawing.Role;
import talweg.formula.Decimals;
import talweg.interval.Interval;
import talweg.search.Candidate;
import talweg.search.Step;

/** The pictures of a simplex and of a cluster: close up, in the plane of the two plotted variables. */
final class GroupPictures {
    /** How far back the simplex of the move before may lie. */
    private static final int MOST_STEPS_BACK = 200;

    private static final int MOST_JOINED = 12;
    private static final int MOST_LABELLED = 5;
    private static final int USUAL_DIGITS = 4;
    private static final int MOST_DIGITS = 9;

    private final Quantities quantities;
    private final SearchScene scene;
    private final int across;
    private final int up;
    private final boolean isGraph;

    /** The scene stands at the step. */
    GroupPictures(Quantities quantities, SearchScene scene) {
        this.quantities = quantities;
        this.scene = scene;
        across = scene.viewpoint.across();
        up = scene.viewpoint.up();
        isGraph = scene.problem.dimension() == 1;
    }

    Drawing simplex(Step.SimplexMoved move) {
        List<Candidate> after = move.vertices();
        List<Candidate> before = simplexBefore(after);
        List<Candidate> dropped =
                before.stream().filter(vertex -> !after.contains(vertex)).toList();
        List<Candidate> added =
                after.stream().filter(vertex -> !before.contains(vertex)).toList();
        List<Candidate> all = Stream.concat(before.stream(), after.stream()).toList();
        Drawing drawing = around(all);
        int digits = digitsToTellApart(all);
        join(drawing, "Before", Role.FAINT, before);
        join(drawing, "Simplex", Role.BOUND, after);
        if (dropped.size() == 1 && added.size() == 1) {
            drawing.arrows.add(new Arrow(place(dropped.get(0)), place(added.get(0))));
        }
        List<Candidate> kept =
                after.stream().filter(vertex -> !added.contains(vertex)).toList();
        mark(drawing, "Dropped vertex", Role.FAINT, dropped, digits);
        mark(drawing, "Kept vertex", Role.BOUND, kept, digits);
        mark(drawing, "New vertex", Role.LEVEL, added, digits);
        return drawing;
    }

    Drawing cluster(Step.ClusterFormed cluster) {
        List<Candidate> winners = scene.replay.points(Step.Role.WINNER).stream()
                .map(Step.PointTried::point)
                .toList();
        Drawing drawing = around(
                Stream.concat(winners.stream(), cluster.members().stream()).toList());
        mark(
                drawing,
                "Other winner",
                Role.FAINT,
                winners.stream()
                        .filter(winner -> !cluster.members().contains(winner))
                        .toList(),
                USUAL_DIGITS);
        mark(drawing, "Winner in this cluster", Role.BOUND, cluster.members(), USUAL_DIGITS);
        return drawing;
    }

    /** Empty for a new simplex, which shares no vertex with the last. */
    private List<Candidate> simplexBefore(List<Candidate> after) {
        int last = scene.replay.cursor() - 2;
        return IntStream.iterate(last, index -> index >= Math.max(0, last - MOST_STEPS_BACK), index -> index - 1)
                .mapToObj(scene.replay.trace()::get)
                .flatMap(step -> step instanceof Step.SimplexMoved moved ? Stream.of(moved.vertices()) : Stream.empty())
                .findFirst()
                .filter(before -> before.stream().anyMatch(after::contains))
                .orElse(List.of());
    }

    private Drawing around(List<Candidate> points) {
        Interval side = points.stream().map(point -> point.point().side(across)).reduce(Interval.EMPTY, Interval::hull);
        Interval span = side.width() > 0 ? Drawing.widened(side, 0.25) : Axis.showable(side);
        if (isGraph) {
            return new Cut(quantities, points.get(0).point(), across, span).graphOf(quantities.objective());
        }
        var drawing = new Drawing(scene.problem.names().get(across), quantities.typeset(up), span);
        if (scene.problem.dimension() > 2) {
            drawing.notes.add("The other variables are projected away");
        }
        return drawing;
    }

    private void join(Drawing drawing, String label, Role role, List<Candidate> vertices) {
        for (int i = 0; i < Math.min(vertices.size(), MOST_JOINED); i++) {
            for (int j = 0; j < i; j++) {
                drawing.lines.add(new Line(label, role, List.of(place(vertices.get(i)), place(vertices.get(j)))));
            }
        }
    }

    /** A simplex moves by comparing values, so their labels must show which is worst. */
    private static int digitsToTellApart(List<Candidate> vertices) {
        double[] values =
                vertices.stream().mapToDouble(Candidate::value).distinct().toArray();
        int digits = USUAL_DIGITS;
        while (digits < MOST_DIGITS && differentLabels(values, digits) < values.length) {
            digits++;
        }
        return digits;
    }

    private static long differentLabels(double[] values, int digits) {
        return Arrays.stream(values)
                .mapToObj(value -> Decimals.rounded(value, digits))
                .distinct()
                .count();
    }

    private void mark(Drawing drawing, String label, Role role, List<Candidate> points, int digits) {
        for (Candidate point : points) {
            String value = Double.isNaN(point.value()) ? "not feasible" : Decimals.rounded(point.value(), digits);
            drawing.dot(
                    label, role, place(point).getX(), place(point).getY(), points.size() <= MOST_LABELLED ? value : "");
        }
    }

    private Point2D place(Candidate point) {
        return new Point2D.Double(
                point.point().mid(across),
                isGraph ? point.value() : point.point().mid(up));
    }
}
