package talweg.problem.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import talweg.formula.InputException;
import talweg.formula.Span;

/** The cells of a text that a spreadsheet saved or copied, whichever separator and decimal mark it used. */
final class Spreadsheet {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9][0-9]{0,2},[0-9]{3}");
    private static final Pattern HINT = Pattern.compile("(?i)\\A\\h*sep=.\\h*$", Pattern.MULTILINE);
    private static final int LINES_SAMPLED = 40;

    /** These keep a table within about 200 MB while it is read. */
    private static final int MOST_CELLS = 1_550_000;

    private static final int CELLS_A_ROW_COSTS = 2;

    private static final Pattern MARKDOWN_RULE = Pattern.compile("(?m)^(?=.*\\|)(?=.*-)[-|:\\h]++$");
    private static final Pattern UNDEFINED = Pattern.compile("(?i)|na|nan|#n/a");

    /**
     * The line and column count from 1; the column is that of the spreadsheet.
     *
     * @param beforeEmpty whether only empty cells follow it in its row, and at least one
     */
    record Cell(String text, int line, int column, boolean beforeEmpty) {
        boolean isUndefined() {
            return text.length() <= 4 && UNDEFINED.matcher(text).matches();
        }

        /** A value of the function, which may be undefined. */
        double value() {
            return isUndefined() ? Double.NaN : number();
        }

        Cell withText(String other) {
            return new Cell(other, line, column, beforeEmpty);
        }

        boolean isNumber() {
            return NUMBER.matcher(text).matches();
        }

        double number() {
            double value = isNumber() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
            if (!Double.isFinite(value)) {
                boolean marks = text.matches("[-+]?[0-9]+([.,' ][0-9]+)+");
                throw error(
                        text.isEmpty()
                                ? "this cell is empty; it needs a number"
                                : "'" + text + "' is not a number"
                                        + (marks
                                                ? "; write it without thousands separators"
                                                : isNumber() ? " of at most 1e308" : ""));
            }
            return value + 0.0;
        }

        InputException error(String message) {
            return new InputException(new Span(0, 0, line, column), message);
        }
    }

    private Spreadsheet() {}

    /** The rows that hold anything, without the empty columns at their left and the empty cells at their right. */
    static List<List<Cell>> rows(String written) {
        String text = HINT.matcher(withoutMarkup(written))
                .replaceFirst("")
                .replaceAll("(?m)^\\h*(?:#(?!N/A|[A-Z/0]++[!?])|```).*$", "")
                .replace('“', '"')
                .replace('”', '"');
        Optional<Character> separator = separator(text);
        List<List<Cell>> rows = new ArrayList<>();
        String separated = separator.isPresent()
                ? text
                : text.replaceAll("(?m)^\\h+|\\h+$", "").replaceAll("\\h+", "\t");
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator.orElse('\t'))
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                // Given a string, the parser makes two buffers as long as all of it.
                .ofCsvRecord(new StringReader(separated))) {
            int count = 0;
            for (CsvRecord record : records) {
                List<Cell> row = cells(record);
                count += row.isEmpty() ? 0 : row.size() + CELLS_A_ROW_COSTS;
                if (count > MOST_CELLS) {
                    throw row.get(0)
                            .error(
                                    "the table is too large; it may have a million values as a matrix, or 300,000 as rows of x, y, z");
                }
                if (!row.isEmpty()) {
                    rows.add(row);
                }
            }
        } catch (CsvParseException | IOException broken) {
            throw new InputException(Span.START, "this is not a table: " + broken.getMessage());
        }
        int margin = rows.stream()
                .filter(row -> row.size() > 1)
                .mapToInt(row -> (int)
                        row.stream().takeWhile(cell -> cell.text().isEmpty()).count())
                .min()
                .orElse(0);
        List<List<Cell>> trimmed = rows.stream()
                .map(row -> row.subList(Math.min(margin, row.size() - 1), row.size()))
                .toList();
        refuseAmbiguousCommas(trimmed, separator.orElse('\t'));
        return trimmed;
    }

    private static List<Cell> cells(CsvRecord record) {
        List<Cell> row = new ArrayList<>();
        for (String field : record.getFields()) {
            String text = field.replace('\u00a0', ' ').replace('−', '-').strip();
            row.add(new Cell(text, (int) record.getStartingLineNumber(), row.size() + 1, false));
        }
        while (!row.isEmpty() && row.get(row.size() - 1).text().isEmpty()) {
            row.remove(row.size() - 1);
        }
        if (!row.isEmpty() && row.size() < record.getFieldCount()) {
            Cell last = row.remove(row.size() - 1);
            row.add(new Cell(last.text(), last.line(), last.column(), true));
        }
        return row;
    }

    /** A Markdown table with tabs for its bars, and R's printed [1,] and [,1] as the names that its exports have. */
    private static String withoutMarkup(String text) {
        Matcher rule = MARKDOWN_RULE.matcher(text);
        if (text.contains("|") && rule.find()) {
            return rule.replaceAll("")
                    .replaceAll("(?m)^\\h*+\\||\\|\\h*+$|\\*\\*|[`$]", "")
                    .replace("\\|", "/")
                    .replace('|', '\t');
        }
        return text.contains("[,1]") ? text.replaceAll("\\[,([0-9]+)]", "V$1").replaceAll("\\[([0-9]+),]", "$1") : text;
    }

    /** Judged by the last lines, since a title may have any sign in it. Empty if only spaces separate the cells. */
    private static Optional<Character> separator(String text) {
        Deque<String> sample = new ArrayDeque<>();
        text.lines().filter(line -> line.chars().anyMatch(Character::isDigit)).forEach(line -> {
            sample.add(line.strip());
            if (sample.size() > LINES_SAMPLED) {
                sample.remove();
            }
        });
        for (char sign : new char[] {';', '\t', ','}) {
            if (2 * sample.stream().filter(line -> line.indexOf(sign) >= 0).count() > sample.size()) {
                boolean spaced = sign == ',' && sample.stream().allMatch(line -> line.matches(".*[0-9] +[-+]?[0-9].*"));
                return spaced ? Optional.empty() : Optional.of(sign);
            }
        }
        return Optional.empty();
    }

    /** 1,234 may be a thousand and more, or one and a bit. The rest of the table must tell which. */
    private static void refuseAmbiguousCommas(List<List<Cell>> rows, char separator) {
        List<Cell> numbers = rows.stream()
                .flatMap(List::stream)
                .filter(cell -> cell.text().contains(",") || cell.text().contains("."))
                .filter(Cell::isNumber)
                .toList();
        List<Cell> commas =
                numbers.stream().filter(cell -> cell.text().contains(",")).toList();
        if (commas.isEmpty()) {
            return;
        }
        Cell first = commas.get(0);
        if (commas.size() < numbers.size()) {
            throw first.error(
                    "'" + first.text()
                            + "' has a comma, but other numbers have a point; use one decimal mark, and no thousands separators");
        }
        if (separator != ';'
                && commas.stream().allMatch(cell -> GROUPED.matcher(cell.text()).matches())) {
            throw first.error("the comma in '" + first.text()
                    + "' could mark decimals or thousands; use decimal points, and no thousands separators");
        }
    }
}
