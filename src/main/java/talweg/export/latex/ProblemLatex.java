package talweg.export.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import talweg.problem.Problem;

/** A problem as a display that fits a journal's column. */
public final class ProblemLatex {
    /** In ems: what a column of 8 cm leaves beside "subject to". */
    private static final double WIDTH = 17;

    /** Some pages of a paper. TeX holds the whole of a display in its memory. */
    private static final int MOST_ROWS = 200;

    private static final int ROWS_KEPT_TOGETHER = 12;
    private static final int LONGEST_LABEL = "subject to".length();
    private static final Pattern LABELLED = Pattern.compile("\\\\text\\{([a-zA-Z ]+)}\\\\;\\\\;(.*)", Pattern.DOTALL);

    private final List<String> rows = new ArrayList<>();

    private ProblemLatex() {}

    public static String of(Problem problem) {
        Problem.Typeset lines = problem.typeset();
        var display = new ProblemLatex();
        display.add("", lines.goal());
        display.add("", lines.constraints());
        display.add("over", lines.ranges());
        display.add("where", lines.definitions());
        return display.text();
    }

    private String text() {
        boolean cut = rows.size() > MOST_ROWS;
        List<String> shown = new ArrayList<>(rows.subList(0, Math.min(rows.size(), MOST_ROWS)));
        if (cut) {
            shown.add(row("", "\\text{\\dots{} (the rest is left out)}"));
        }
        String display = "\\begin{alignat*}{2}\n" + String.join(" \\\\\n", shown) + "\n\\end{alignat*}\n";
        String setUp = (rows.size() > ROWS_KEPT_TOGETHER ? "\\allowdisplaybreaks" : "")
                + (display.contains("\\mathbb") || display.contains("matrix") ? TexFormula.PREPARATION : "");
        return setUp.isEmpty() ? display : "\\begingroup" + setUp + "\n" + display + "\\endgroup\n";
    }

    /** A line that starts with a word, such as "minimize", has that for its label. */
    private void add(String firstLabel, List<String> lines) {
        for (int k = 0; k < lines.size() && rows.size() <= MOST_ROWS; k++) {
            Matcher parts = LABELLED.matcher(lines.get(k));
            if (parts.matches()) {
                add(parts.group(1).equals("and") ? "" : parts.group(1), parts.group(2));
            } else {
                add(k == 0 ? firstLabel : "", lines.get(k));
            }
        }
    }

    private void add(String label, String formula) {
        boolean ownRow = label.length() > LONGEST_LABEL || formula.isEmpty();
        if (ownRow) {
            rows.add("&\\rlap{" + label + "}");
        }
        if (formula.isEmpty()) {
            return;
        }
        if (TexFormula.of(formula, TexText::of).isEmpty()) {
            rows.add(row(ownRow ? "" : label, "\\text{(a formula that is nested too deeply for \\TeX)}"));
            return;
        }
        List<String> lines = FormulaLines.of(formula, WIDTH, MOST_ROWS);
        for (int k = 0; k < lines.size(); k++) {
            rows.add(row(
                    k == 0 && !ownRow ? label : "",
                    TexFormula.of(lines.get(k), TexText::of).orElseThrow()));
        }
    }

    private static String row(String label, String formula) {
        return (label.isEmpty() ? "& " : "&\\text{" + label + "}\\quad ") + "&& " + formula;
    }
}
