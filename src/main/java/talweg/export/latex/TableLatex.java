package talweg.export.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import talweg.export.Csv;
import talweg.problem.Problem;
import talweg.search.Trace;
import talweg.search.answer.TableCells;

/**
 * Tables as LaTeX. A {@code tabular} cannot be broken, so a long or wide table is several, each with the headings and the
 * first column. They stand side by side where the page has room, and below one another where it has not.
 */
public final class TableLatex {
    private static final int ROWS_TOGETHER = 30;
    private static final int MOST_ROWS = 300;

    /** Widths count digits, of which a column of 8 cm holds this many in small print. */
    private static final int LINE = 52;

    private static final int GAP = 2;
    private static final int WIDEST_CELL = 30;

    /** A list forbids a page break after its first line, which here is a whole tabular. */
    private static final String START = """
            \\begin{center}\\footnotesize\\setlength{\\tabcolsep}{0.5em}\\renewcommand{\\arraystretch}{1.15}
            \\setlength{\\lineskip}{1em}\\leavevmode\\clubpenalty=0
            """;

    private final Prose prose;
    private final List<String> headings;
    /** An empty row stands for those that are left out. */
    private final List<List<String>> rows = new ArrayList<>();

    private final int omitted;
    /** Whether headings of several words take two lines, to save width. */
    private final boolean stacked;

    private TableLatex(List<String> headings, List<? extends List<?>> cells, List<String> variables) {
        prose = new Prose(variables);
        this.headings = headings;
        omitted = cells.size() > MOST_ROWS ? cells.size() - MOST_ROWS + 1 : 0;
        int gap = omitted > 0 ? MOST_ROWS - ROWS_TOGETHER / 2 : cells.size();
        cells.subList(0, gap).forEach(this::add);
        if (omitted > 0) {
            rows.add(List.of());
            cells.subList(gap + omitted, cells.size()).forEach(this::add);
        }
        stacked = IntStream.range(0, headings.size())
                        .map(k -> GAP + width(k, false))
                        .sum()
                > LINE + GAP;
    }

    /** The tables that the first {@code cursor} steps fill. Most methods keep one, and some none. */
    public static Optional<String> of(Problem problem, Trace trace, int cursor) {
        return new Csv(problem, trace, cursor)
                .tables().entrySet().stream()
                        .map(table ->
                                new TableLatex(table.getKey().columns(), table.getValue(), problem.names()).text())
                        .reduce((one, next) -> one + "\n" + next);
    }

    /** Cells are numbers or text. */
    public static String of(List<String> headings, List<? extends List<?>> rows) {
        return new TableLatex(headings, rows, List.of()).text();
    }

    private void add(List<?> row) {
        rows.add(IntStream.range(0, headings.size())
                .mapToObj(k -> k < row.size() ? Prose.shortened(TableCells.text(headings.get(k), row.get(k))) : "")
                .toList());
    }

    private String text() {
        List<String> tabulars = new ArrayList<>();
        int parts = Math.max(1, (rows.size() + ROWS_TOGETHER - 1) / ROWS_TOGETHER);
        for (int k = 0; k < parts; k++) {
            List<List<String>> part = rows.subList(k * rows.size() / parts, (k + 1) * rows.size() / parts);
            tabulars.add(
                    groups().stream().map(columns -> tabular(columns, part)).collect(Collectors.joining("\\quad\n")));
        }
        return START + String.join("\\par\n", tabulars) + "\n\\end{center}\n";
    }

    /** The columns of each tabular. */
    private List<List<Integer>> groups() {
        List<List<Integer>> groups = new ArrayList<>(List.of(new ArrayList<>(List.of(0))));
        int used = width(0);
        for (int column = 1; column < headings.size(); column++) {
            if (column > 1 && used + GAP + width(column) > LINE) {
                groups.add(new ArrayList<>(List.of(0)));
                used = width(0);
            }
            groups.get(groups.size() - 1).add(column);
            used += GAP + width(column);
        }
        return groups;
    }

    private String tabular(List<Integer> columns, List<List<String>> part) {
        String body = part.stream()
                .map(row -> row.isEmpty()
                        ? "\\multicolumn{" + columns.size() + "}{c}{(" + omitted + " rows are left out)} \\\\\n"
                        : line(columns, k -> prose.of(row.get(k))))
                .collect(Collectors.joining());
        return "\\begin{tabular}[t]{@{}" + columns.stream().map(this::alignment).collect(Collectors.joining())
                + "@{}}\n\\hline\n" + line(columns, k -> heading(headings.get(k))) + "\\hline\n" + body
                + "\\hline\n\\end{tabular}";
    }

    /** Numbers are set to the right and words to the left, and long cells wrap. */
    private String alignment(int column) {
        if (cells(column).allMatch(cell -> cell.matches("[-−]?([0-9][-+0-9.,e]*|inf)?"))) {
            return "r";
        }
        return cells(column).anyMatch(cell -> width(cell) > WIDEST_CELL) ? "p{" + WIDEST_CELL / 2 + "em}" : "l";
    }

    /** A letter, as in f′ or g(u), is a formula. */
    private String heading(String text) {
        if (stacked && lines(text).size() > 1) {
            return lines(text).stream()
                    .map(TexText::of)
                    .collect(Collectors.joining("\\\\{}", "\\begin{tabular}[b]{@{}c@{}}", "\\end{tabular}"));
        }
        return text.matches("[a-zA-Z][′″]?(\\([a-z]\\))?")
                ? "$" + text.replace("′", "'").replace("″", "''") + "$"
                : TexText.of(text);
    }

    /** The braces keep a bracket or a star from being read as part of the line end before it. */
    private static String line(List<Integer> columns, IntFunction<String> cell) {
        String line = columns.stream().map(cell::apply).collect(Collectors.joining(" & "));
        return (line.matches("(?s)\\s*[\\[*].*") ? "{}" : "") + line + " \\\\\n";
    }

    private Stream<String> cells(int column) {
        return rows.stream().filter(row -> !row.isEmpty()).map(row -> row.get(column));
    }

    private static List<String> lines(String heading) {
        return List.of(heading.split(" (?=\\S+$)"));
    }

    private int width(int column) {
        return width(column, stacked);
    }

    private int width(int column, boolean inTwoLines) {
        List<String> heading = inTwoLines ? lines(headings.get(column)) : List.of(headings.get(column));
        int widest = cells(column).mapToInt(TableLatex::width).max().orElse(0);
        return Math.max(
                Math.min(widest, WIDEST_CELL),
                heading.stream().mapToInt(String::length).max().orElse(0));
    }

    /** A minus sign is wider than a digit, and so is the "·10" that stands for an e. */
    private static int width(String cell) {
        return cell.replaceAll("(?<=[0-9])e(?=-?[0-9])|(?<!e)-", "..").length();
    }
}
