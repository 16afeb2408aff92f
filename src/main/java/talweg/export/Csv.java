package talweg.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import talweg.interval.Box;
import talweg.problem.Problem;
import talweg.problem.SafeFiles;
import talweg.search.Candidate;
import talweg.search.Reason;
import talweg.search.Replay;
import talweg.search.Step;
import talweg.search.Trace;
import talweg.text.Texts;

/** Writes the first {@code cursor} steps of a run, or the tables that they fill, for a spreadsheet. */
public record Csv(Problem problem, Trace trace, int cursor) {
    private static final List<String> COLUMNS =
            List.of("step", "evaluations", "kind", "reason", "explanation", "value", "lower", "upper");

    /** A row for each step. A box or a point has two columns for each variable; a value axis goes under lower and upper. */
    public void writeSteps(Path file, Progress progress) throws IOException {
        List<Object> header = new ArrayList<>(COLUMNS);
        problem.names().forEach(name -> header.addAll(List.of(name + " from", name + " to")));
        write(file, Stream.concat(Stream.of(header), IntStream.range(0, cursor).mapToObj(index -> {
            progress.reached((double) index / cursor);
            return row(index);
        })));
    }

    /** Each table under its header. Most methods keep one, and some none. */
    public void writeTables(Path file) throws IOException {
        write(
                file,
                tables().entrySet().stream()
                        .flatMap(table -> Stream.concat(
                                Stream.of(List.<Object>copyOf(table.getKey().columns())), table.getValue().stream())));
    }

    /** Any other table, under its header. */
    public static void writeTable(Path file, List<String> header, List<List<String>> rows) throws IOException {
        write(file, Stream.concat(Stream.of(header), rows.stream()).map(List::copyOf));
    }

    public Map<Step.Table, List<List<Object>>> tables() {
        var replay = new Replay(trace);
        replay.moveTo(cursor);
        return replay.rows().stream()
                .collect(Collectors.groupingBy(
                        Step.RowAdded::table,
                        LinkedHashMap::new,
                        Collectors.mapping(Step.RowAdded::cells, Collectors.toList())));
    }

    /** The text of a cell. A spreadsheet would evaluate text that starts like a formula, even -inf, so none is written bare. */
    static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? number.toString() : number > 0 ? "inf" : "";
        }
        String text = Texts.printable(value.toString());
        return value instanceof Number || !text.matches("(?s)\\s*[-=+@].*") ? text : "'" + text;
    }

    private static void write(Path file, Stream<List<Object>> rows) throws IOException {
        SafeFiles.write(file, out -> {
            // Without a byte-order mark, Excel takes UTF-8 for its own code page.
            out.write("\ufeff".getBytes(UTF_8));
            CsvWriter writer = CsvWriter.builder().build(out);
            try {
                rows.forEach(
                        row -> writer.writeRecord(row.stream().map(Csv::cell).toList()));
            } catch (UncheckedIOException failure) {
                throw failure.getCause();
            }
            writer.flush();
        });
    }

    private List<Object> row(int index) {
        Step step = trace.get(index);
        Reason reason = step.why().reason();
        List<Object> row = new ArrayList<>(List.of(
                index + 1,
                trace.evaluationsBy(index + 1),
                kind(step),
                reason.label(),
                step.why().sentence(problem)));
        Optional<Candidate> point = step.place();
        Optional<Box> box = step instanceof Step.BoxDecided decided
                ? Optional.of(decided.box())
                : step instanceof Step.ClusterFormed cluster
                        ? Optional.of(cluster.extent())
                        : point.map(Candidate::point);
        int n = problem.dimension();
        row.add(point.map(Candidate::value).orElse(Double.NaN));
        row.addAll(
                step instanceof Step.BoundsMoved bounds
                        ? List.of(bounds.lower(), bounds.upper())
                        : ends(box.filter(shown -> shown.dimension() > n), n));
        IntStream.range(0, n).forEach(i -> row.addAll(ends(box, i)));
        return row;
    }

    private static List<Double> ends(Optional<Box> box, int side) {
        return box.map(shown -> List.of(shown.lo(side), shown.hi(side))).orElse(List.of(Double.NaN, Double.NaN));
    }

    /** "box decided" for a {@code BoxDecided}. */
    private static String kind(Step step) {
        return step.getClass()
                .getSimpleName()
                .replaceAll("(?<=.)([A-Z])", " $1")
                .toLowerCase(Locale.ROOT);
    }
}
