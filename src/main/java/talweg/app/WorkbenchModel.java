package talweg.app;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.Consumer;
import talweg.app.compare.CompareModel;
import talweg.app.document.DocumentModel;
import talweg.app.document.Drafts;
import talweg.app.editor.ProblemModel;
import talweg.app.editor.Reading;
import talweg.app.explanation.ExplanationModel;
import talweg.app.export.ExportModel;
import talweg.app.export.Exportable;
import talweg.app.gallery.GalleryModel;
import talweg.app.look.AppearanceModel;
import talweg.app.platform.Dialogs;
import talweg.app.platform.Notice;
import talweg.app.platform.Preferences;
import talweg.app.platform.Workers;
import talweg.app.run.PlaybackModel;
import talweg.app.run.RunModel;
import talweg.app.search.ClickModel;
import talweg.app.search.HandlesModel;
import talweg.app.search.ViewpointModel;
import talweg.figure.saved.ViewText;
import talweg.problem.Adjustable;
import talweg.system.Shutdown;

/** The whole workbench without its window: how the text, its file and its runs act on each other. */
final class WorkbenchModel {
    final Preferences preferences;
    final ProblemModel problem;
    final DocumentModel document;
    final RunModel run;
    final ViewpointModel viewpoint = new ViewpointModel();
    final ExplanationModel explanation;
    final CompareModel compare;
    final GalleryModel gallery;
    final ExportModel export;
    final PlaybackModel playback;
    final ClickModel clicks;
    final HandlesModel handles;
    final AppearanceModel appearance;

    private final Consumer<Notice> onNotice;
    private boolean failed;

    /** Preferences and drafts are kept in the folder. */
    WorkbenchModel(Dialogs dialogs, Workers workers, Path folder, Consumer<Notice> onNotice) {
        this.onNotice = onNotice;
        preferences = new Preferences(folder);
        problem = new ProblemModel(workers.reader(), workers.ui());
        document = new DocumentModel(
                problem, dialogs, preferences, new Drafts(folder.resolve("drafts")), workers, onNotice);
        run = new RunModel(this::report);
        run.shownRun().addListener((property, old, shownRun) -> shownRun.ifPresent(viewpoint::follow));
        explanation = new ExplanationModel(run, viewpoint);
        // While the text is unreadable, as it is in mid-word, the last picture stays.
        problem.reading()
                .addListener((property, old, reading) -> reading.problem().ifPresent(shown -> {
                    if (!reading.differsOnlyInViewFrom(old)) {
                        viewpoint.frame(reading.frame());
                        run.show(shown, reading.method());
                    }
                    reading.view().ifPresent(saved -> viewpoint.obey(saved, shown));
                }));
        compare = new CompareModel(problem, this::report);
        compare.active.addListener((property, old, on) -> {
            run.pause();
            viewpoint.change(before -> before.withPicked(OptionalInt.empty()));
        });
        playback = new PlaybackModel(problem, run, () -> compare.active.set(false));
        problem.reading().addListener((property, old, reading) -> playback.obey(reading));
        clicks = new ClickModel(problem, run, playback, viewpoint);
        handles = new HandlesModel(problem, run, playback, viewpoint, onNotice);
        appearance = new AppearanceModel(preferences);
        gallery = new GalleryModel(workers);
        export = new ExportModel(dialogs, workers, onNotice);
    }

    /** Moves the run and the comparison on by the time since the last frame. */
    void pulse(double seconds) {
        run.pulse(seconds);
        compare.pulse(seconds);
    }

    /** Moves a slider's constant, and runs to the answer. A comparison runs again by itself. */
    void moveConstant(Adjustable constant, double value) {
        String before = problem.text().get();
        problem.move(constant, value);
        if (!compare.active.get() && !before.equals(problem.text().get())) {
            playback.restartAnd(run::finish);
        }
    }

    /** Writes the view as it stands into the text. The run goes on. */
    void saveView() {
        Reading reading = problem.reading().get();
        if (reading.problem().isEmpty() || !problem.isRead()) {
            onNotice.accept(new Notice("The view cannot be saved until the problem can be read.", false));
            return;
        }
        problem.text()
                .set(ViewText.with(
                        reading.text(), reading.problem().get(), viewpoint.kindToSave(), viewpoint.current()));
        onNotice.accept(new Notice("The text holds this view. Save the file to keep it.", false));
    }

    /** Opens the export dialog on what is shown now. */
    void beginExport() {
        run.pause();
        Reading reading = problem.reading().get();
        if (reading.problem().isEmpty()) {
            onNotice.accept(new Notice("There is nothing to export until the problem can be read.", false));
            return;
        }
        export.open(Exportable.of(reading, document, run, viewpoint.current(), compare), viewpoint.view());
    }

    /** Cancels all background work, without waiting for it. */
    void abandon() {
        run.abandon();
        compare.abandon();
        export.close();
    }

    boolean hasFailed() {
        return failed;
    }

    /** Logs an internal error, and tells the user of it. */
    void report(Throwable failure) {
        if (Shutdown.hasBegun()) {
            return;
        }
        failed = true;
        System.getLogger("talweg").log(System.Logger.Level.ERROR, "Internal error", failure);
        onNotice.accept(new Notice("Something went wrong inside Talweg, but your text is safe: " + failure, true));
    }
}
