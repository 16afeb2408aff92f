package talweg.export.latex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import talweg.figure.Latex;

/**
 * Breaks a long formula into lines: between its terms if that is enough, or else between factors, or else within brackets.
 * A fraction, root or power that is too long for a line is written with brackets first.
 */
final class FormulaLines {
    private static final List<Pattern> BREAKS = List.of(
            Pattern.compile(" (?=(?:=|\\\\le|\\\\ge|\\\\in) )"),
            Pattern.compile("(?<=,) "),
            Pattern.compile(" (?=[-+] )"),
            Pattern.compile("(?=\\\\,)| (?=\\\\cdot )"));

    private static final Pattern OPENING = Pattern.compile("\\{|\\\\left(?![a-z])|\\\\begin");
    private static final Pattern CLOSING = Pattern.compile("}|\\\\right(?![a-z])|\\\\end");
    private static final Pattern BRACKETS =
            Pattern.compile("(.*?)\\\\left([(\\[|])(.*)\\\\right([)\\]|])(.*)", Pattern.DOTALL);

    private static final String SIGN = "( ?[-+] ?|\\\\,| \\\\cdot |)";
    private static final Pattern POWER = Pattern.compile(SIGN + "([a-zA-Z]|[0-9.]+)\\^");

    /** In ems: the space around an operator, which the outline of a piece leaves out. */
    private static final double JOINT = 0.5;

    /** In ems: the indent of a line that goes on, and the sign at its start. */
    private static final double INDENT = 1.7;

    /** No formula of more characters fits on a line, so it need not be measured. */
    private static final int LONGEST_LINE = 600;

    private final double width;
    private final int mostLines;
    private final List<String> lines = new ArrayList<>();
    private double used = Double.POSITIVE_INFINITY;

    private FormulaLines(double width, int mostLines) {
        this.width = width;
        this.mostLines = mostLines;
    }

    /** The width is in ems. It stops at one line more than {@code mostLines}. */
    static List<String> of(String formula, double width, int mostLines) {
        var breaker = new FormulaLines(width, mostLines);
        breaker.add("", formula, "");
        return breaker.lines;
    }

    /** {@code before} and {@code after} cling to the formula's ends, and need not be whole formulas. */
    private void add(String before, String formula, String after) {
        if (lines.size() > mostLines) {
            return;
        }
        double needed = widthOf(formula) + widthOf(before + after);
        if (needed + (lines.isEmpty() ? 0 : INDENT) <= width
                || !(addParts(before, formula, after) || addOpened(before, formula, after))) {
            place(before + formula + after, needed);
        }
    }

    private boolean addParts(String before, String formula, String after) {
        int[] depths = depths(formula);
        for (Pattern kind : BREAKS) {
            List<Integer> cuts = kind.matcher(formula)
                    .results()
                    .map(cut -> cut.start())
                    .filter(at -> at > 0 && depths[at] == 0)
                    .toList();
            if (!cuts.isEmpty()) {
                for (int k = 0; k <= cuts.size(); k++) {
                    boolean last = k == cuts.size();
                    String part =
                            formula.substring(k == 0 ? 0 : cuts.get(k - 1), last ? formula.length() : cuts.get(k));
                    add(k == 0 ? before : "", part, last ? after : "");
                }
                return true;
            }
        }
        return false;
    }

    /** Brackets that grow with their content cannot span lines, so they become ones of a fixed size. */
    private boolean addOpened(String before, String formula, String after) {
        Matcher parts = BRACKETS.matcher(formula);
        if (parts.matches() && isWhole(parts.group(1)) && isWhole(parts.group(3))) {
            add(
                    before + parts.group(1) + "\\bigl" + parts.group(2),
                    parts.group(3),
                    "\\bigr" + parts.group(4) + parts.group(5) + after);
            return true;
        }
        Optional<String> flat = flattened(formula);
        flat.ifPresent(same -> add(before, same, after));
        return flat.isPresent();
    }

    /** The same formula without its first fraction bar, root sign, exponent, or braces around brackets. */
    private static Optional<String> flattened(String formula) {
        int open = formula.indexOf('{');
        int close = open < 0 ? -1 : closing(formula, open);
        if (close < 0) {
            return Optional.empty();
        }
        String head = formula.substring(0, open);
        String inner = formula.substring(open + 1, close);
        String tail = formula.substring(close + 1);
        if (head.endsWith("\\frac") && tail.startsWith("{")) {
            int end = closing(tail, 0);
            return Optional.of(head.substring(0, head.length() - "\\frac".length()) + "\\left[\\left(" + inner
                    + "\\right)\\,/\\left(" + tail.substring(1, end) + "\\right)\\right]" + tail.substring(end + 1));
        }
        if (head.endsWith("\\sqrt")) {
            return Optional.of(
                    head.substring(0, head.length() - "\\sqrt".length()) + "\\left(" + inner + "\\right)^{1/2}" + tail);
        }
        Matcher power = POWER.matcher(head);
        if (power.matches()) {
            String call =
                    power.group(2).equals("e") ? "\\exp\\left(" : "\\operatorname{pow}\\left(" + power.group(2) + ", ";
            return Optional.of(power.group(1) + call + inner + "\\right)" + tail);
        }
        boolean bare = head.matches(SIGN) && inner.matches(".*\\\\right[)|]");
        return bare ? Optional.of(head + inner + tail) : Optional.empty();
    }

    private void place(String piece, double needed) {
        if (used + JOINT + needed <= width) {
            lines.set(lines.size() - 1, lines.get(lines.size() - 1) + piece);
            used += JOINT + needed;
        } else {
            // A product that goes on in the next line shows its sign there.
            lines.add(lines.isEmpty() ? piece : "\\quad{}" + piece.replaceFirst("^\\\\,(?!/)", "\\\\cdot "));
            used = needed + (lines.size() > 1 ? INDENT : 0);
        }
    }

    private static double widthOf(String latex) {
        if (latex.length() > LONGEST_LINE) {
            return Double.POSITIVE_INFINITY;
        }
        return latex.isEmpty()
                ? 0
                : Latex.outline(latex, 10)
                        .map(outline -> outline.getBounds2D().getWidth() / 10)
                        .orElse(latex.length() / 4.0);
    }

    /** How many groups are open before each character, and at the end. */
    private static int[] depths(String formula) {
        int[] depths = new int[formula.length() + 1];
        OPENING.matcher(formula).results().forEach(mark -> depths[mark.start() + 1]++);
        CLOSING.matcher(formula).results().forEach(mark -> depths[mark.start() + 1]--);
        Arrays.parallelPrefix(depths, Integer::sum);
        return depths;
    }

    private static boolean isWhole(String formula) {
        int[] depths = depths(formula);
        return depths[formula.length()] == 0 && Arrays.stream(depths).allMatch(depth -> depth >= 0);
    }

    /** The index of the brace that closes the one at {@code open}; −1 if that one lies within another group. */
    private static int closing(String formula, int open) {
        int[] depths = depths(formula);
        return depths[open] > 0
                ? -1
                : IntStream.range(open, formula.length())
                        .filter(at -> depths[at + 1] == 0)
                        .findFirst()
                        .orElse(-1);
    }
}
