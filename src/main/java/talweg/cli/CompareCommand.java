package talweg.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import talweg.cli.FigureOptions.Target;
import talweg.cli.json.ResultJson;
import talweg.export.Csv;
import talweg.export.illustration.ComparisonIllustration;
import talweg.figure.Comparison;
import talweg.figure.Fonts;
import talweg.figure.Viewpoint;
import talweg.figure.compare.ComparisonText;
import talweg.figure.compare.ResultColumn;
import talweg.method.Methods;
import talweg.method.compare.Entry;
import talweg.method.compare.Lineup;
import talweg.problem.Problem;
import talweg.search.Job;
import talweg.search.Method;
import talweg.search.Result;
import talweg.search.Stop;

@Command(
        name = "compare",
        description = {
            "Run two to four methods or settings on one problem, and print their table or draw their searches.",
            "Each runs for 10 seconds at most, unless --time-limit is given."
        })
final class CompareCommand extends Subcommand {
    private static final String CSV = ".csv";

    @Mixin
    private SourceOptions sourceOptions = new SourceOptions();

    @Mixin
    private LimitOptions limits = new LimitOptions();

    @Mixin
    private FigureOptions figureOptions = new FigureOptions();

    @Mixin
    private ViewOptions viewOptions = new ViewOptions();

    @Option(
            names = "--entry",
            paramLabel = "ENTRY",
            description = "A method and its settings, as in \"coirs seed=2\". Repeat it for each entry; "
                    + "without any, the problem's method meets the next best.")
    private List<String> entryTexts = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            completionCandidates = FigureOptions.Endings.class,
            description = "Also write the figure (${COMPLETION-CANDIDATES}) or the table (.csv).")
    private @Nullable Path file;

    @Option(names = "--json", description = "Print the results as JSON.")
    private boolean json;

    @Option(names = "--evaluations", paramLabel = "N", description = "Draw the searches after N evaluations each.")
    private int evaluations = Integer.MAX_VALUE;

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        if (evaluations < 0) {
            throw new Refusal("talweg: --evaluations needs a number from 0 up");
        }
        Optional<Output> output = Optional.ofNullable(file).map(Output::new);
        Optional<Output> table = output.filter(
                one -> one.nameOfFormat().toString().toLowerCase(Locale.ROOT).endsWith(CSV));
        Optional<Target> target = output.filter(any -> table.isEmpty()).map(one -> figureOptions.target(one, CSV));
        if (json && figureOptions.printsLatex()) {
            throw new Refusal("talweg: give --json or --latex, not both");
        }
        if (figureOptions.printsCaption() && target.isEmpty()) {
            throw new Refusal("talweg: --caption needs a figure; name one with -o");
        }
        Source source = sourceOptions.read(cli().in);
        Problem problem = Refusal.locatedIn(source.name(), () -> Problem.parse(source.text(), source.folder()));
        List<Lineup.Starter> starters = Lineup.of(entries(source, problem), entry -> plan(source, problem, entry));
        Viewpoint viewpoint = viewOptions.viewpoint(
                problem, viewOptions.saved(source, problem).viewpoint());
        target.ifPresent(any -> Fonts.prepare());

        Comparison comparison = run(problem, starters);
        PrintWriter messages = output.map(one -> one.messages(cli())).orElse(cli().out);
        messages.println(text(comparison));
        messages.flush();
        // JSON must stand alone on its stream.
        PrintWriter asides = json ? cli().err : messages;
        if (table.isPresent()) {
            table.get().write(to -> Csv.writeTable(to, ResultColumn.headings(), ResultColumn.rows(comparison)));
            asides.println("Wrote " + file + ".");
        }
        if (target.isPresent()) {
            var figure = new ComparisonIllustration(
                    source.text(), comparison, Math.min(evaluations, comparison.length()), viewpoint);
            asides.println("Wrote " + figureOptions.write(figure, target.get(), asides) + ".");
        }
        return comparison.entrants().stream()
                .mapToInt(entrant -> Runner.exitStatus(entrant.result()))
                .max()
                .orElseThrow();
    }

    private String text(Comparison comparison) {
        if (figureOptions.printsLatex()) {
            return ComparisonIllustration.latexTable(comparison).strip();
        }
        return json ? ResultJson.of(comparison) : ComparisonText.of(comparison);
    }

    private List<Entry> entries(Source source, Problem problem) {
        List<Entry> entries = new ArrayList<>();
        entryTexts.forEach(text -> entries.add(Refusal.within(place(text), () -> Entry.parse(text))));
        if (entries.isEmpty()) {
            Method own = Refusal.locatedIn(source.name(), () -> Methods.chosenFor(problem));
            while (entries.size() < Lineup.LEAST_ENTRIES) {
                // If no method applies, planning the problem's own will say why.
                entries.add(
                        Lineup.suggestion(problem, Optional.of(own), entries).orElse(new Entry(own, "")));
            }
        }
        if (entries.size() < Lineup.LEAST_ENTRIES || entries.size() > Lineup.MOST_ENTRIES) {
            throw new Refusal("talweg: compare needs --entry " + Lineup.LEAST_ENTRIES + " to " + Lineup.MOST_ENTRIES
                    + " times, not " + entries.size() + ", as in --entry hansen --entry \"coirs seed=2\"");
        }
        return entries;
    }

    private Job plan(Source source, Problem problem, Entry entry) {
        Job job = limits.appliedTo(Refusal.locatedIn(source.name(), () -> Methods.plan(problem, entry.method())));
        return Refusal.within(place(entry.text()), () -> entry.appliedTo(job));
    }

    private static String place(String entry) {
        return "--entry '" + entry + "'";
    }

    /** Ctrl-C ends the run that is under way, and leaves out the later ones. */
    private Comparison run(Problem problem, List<Lineup.Starter> starters)
            throws InterruptedException, ExecutionException {
        List<Comparison.Entrant> entrants = new ArrayList<>();
        for (Lineup.Starter starter : starters) {
            Result result = cli().runner.run(starter.job(), starter.trace());
            entrants.add(new Comparison.Entrant(starter.name(), starter.trace(), result));
            if (result.answer().stop() == Stop.CANCELLED) {
                break;
            }
        }
        return new Comparison(problem, entrants);
    }
}
