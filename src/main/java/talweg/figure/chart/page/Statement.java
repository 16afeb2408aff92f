package talweg.figure.chart.page;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import talweg.figure.Style;
import talweg.figure.chart.Formula;
import talweg.figure.chart.Lettering.Align;
import talweg.problem.Problem;

/** The problem's formulas above a plot. They shrink and wrap to fit, and are left out where they would be too small to read. */
public final class Statement {
    public static final Statement NONE = new Statement(List.of(), List.of(), List.of());

    private static final int MOST_CONSTANTS = 6;
    private static final int MOST_PIECES = 24;
    private static final int MOST_LINES = 4;
    private static final double SIZE = 15;
    private static final double SMALL_SIZE = 12.5;

    /** Formulas side by side on one baseline. */
    record Line(List<Formula> pieces, double gap) implements Heading.Line {
        double width() {
            return pieces.stream()
                            .mapToDouble(piece -> piece.width() + piece.size())
                            .sum()
                    - pieces.get(0).size();
        }

        @Override
        public double height() {
            return ascent()
                    + pieces.stream()
                            .mapToDouble(piece -> piece.bounds().getMaxY())
                            .max()
                            .orElse(0)
                    + 2 * gap;
        }

        @Override
        public void draw(Graphics2D g, double middle, double top) {
            double left = middle - width() / 2;
            for (Formula piece : pieces) {
                piece.draw(
                        g,
                        left + piece.width() / 2,
                        top + gap + ascent() + piece.bounds().getY(),
                        Align.CENTRE);
                left += piece.width() + piece.size();
            }
        }

        private double ascent() {
            return pieces.stream()
                    .mapToDouble(piece -> -piece.bounds().getY())
                    .max()
                    .orElse(0);
        }
    }

    /** Each piece is empty if it cannot be typeset. */
    private final List<Optional<Formula>> goal;

    private final List<Optional<Formula>> conditions;

    /** What stands for the conditions if they do not fit. */
    private final List<Optional<Formula>> summary;

    private Statement(List<String> goal, List<String> conditions, List<String> summary) {
        this.goal = typeset(goal);
        this.conditions = typeset(conditions);
        this.summary = typeset(summary);
    }

    public static Statement of(Problem problem) {
        Problem.Typeset lines = problem.typeset();
        int count = lines.constraints().size();
        List<String> summary = count == 0
                ? List.of()
                : List.of("\\text{subject to " + (count == 1 ? "a constraint" : "constraints") + "}");
        // A region is nothing but its constraints, and a differential equation nothing but its coefficients.
        return switch (problem.goal()) {
            case REGION ->
                new Statement(
                        Stream.of(lines.goal().stream(), lines.constraints().stream(), constants(lines))
                                .flatMap(row -> row)
                                .toList(),
                        List.of(),
                        List.of());
            case LOCATE_ZERO -> new Statement(lines.goal(), lines.definitions(), List.of());
            default ->
                new Statement(
                        Stream.concat(lines.goal().stream(), constants(lines)).toList(), lines.constraints(), summary);
        };
    }

    /** The first few short definitions that take no parameters, such as that of a slider's constant. */
    static Stream<String> constants(Problem.Typeset lines) {
        return lines.definitions().stream()
                .filter(line -> line.matches("[^(=]+ = .{1,30}"))
                .limit(MOST_CONSTANTS)
                .map(line -> "(" + line + ")");
    }

    /** A goal is never shown as if it had no constraints, nor constraints without their goal. */
    List<Line> lines(double width, boolean small, Style style) {
        return lines(conditions, width, small, style)
                .or(() -> lines(summary, width, small, style))
                .orElse(List.of());
    }

    private Optional<List<Line>> lines(List<Optional<Formula>> second, double width, boolean small, Style style) {
        List<Formula> all = Stream.concat(goal.stream(), second.stream())
                .flatMap(Optional::stream)
                .toList();
        if (goal.isEmpty() || all.size() < goal.size() + second.size()) {
            return Optional.empty();
        }
        double least =
                all.stream().mapToDouble(piece -> piece.leastSize(style)).max().orElseThrow();
        boolean oneLine =
                small && wrapped(all, Math.max(least, SMALL_SIZE), width, 0).size() == 1;
        List<List<Formula>> rows = oneLine || second.isEmpty()
                ? List.of(all)
                : List.of(all.subList(0, goal.size()), all.subList(goal.size(), all.size()));
        double widest = rows.stream()
                .mapToDouble(row -> new Line(row, 0).width() / row.get(0).size())
                .max()
                .orElseThrow();
        double size = Math.max(least, Math.min(small ? SMALL_SIZE : SIZE, (width - 1) / widest));
        List<Line> lines = rows.stream()
                .flatMap(row -> wrapped(row, size, width, small ? 2 : 5).stream())
                .toList();
        return Optional.of(lines)
                .filter(any -> lines.size() <= MOST_LINES && lines.stream().allMatch(line -> line.width() <= width));
    }

    private static List<Line> wrapped(List<Formula> row, double size, double width, double gap) {
        List<Formula> parts = row.stream()
                .flatMap(piece -> LongFormulas.broken(piece.at(size), width).stream())
                .toList();
        return Rows.filled(parts, Formula::width, size, width).stream()
                .map(pieces -> new Line(pieces, gap))
                .toList();
    }

    private static List<Optional<Formula>> typeset(List<String> pieces) {
        return pieces.size() > MOST_PIECES
                ? List.of(Optional.empty())
                : pieces.stream().map(Formula::of).toList();
    }
}
