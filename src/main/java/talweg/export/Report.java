package talweg.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Rectangle;
import java.awt.Shape;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import talweg.export.replay.Jpeg;
import talweg.export.replay.Player;
import talweg.figure.Latex;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.problem.Goal;
import talweg.problem.Problem;
import talweg.problem.SafeFiles;
import talweg.search.Guide;
import talweg.search.Method;
import talweg.search.Replay;
import talweg.search.Result;
import talweg.search.Settings;
import talweg.search.Summary;
import talweg.search.Trace;
import talweg.search.answer.TableCells;
import talweg.text.Texts;

/** One self-contained page on a run: the problem, the settings, the result, a replay and the figures. */
public record Report(String text, Result result, Trace trace, Viewpoint viewpoint) {
    private static final int MOST_ROWS = 200;
    private static final int LONGEST_TEXT = 50_000;
    private static final int FIGURE_WIDTH = 800;
    private static final int FIGURE_HEIGHT = 560;
    private static final int LONGEST_SVG = 400_000;

    /** The share of the work that the replay takes; the figures take the rest. */
    private static final double REPLAY_SHARE = 0.8;

    /** With this, the browser itself refuses to load anything from outside the page. */
    private static final String POLICY =
            "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

    public void write(Path file, Progress progress) throws IOException {
        Problem problem = result.job().problem();
        String title = problem.title().isEmpty() ? "A problem" : problem.title();
        String page = "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n"
                + element("title", title) + "<style>\n" + styleSheet() + "</style>\n</head>\n<body>\n"
                + element("h1", title)
                + problem(problem) + outcome() + replay(progress) + figures(problem, progress) + method()
                + tables(problem)
                + "</body>\n</html>\n";
        progress.reached(1);
        SafeFiles.write(file, page.getBytes(UTF_8));
    }

    private String problem(Problem problem) {
        String formulas = problem.typeset().lines().stream()
                .flatMap(line -> Latex.outline(line, 18).stream())
                .map(Report::formula)
                .collect(Collectors.joining());
        return element("h2", "Problem") + formulas + element("pre", Texts.shortened(text, LONGEST_TEXT));
    }

    private String outcome() {
        Summary summary = Summary.compact(result);
        String answer = summary.answer().stream()
                .map(line -> element(line.startsWith(" ") ? "p class=\"row\"" : "p class=\"answer\"", line.strip()))
                .collect(Collectors.joining());
        return element("h2", "Result: " + summary.headline())
                + answer
                + summary.free().map(line -> element("p class=\"quiet\"", line)).orElse("")
                + lines("Binding at the best point, as found", summary.binding())
                + lines("Proved, despite rounding", summary.proved())
                + lines("Only found", summary.found())
                + lines("Notes", summary.notes())
                + element("p class=\"quiet\"", summary.cost());
    }

    private String replay(Progress progress) throws IOException {
        return trace.size() == 0
                ? element("p class=\"quiet\"", "The run took no steps, so there is nothing to replay.")
                : Player.html(result.job(), trace, viewpoint, share -> progress.reached(REPLAY_SHARE * share));
    }

    private String figures(Problem problem, Progress progress) throws IOException {
        var html = new StringBuilder(element("h2", "Figures"));
        var replay = new Replay(trace);
        replay.moveTo(trace.size());
        Map<View, String> captions = new LinkedHashMap<>(Map.of(View.SEARCH, "The search at its end."));
        if (problem.dimension() == 2 && View.SURFACE.suits(problem) && problem.goal() != Goal.SOLVE) {
            captions.put(View.SURFACE, "The same in three dimensions.");
        }
        if (!replay.bounds().isEmpty()) {
            captions.put(View.CONVERGENCE, "Progress against the number of evaluations.");
        }
        int count = 0;
        for (Map.Entry<View, String> figure : captions.entrySet()) {
            progress.reached(REPLAY_SHARE + (1 - REPLAY_SHARE) * count++ / captions.size());
            html.append("<figure>\n")
                    .append(picture(figure.getKey(), "figure" + count))
                    .append(element("figcaption", "Figure " + count + ". " + figure.getValue()))
                    .append("</figure>\n");
        }
        return html.toString();
    }

