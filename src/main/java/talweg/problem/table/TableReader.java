package talweg.problem.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import talweg.formula.Decimals;
import talweg.formula.InputException;
import talweg.formula.Span;
import talweg.problem.Table;
import talweg.problem.table.Spreadsheet.Cell;

/** Reads a table: a matrix, with or without x along its top and y down its left side, or rows of x, y, z, or rows of x, z. */
public final class TableReader {
    private static final int MOST_POINTS = 1_000_000;
    private static final Pattern NUMBER_START = Pattern.compile("[-+.,]*[0-9]");

    private record Entry(double x, double y, double z, Cell place) {}

    private final List<Entry> entries = new ArrayList<>();
    private boolean oneVariable;

    private TableReader() {}

    public static Table read(String text) {
        return read(text, note -> {});
    }

    /** Gives a note for each choice that the table leaves open. */
    public static Table read(String text, Consumer<String> notes) {
        List<List<Cell>> rows = withoutRemarks(Exports.withoutRowNames(Spreadsheet.rows(text), notes));
        if (rows.isEmpty()) {
            throw new InputException(Span.START, "the table is empty");
        }
        int width = rows.get(rows.size() / 2).size();
        width = Math.max(width, rows.get(rows.size() - 1).size());
        // The values that were sampled may be missing.
        if (width == 2 && rows.get(rows.size() - 1).stream().anyMatch(Cell::beforeEmpty)) {
            width = rows.stream().anyMatch(row -> row.size() == 3 && row.get(2).isNumber()) ? 3 : 2;
        }
        int first = 0;
        while (first < rows.size() - 1 && isHeading(rows.get(first), width)) {
            first++;
        }
        Table table = new TableReader()
                .layOut(first > 0 ? rows.get(first - 1) : List.of(), rows.subList(first, rows.size()), width, notes);
        long undefined = (long) table.columns() * table.rows() - table.sortedValues().length;
        if (undefined == (long) table.columns() * table.rows()) {
            throw rows.get(first).get(0).error("the table has no value at all");
        } else if (undefined > 0) {
            notes.accept("The function is undefined at " + undefined
                    + " of the table's points, whose cells are empty, NA or NaN.");
        }
        return table;
    }

    private Table layOut(List<Cell> header, List<List<Cell>> body, int width, Consumer<String> notes) {
        List<Cell> top = body.get(0);
        Cell corner = top.get(0);
        boolean numbered = Exports.numbersItsColumns(header);
        boolean cornerless = width > 3
                && top.size() == width - 1
                && corner.isNumber()
                && !top.get(top.size() - 1).beforeEmpty();
        boolean cornered = !corner.isNumber()
                && top.size() > 2
                && !(corner.isUndefined() && Exports.lacksCoordinates(body))
                && !(width == 3 && Exports.isListAfterFirstRow(body));
        if (numbered && header.size() == 3) {
            return listOrValues(header, body, notes);
        } else if (numbered && header.size() > 3) {
            values(body, header.size(), notes);
        } else if (cornerless || (cornered && !Exports.isNumberedName(corner))) {
            matrix(
                    cornerless ? "" : corner.text(),
                    top.subList(cornerless ? 0 : 1, top.size()),
                    body.subList(1, body.size()));
            if (!Exports.hasOrderedEdges(body)
                    || (corner.isUndefined() && !corner.text().isEmpty())
                    || (width == 3 && header.size() == 3)) {
                notes.accept(
                        "With no number in the corner, the top row and the left column are taken for coordinates.");
            }
        } else if (width == 2 || width == 3) {
            list(header, body, width);
            if (header.size() == 3 && !namesIn(header).containsAll(List.of("x", "y"))) {
                notes.accept("The columns " + header.get(0).text() + " and "
                        + header.get(1).text() + " are taken for x and y.");
            }
        } else if (width > 3 && header.size() < width - 1 && !Exports.mayHoldCoordinates(body)) {
            values(body, body.stream().mapToInt(List::size).max().orElse(width), notes);
        } else {
            throw corner.error(
                    "expected rows of x, y, z; or a matrix with x along the top, y down the left, and no number in the"
                            + " corner; or a matrix of only values, under the headings V1, V2, …");
        }
        return assemble(corner);
    }

    /** Three numbered columns are x, y and z if they fill a grid. */
    private Table listOrValues(List<Cell> header, List<List<Cell>> body, Consumer<String> notes) {
        if (Exports.repeatsCoordinates(body)) {
            list(header, body, 3);
            notes.accept("The three columns are taken for x, y and the value.");
        } else {
            values(body, 3, notes);
        }
        return assemble(body.get(0).get(0));
    }

    /** A matrix with no coordinates. */
    private void values(List<List<Cell>> rows, int width, Consumer<String> notes) {
        for (int j = 0; j < rows.size(); j++) {
            List<Cell> row = rows.get(j);
            refuseExtraCells(row, width);
            List<Cell> cells = padded(row, width);
            for (int i = 0; i < cells.size(); i++) {
                add(i + 1, j + 1, cells.get(i));
            }
        }
        notes.accept("The table has no coordinates, so x is the number of a column, 1 to " + width
                + ", and y that of a row, 1 to " + rows.size() + " from the top.");
    }

    /** With the empty cells that a row ends in. A row that is merely short stays so. */
    private static List<Cell> padded(List<Cell> row, int width) {
        Cell last = row.get(row.size() - 1);
        return last.beforeEmpty() && row.size() < width
                ? Stream.concat(row.stream(), Collections.nCopies(width - row.size(), last.withText("")).stream())
                        .toList()
                : row;
    }

