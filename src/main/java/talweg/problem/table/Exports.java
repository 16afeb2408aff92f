package talweg.problem.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import talweg.problem.table.Spreadsheet.Cell;

/** The marks that R and pandas leave on a table, and the signs that tell coordinates from values. */
final class Exports {
    private static final Pattern NUMBERED_NAME = Pattern.compile("(?i)\"?[VX]([0-9]{1,9})\"?");

    private Exports() {}

    /** A first column that has no heading, where the others have words, and no two cells alike, only names the rows. */
    static List<List<Cell>> withoutRowNames(List<List<Cell>> rows, Consumer<String> notes) {
        int headings = (int) rows.stream()
                .takeWhile(row -> row.stream().noneMatch(Cell::isNumber))
                .count();
        if (headings == 0 || headings > rows.size() - 2) {
            return rows;
        }
        List<Cell> header = rows.get(headings - 1);
        List<List<Cell>> body = rows.subList(headings, rows.size());
        List<String> names = body.stream().map(row -> row.get(0).text()).toList();
        boolean counted =
                IntStream.range(0, names.size()).allMatch(k -> names.get(k).equals(Integer.toString(k + 1)));
        boolean blank = header.get(0).text().isEmpty()
                && header.size() > 2
                && names.stream().distinct().count() == names.size();
        boolean missing =
                counted && header.size() > 1 && body.stream().allMatch(row -> row.size() == header.size() + 1);
        if (!blank && !missing) {
            return rows;
        }
        notes.accept("The table's first column is taken for the names of its rows.");
        return Stream.concat(
                        Stream.of(header.subList(blank ? 1 : 0, header.size())),
                        body.stream()
                                .map(row -> row.size() > 1
                                        ? row.subList(1, row.size())
                                        : List.of(row.get(0).withText(""))))
                .toList();
    }

    /** V1, V2, … */
    static boolean numbersItsColumns(List<Cell> header) {
        return !header.isEmpty()
                && IntStream.range(0, header.size())
                        .allMatch(k -> isNumberedName(header.get(k)) && coordinate(header.get(k)) == k + 1);
    }

    static boolean isNumberedName(Cell cell) {
        return NUMBERED_NAME.matcher(cell.text()).matches();
    }

    /** A number, or that of a column's name: the long form of a matrix has V2 for 2. */
    static double coordinate(Cell cell) {
        Matcher name = NUMBERED_NAME.matcher(cell.text());
        return name.matches() ? Integer.parseInt(name.group(1)) : cell.number();
    }

    /** Whether the top row or the left column has a gap or a repeat, or they are out of order, so that they must be values. */
    static boolean lacksCoordinates(List<List<Cell>> rows) {
        return !rows.get(0).get(0).text().isEmpty()
                && (!hasOrderedEdges(rows)
                        || Stream.concat(top(rows).stream(), left(rows).stream())
                                .anyMatch(Cell::isUndefined)
                        || hasRepeats(top(rows))
                        || hasRepeats(left(rows)));
    }

    /** Whether the top row and the left column each rise or fall throughout. */
    static boolean hasOrderedEdges(List<List<Cell>> rows) {
        return isOrdered(top(rows)) && isOrdered(left(rows));
    }

    private static boolean isOrdered(List<Cell> line) {
        double[] numbers =
                line.stream().filter(Cell::isNumber).mapToDouble(Cell::number).toArray();
        return IntStream.range(1, numbers.length)
                        .mapToObj(k -> numbers[k] > numbers[k - 1])
                        .distinct()
                        .count()
                <= 1;
    }

    /** Whether the edges look so much like coordinates, or like pandas' headings, that to take them for values would be a guess. */
    static boolean mayHoldCoordinates(List<List<Cell>> rows) {
        List<Cell> first = rows.get(0);
        boolean counted = IntStream.range(0, first.size())
                .allMatch(k -> first.get(k).text().equals(Integer.toString(k)));
        return counted
                || (isEven(top(rows))
                        && isEven(left(rows))
                        && !(isEven(first)
                                && isEven(rows.stream().map(row -> row.get(0)).toList())));
    }

    /** Whether the first two columns repeat their values about as often as the long form of a grid does. */
    static boolean repeatsCoordinates(List<List<Cell>> rows) {
        long xs = rows.stream().map(row -> row.get(0).text()).distinct().count();
        long ys = rows.stream()
                .filter(row -> row.size() > 1)
                .map(row -> row.get(1).text())
                .distinct()
                .count();
        return xs > 1 && ys > 1 && xs * ys < 2L * rows.size();
    }

    /** Whether the left column repeats as no matrix's may, so that a first cell without a number is a fault, not a corner. */
    static boolean isListAfterFirstRow(List<List<Cell>> rows) {
        return hasRepeats(left(rows)) && repeatsCoordinates(rows);
    }

    private static boolean hasRepeats(List<Cell> line) {
        return line.stream().map(Cell::text).distinct().count() < line.size();
    }

    private static boolean isEven(List<Cell> line) {
        if (line.size() < 2 || !line.stream().allMatch(Cell::isNumber)) {
            return false;
        }
        double step = line.get(1).number() - line.get(0).number();
        return step != 0
                && IntStream.range(1, line.size())
                        .allMatch(k ->
                                Math.abs(line.get(k).number() - line.get(k - 1).number() - step)
                                        < 1e-3 * Math.abs(step));
    }

    private static List<Cell> top(List<List<Cell>> rows) {
        return rows.get(0).subList(1, rows.get(0).size());
    }

    private static List<Cell> left(List<List<Cell>> rows) {
        return rows.stream().skip(1).map(row -> row.get(0)).toList();
    }
}
