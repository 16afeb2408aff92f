package talweg.app.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import talweg.app.compare.CompareModel;
import talweg.app.document.DocumentModel;
import talweg.app.editor.Reading;
import talweg.app.run.RunModel;
import talweg.app.run.ShownRun;
import talweg.export.Csv;
import talweg.export.Format;
import talweg.export.Progress;
import talweg.export.Report;
import talweg.export.illustration.ComparisonIllustration;
import talweg.export.illustration.Illustration;
import talweg.export.illustration.LatexPart;
import talweg.export.illustration.SearchIllustration;
import talweg.figure.Camera;
import talweg.figure.Comparison;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.compare.ResultColumn;
import talweg.figure.panels.Panels;
import talweg.figure.saved.SavedView;
import talweg.interval.Box;
import talweg.method.compare.Entry;
import talweg.problem.Problem;
import talweg.problem.SafeFiles;
import talweg.search.Job;
import talweg.search.Result;
import talweg.search.Trace;
import talweg.search.answer.Frame;

/**
 * What the window shows, as it stood when the export dialog was opened.
 *
 * @param cursor the steps that are shown, or a comparison's evaluations
 * @param entries those of the comparison; none if it is outdated
 */
public record Exportable(
        Reading reading,
        Optional<Path> file,
        String baseName,
        ShownRun shownRun,
        int cursor,
        Optional<Result> result,
        Viewpoint viewpoint,
        Optional<Comparison> comparison,
        List<Entry> entries) {

    public static Exportable of(
            Reading reading, DocumentModel document, RunModel run, Viewpoint viewpoint, CompareModel compare) {
        Optional<Comparison> comparison = compare.comparison().get();
        return new Exportable(
                reading,
                document.fileIfUnchanged(),
                document.baseName(),
                run.shownRun().get().orElseThrow(),
                comparison.isPresent() ? compare.cursor() : run.cursor().get(),
                run.result().get(),
                viewpoint,
                comparison,
                compare.compared());
    }

    /** As the method gets it, which may be within a frame. */
    Problem problem() {
        return comparison
                .map(Comparison::problem)
                .or(() -> reading.job().map(Job::problem))
                .orElse(shownRun.problem());
    }

    Panels savedPanels() {
        return reading.view().orElse(SavedView.NONE).panels();
    }

    List<Content> contents() {
        return Stream.of(Content.values())
                .filter(content ->
                        content == Content.PROBLEM_LATEX || content.isOfComparison() == comparison.isPresent())
                .filter(content -> content.view.stream().allMatch(view -> view.suits(problem())))
                .toList();
    }

    /** The step that is shown or, for a picture of why, the one that is picked. */
    int step(List<View> views) {
        if (views.contains(View.WHY) && viewpoint.picked().isPresent()) {
            return viewpoint.picked().getAsInt() + 1;
        }
        return result.isPresent() && cursor == trace().size() ? Panels.END : cursor;
    }

    /** Without what has no effect on the figure, so that its command and its carried text say no more than is needed. */
    Viewpoint viewpoint(Selection selection) {
        Panels panels = selection.panels();
        boolean showsOpenPart = panels.steps().get(0) != Panels.END || selection.format() == Format.GIF;
        boolean follows = panels.steps().size() > 1 ? selection.zoomsIn() : viewpoint.follows() && showsOpenPart;
        boolean turns = selection.content() == Content.REPORT || panels.views().contains(View.SURFACE);
        return viewpoint
                .withPicked(OptionalInt.empty())
                .withFollows(follows
                        && selection.content().view.isPresent()
                        && panels.views().contains(View.SEARCH))
                .withWindow(viewpoint
                        .window()
                        .filter(any -> !follows || panels.steps().size() == 1))
                .withCamera(turns ? viewpoint.camera() : Camera.USUAL)
                .withFrame(viewpoint.frame().filter(frame -> !problem().isBounded() && !isUsual(frame)));
    }

    private boolean isUsual(Box frame) {
        return comparison.isEmpty()
                && result.filter(
                                known -> Frame.around(problem(), known.answer()).equals(frame))
                        .isPresent();
    }

    Illustration figure(Selection selection) {
        return comparison.isPresent()
                ? new ComparisonIllustration(reading.text(), comparison.get(), cursor, viewpoint(selection))
                : new SearchIllustration(
                        reading.text(), problem(), reading.job(), trace(), selection.panels(), viewpoint(selection));
    }

    /** Empty for what is not LaTeX, or not there yet. */
    Optional<String> latex(Content content) {
        return switch (content) {
            case PROBLEM_LATEX -> LatexPart.PROBLEM.of(problem(), result, trace(), 0);
            case RESULT_LATEX -> LatexPart.RESULT.of(problem(), result, trace(), 0);
            case TABLE_LATEX -> LatexPart.TABLE.of(problem(), result, trace(), cursor);
            case COMPARISON_LATEX -> comparison.map(ComparisonIllustration::latexTable);
            default -> Optional.empty();
        };
    }

    String fileName(Selection selection) {
        return baseName + selection.content().ending(selection.format());
    }

    /** Why something cannot be exported as things stand. */
    Optional<String> objection(Selection selection) {
        Content content = selection.content();
        Panels panels = selection.panels();
        if (content.isOfComparison() && entries.isEmpty()) {
            return Optional.of("The comparison is being run again. Export it when it has ended.");
        }
        if ((content == Content.REPORT || content == Content.RESULT_LATEX) && result.isEmpty()) {
            return Optional.of("There is no result yet. Press Finish first.");
        }
        if ((content == Content.TABLE || content == Content.TABLE_LATEX)
                && csv().tables().isEmpty()) {
            return Optional.of("There is no table yet. Some methods keep none.");
        }
        if (content.view.isPresent()) {
            if (panels.steps().contains(Panels.END) && result.isEmpty()) {
                return Optional.of("The run has not come to its end. Press Finish first.");
            }
            Optional<String> missing = panels.objection(trace());
            if (missing.isPresent()) {
                return missing.map(why -> "This cannot be drawn: " + why + ".");
            }
        }
        boolean needsSteps = content == Content.STEPS || (content.isFigure() && selection.format() == Format.GIF);
        return needsSteps && (content.view.isPresent() ? panels.cursor(trace()) : cursor) == 0
                ? Optional.of("There are no steps yet. Run the search first.")
                : Optional.empty();
    }

    /** Returns the file, and any that was written beside it. */
    List<Path> write(Path to, Selection selection, Progress progress) throws IOException {
        if (selection.content().isFigure()) {
            return figure(selection).write(to, selection.format(), selection.page(), selection.carriesText(), progress);
        }
        switch (selection.content()) {
            case STEPS -> csv().writeSteps(to, progress);
            case TABLE -> csv().writeTables(to);
            case COMPARISON_CSV ->
                Csv.writeTable(to, ResultColumn.headings(), ResultColumn.rows(comparison.orElseThrow()));
            case REPORT ->
                new Report(reading.text(), result.orElseThrow(), trace(), viewpoint(selection)).write(to, progress);
            default ->
                SafeFiles.write(
                        to,
                        out -> out.write(
                                (latex(selection.content()).orElseThrow().strip() + "\n").getBytes(UTF_8)));
        }
        return List.of(to);
    }

    private Trace trace() {
        return shownRun.trace();
    }

    private Csv csv() {
        return new Csv(problem(), trace(), cursor);
    }
}