    /** Columns of words may follow those headed x, y and z. Without those headings, they could be faulty values. */
    private static List<List<Cell>> withoutRemarks(List<List<Cell>> rows) {
        int headings = (int) rows.stream()
                .takeWhile(row -> row.stream().noneMatch(Cell::isNumber))
                .count();
        boolean remarked = headings > 0
                && rows.get(headings - 1).size() > 3
                && namesIn(rows.get(headings - 1).subList(0, 3)).containsAll(List.of("x", "y", "z"))
                && rows.stream()
                        .skip(headings)
                        .flatMap(row -> row.stream().skip(3))
                        .noneMatch(cell -> NUMBER_START.matcher(cell.text()).lookingAt());
        return remarked
                ? rows.stream()
                        .map(row -> row.subList(0, Math.min(3, row.size())))
                        .toList()
                : rows;
    }

    /** A title or a header: no numbers, or words and too few cells. */
    private static boolean isHeading(List<Cell> row, int width) {
        return (row.stream().noneMatch(Cell::isNumber) && !row.stream().allMatch(Cell::isUndefined))
                || (row.size() < width && !row.get(0).isNumber() && !row.get(0).isUndefined() && row.size() <= 2);
    }

    /** A corner such as {@code x\y} says that x runs down instead. */
    private void matrix(String corner, List<Cell> top, List<List<Cell>> rows) {
        boolean turned = corner.matches("(?i)x *[\\\\/|] *y");
        double[] tops = top.stream().mapToDouble(Cell::number).toArray();
        for (List<Cell> row : rows) {
            refuseExtraCells(row, top.size() + 1);
            double left = row.get(0).number();
            List<Cell> cells = padded(row, top.size() + 1);
            for (int k = 1; k < cells.size(); k++) {
                add(turned ? left : tops[k - 1], turned ? tops[k - 1] : left, cells.get(k));
            }
        }
        // A line with no value at all would otherwise just vanish from the grid.
        for (int k = 0; k < tops.length; k++) {
            int column = k + 1;
            if (rows.stream().allMatch(row -> padded(row, column + 1).size() <= column)) {
                throw top.get(k).error("there are no values under " + top.get(k).text());
            }
        }
        rows.stream()
                .filter(row -> row.size() == 1 && !row.get(0).beforeEmpty())
                .findFirst()
                .ifPresent(row -> {
                    throw row.get(0)
                            .error("there are no values beside " + row.get(0).text());
                });
    }

    /** A header that names a column x, y or z puts it in that role. */
    private void list(List<Cell> header, List<List<Cell>> rows, int width) {
        oneVariable = width == 2;
        List<String> names = namesIn(header);
        boolean named = names.size() == width && names.contains("x") && (oneVariable || names.contains("y"));
        int x = named ? names.indexOf("x") : 0;
        int y = oneVariable ? x : named ? names.indexOf("y") : 1;
        int z = oneVariable ? 1 - x : 3 - x - y;
        for (List<Cell> written : rows) {
            List<Cell> row = padded(written, width);
            refuseExtraCells(row, width);
            if (row.size() < width) {
                Cell last = row.get(row.size() - 1);
                throw last.error("the row that starts with " + row.get(0).text() + " needs " + width
                        + " numbers, but has " + row.size());
            }
            add(Exports.coordinate(row.get(x)), oneVariable ? 0 : Exports.coordinate(row.get(y)), row.get(z));
        }
    }

    private static List<String> namesIn(List<Cell> header) {
        return header.stream().map(cell -> cell.text().toLowerCase(Locale.ROOT)).toList();
    }

    private static void refuseExtraCells(List<Cell> row, int width) {
        if (row.size() > width) {
            throw row.get(width)
                    .error("this row has " + row.size() + " cells instead of " + width
                            + "; if decimals have commas, part the cells with semicolons");
        }
    }

    private void add(double x, double y, Cell value) {
        if (entries.size() == MOST_POINTS) {
            throw value.error("a table may have at most " + MOST_POINTS + " values");
        }
        entries.add(new Entry(x, y, value.value(), value));
    }

    private Table assemble(Cell start) {
        double[] xs = lines(Entry::x);
        double[] ys = lines(Entry::y);
        if (xs.length < 2 || (ys.length < 2 && !oneVariable)) {
            throw start.error("a table needs at least two different values of each variable");
        }
        entries.sort(Comparator.comparingDouble(Entry::y).thenComparingDouble(Entry::x));
        // In this order, entry k must be grid point k.
        for (int k = 0; k < Math.max(entries.size(), (long) xs.length * ys.length); k++) {
            if (k > 0
                    && k < entries.size()
                    && entries.get(k).x() == entries.get(k - 1).x()
                    && entries.get(k).y() == entries.get(k - 1).y()) {
                throw entries.get(k)
                        .place()
                        .error("the point "
                                + name(entries.get(k).x(), entries.get(k).y()) + " is repeated; line "
                                + entries.get(k - 1).place().line() + " has it too");
            }
            double x = xs[k % xs.length];
            double y = ys[k / xs.length];
            if (k >= entries.size() || entries.get(k).x() != x || entries.get(k).y() != y) {
                throw entries.get(Math.min(k, entries.size() - 1))
                        .place()
                        .error("the point " + name(x, y) + " is missing; every x needs a value at every y");
            }
        }
        return new Table(xs, ys, (i, j) -> entries.get(j * xs.length + i).z());
    }

    private double[] lines(ToDoubleFunction<Entry> coordinate) {
        return entries.stream().mapToDouble(coordinate).sorted().distinct().toArray();
    }

    private String name(double x, double y) {
        return "x = " + Decimals.exact(x) + (oneVariable ? "" : ", y = " + Decimals.exact(y));
    }
}