    /** Vectors, unless there are too many. A surface always has tens of thousands of faces. */
    private String picture(View view, String name) throws IOException {
        if (view != View.SURFACE) {
            String svg = export(view, 1).svg();
            if (svg.length() <= LONGEST_SVG) {
                // Each figure numbers its clip paths from 1, but in one page their names must differ.
                return svg.substring(svg.indexOf("<svg"))
                        .replaceAll("(?<=id=\"|url\\(#)(?=clipPath|defs|genericDefs)", name);
            }
        }
        return String.format(
                Locale.ROOT,
                "<img alt=\"See the caption\" width=\"%d\" height=\"%d\" src=\"%s\">\n",
                FIGURE_WIDTH,
                FIGURE_HEIGHT,
                Jpeg.url(export(view, 2).image()));
    }

    private Export export(View view, int density) {
        var page = new Page(
                density * FIGURE_WIDTH,
                density * FIGURE_HEIGHT,
                Page.Unit.PX,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                /* title= */ false,
                /* legend= */ true,
                /* grey= */ false);
        return Export.of(result.job().problem(), trace, trace.size(), view, viewpoint, page);
    }

    private static String styleSheet() throws IOException {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private String method() {
        Method method = result.job().method();
        Settings settings = result.job().settings();
        Guide guide = method.guide();
        List<List<Object>> rows = method.settings().stream()
                .filter(settings::matters)
                .map(setting -> List.<Object>of(
                        setting.name(),
                        settings.text(setting).isEmpty() ? "automatic" : settings.text(setting),
                        setting.help()))
                .toList();
        return element("h2", "Method: " + method.id())
                + element("p", guide.idea())
                + element("p", guide.proves())
                + element("p class=\"quiet\"", guide.source() + ".")
                + table(List.of("Setting", "Value", "Meaning"), rows);
    }

    private String tables(Problem problem) {
        return new Csv(problem, trace, trace.size())
                .tables().entrySet().stream()
                        .map(table -> element("h2", table.getKey().title())
                                + table(table.getKey().columns(), table.getValue()))
                        .collect(Collectors.joining());
    }

    private static String table(List<String> columns, List<List<Object>> rows) {
        String body = rows.stream()
                .limit(MOST_ROWS)
                .map(row -> row("td", cells(columns, row)))
                .collect(Collectors.joining());
        return "<table>\n" + row("th", columns) + body + "</table>\n"
                + (rows.size() > MOST_ROWS ? element("p", "And " + (rows.size() - MOST_ROWS) + " more rows.") : "");
    }

    private static List<String> cells(List<String> columns, List<Object> row) {
        return IntStream.range(0, row.size())
                .mapToObj(k -> TableCells.text(k < columns.size() ? columns.get(k) : "", row.get(k)))
                .toList();
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream().map(cell -> element(tag, cell)).collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    private static String lines(String heading, List<String> lines) {
        return lines.isEmpty()
                ? ""
                : lines.stream()
                        .map(line -> element(line.startsWith(" ") ? "p class=\"item\"" : "p", line.strip()))
                        .collect(Collectors.joining("", element("h3", heading), ""));
    }

    private static String formula(Shape outline) {
        Rectangle box = outline.getBounds();
        return String.format(
                Locale.ROOT,
                "<svg aria-hidden=\"true\" width=\"%3$d\" height=\"%4$d\" viewBox=\"%d %d %d %d\"><path fill=\"currentColor\" d=\"%s\"/></svg>\n",
                box.x,
                box.y,
                box.width,
                box.height,
                Latex.pathData(outline));
    }

    /** An HTML element with its content escaped. All of the user's text must pass through here. */
    private static String element(String tag, String content) {
        String escaped = Texts.printable(content)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
        return "<" + tag + ">" + escaped + "</" + tag.replaceFirst(" .*", "") + ">\n";
    }
}
