package talweg.export.carried;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import talweg.formula.Decimals;
import talweg.formula.Span;
import talweg.problem.Problem;
import talweg.problem.ProblemText;
import talweg.problem.Table;
import talweg.problem.statement.Statement;
import talweg.problem.statement.StatementParser;
import talweg.search.Job;
import talweg.search.Setting;

/** Completes a problem's text, so that it makes the same run with no other file and no options. */
public final class CarriedText {
    private CarriedText() {}

    /** The text with its table, and with the job's method and settings. It names the method, as the default may change. */
    public static String of(String text, Job job) {
        String whole =
                ProblemText.withMethod(of(text, job.problem()), job.method().id());
        for (Setting<?> setting : job.method().settings()) {
            if (job.settings().isGiven(setting)) {
                whole = ProblemText.withSetting(
                        whole, setting.name(), job.settings().text(setting));
            }
        }
        return whole;
    }

    /** The text with the rows of its table in place of a file's name. They are those that were read, whatever is in the file now. */
    public static String of(String text, Problem problem) {
        if (problem.table().isEmpty()) {
            return text;
        }
        for (Statement statement : StatementParser.parse(text)) {
            if (statement instanceof Statement.Tabulated goal && !goal.inline()) {
                Span name = goal.source().span();
                String rest = text.substring(name.end()).replaceFirst("^[\\h;,]*\n?", "");
                return text.substring(0, name.start()).stripTrailing() + "\n"
                        + rows(problem.table().get()) + "end\n" + rest;
            }
        }
        return text;
    }

    private static String rows(Table table) {
        if (table.dimension() == 1) {
            return IntStream.range(0, table.columns())
                    .mapToObj(i -> cell(table.x(i)) + "; " + cell(table.at(i, 0)) + "\n")
                    .collect(Collectors.joining("", "x; z\n", ""));
        }
        var rows = new StringBuilder("y\\x");
        table.lines(0).forEach(x -> rows.append("; ").append(cell(x)));
        for (int j = 0; j < table.rows(); j++) {
            rows.append('\n').append(cell(table.y(j)));
            for (int i = 0; i < table.columns(); i++) {
                rows.append("; ").append(cell(table.at(i, j)));
            }
        }
        return rows + "\n";
    }

    private static String cell(double value) {
        return Double.isNaN(value) ? "NaN" : Decimals.exact(value);
    }
}
