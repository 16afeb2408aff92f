package talweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import talweg.cli.json.Json;
import talweg.formula.Decimals;
import talweg.problem.Directives.Assignment;
import talweg.problem.Minibex;
import talweg.search.Job;
import talweg.search.Settings;
import talweg.search.Stop;

@Command(name = "bench", description = "Time repeated solves, each from the problem's text.")
final class BenchCommand extends Subcommand {
    private static final double PEER_SECONDS = 20;

    private record Row(String problem, Timing timing, Optional<Peer.Outcome> peer) {
        boolean converged() {
            return timing.result().answer().stop() == Stop.CONVERGED;
        }

        Optional<Double> ratio() {
            return peerTimeOver(timing.warm());
        }

        Optional<Double> coldRatio() {
            return peerTimeOver(timing.cold());
        }

        /** Empty unless both finished. */
        private Optional<Double> peerTimeOver(double seconds) {
            return peer.filter(outcome -> outcome.isSolved() && converged())
                    .map(outcome -> outcome.seconds() / seconds);
        }

        long boxes() {
            return timing.result().counts().getOrDefault("boxes", 0L);
        }
    }

    @Parameters(paramLabel = "FILE", description = "Problem files, or - for standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--example", paramLabel = "NAME", description = "A built-in example. Repeat it for more.")
    private List<String> examples = new ArrayList<>();

    @Mixin
    private JobOptions options = new JobOptions();

    @Option(
            names = "--repeat-for",
            paramLabel = "SECONDS",
            description = "How long to repeat each solve; 2 by default.")
    private double repeatFor = 2;

    @Option(names = "--peer", paramLabel = "PATH", description = "An ibexopt program to run on the same problems.")
    private @Nullable Path peer;

    @Option(names = "--json", description = "Print the results as JSON.")
    private boolean json;

    @Override
    public Integer call() throws InterruptedException {
        List<Source> sources = new ArrayList<>(
                files.stream().map(file -> Source.read(file, cli().in)).toList());
        examples.forEach(name -> sources.add(Source.example(name)));
        if (sources.isEmpty()) {
            throw new Refusal("talweg: name the problems: FILE…, - for standard input, or --example NAME");
        }
        if (!(repeatFor >= 0 && Double.isFinite(repeatFor))) {
            throw new Refusal("talweg: --repeat-for needs a number of seconds from 0 up");
        }
        // Check every file first, so that a fault in the last is not found only after all the others are timed.
        sources.stream().skip(1).forEach(options::plan);
        List<Row> rows = new ArrayList<>();
        for (Source source : sources) {
            Timing timing = Timing.of(() -> forValueAlone(options.plan(source)).solve(), repeatFor);
            rows.add(new Row(
                    source.name().replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[^.]*$", ""),
                    timing,
                    runPeer(source, timing.result().job())));
            if (!json) {
                print(rows.get(rows.size() - 1), rows.size() == 1);
                cli().out.flush();
            }
        }
        if (json) {
            cli().out.println(Json.of(rows.stream().map(BenchCommand::fields).toList()));
        } else {
            printMean("warm", rows.stream().flatMap(row -> row.ratio().stream()).toList());
            printMean(
                    "cold",
                    rows.stream().flatMap(row -> row.coldRatio().stream()).toList());
            if (rows.stream().anyMatch(row -> row.coldRatio().isPresent())) {
                cli().out
                        .println(
                                "Cold is each problem's first solve, in one process, after those above it and without Java's start.");
            }
        }
        return rows.stream().allMatch(Row::converged) ? Cli.FINISHED : Cli.STOPPED;
    }

    /** Other solvers stop once the value is proved, so that is what is timed unless the user asks for more. */
    private static Job forValueAlone(Job job) {
        return Settings.named(job.method(), "optimizers")
                .filter(setting -> !job.settings().isGiven(setting))
                .map(setting -> job.with(Assignment.parse("optimizers=covered")))
                .orElse(job);
    }

    private Optional<Peer.Outcome> runPeer(Source source, Job job) throws InterruptedException {
        if (peer == null || !job.problem().goal().isOptimization()) {
            return Optional.empty();
        }
        String model = Refusal.locatedIn(source.name(), () -> Minibex.write(source.text(), source.folder()));
        String tolerance = Settings.named(job.method(), "tolerance")
                .flatMap(setting -> job.settings().find(setting))
                .map(Object::toString)
                .orElse("1e-6");
        return Optional.of(new Peer(peer)
                .solve(
                        model,
                        job.problem().hasEqualities(),
                        tolerance,
                        Double.isFinite(job.timeLimit()) ? job.timeLimit() : PEER_SECONDS));
    }

    private static Map<String, Object> fields(Row row) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("problem", row.problem());
        fields.put("status", row.timing().result().answer().status());
        fields.put("enclosure", row.timing().result().answer().enclosure());
        fields.put("boxes", row.boxes());
        fields.put("coldSeconds", row.timing().cold());
        fields.put("warmSeconds", row.timing().warm());
        row.peer().ifPresent(outcome -> {
            fields.put("peerStatus", outcome.status());
            fields.put("peerSeconds", outcome.seconds());
            fields.put("ratio", row.ratio());
            fields.put("coldRatio", row.coldRatio());
        });
        return fields;
    }

    private void print(Row row, boolean first) {
        if (first) {
            line("problem", "status", "boxes", "cold ms", "warm ms", "peer ms", "ratio", "enclosure");
        }
        line(
                row.problem(),
                row.timing().result().answer().status().name().toLowerCase(Locale.ROOT),
                Long.toString(row.boxes()),
                millis(row.timing().cold()),
                millis(row.timing().warm()),
                row.peer()
                        .map(outcome -> outcome.isSolved() ? millis(outcome.seconds()) : outcome.status())
                        .orElse(""),
                row.ratio().map(ratio -> Decimals.rounded(ratio, 3)).orElse(""),
                row.timing()
                        .result()
                        .answer()
                        .enclosure()
                        .map(Decimals::outward)
                        .orElse(""));
    }

    private void line(String... cells) {
        String format = "%1$-20s %2$-10s %3$9s %4$10s %5$10s" + (peer == null ? "" : " %6$10s %7$8s") + "  %8$s";
        cli().out.println(String.format(Locale.ROOT, format, (Object[]) cells).stripTrailing());
    }

    private void printMean(String kind, List<Double> ratios) {
        ratios.stream()
                .mapToDouble(Math::log)
                .average()
                .ifPresent(mean -> cli().out
                        .println("Peer time over " + kind + " time, where both finished (" + ratios.size()
                                + "): geometric mean " + Decimals.rounded(Math.exp(mean), 3) + ", least "
                                + Decimals.rounded(
                                        ratios.stream().reduce(Math::min).orElseThrow(), 3) + "."));
    }

    private static String millis(double seconds) {
        return String.format(Locale.ROOT, "%.2f", 1e3 * seconds);
    }
}
