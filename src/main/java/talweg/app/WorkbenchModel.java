package talweg.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import talweg.figure.Export;
import talweg.figure.Format;
import talweg.figure.Size;
import talweg.figure.View;
import talweg.problem.SafeFiles;

/** The whole workbench without its window: how the text, its file and its run act on each other. */
final class WorkbenchModel {
    final ProblemModel problem;
    final DocumentModel document;
    final RunModel run;
    final ViewpointModel viewpoint = new ViewpointModel();
    private final Dialogs dialogs;
    private final Workers workers;
    private final Consumer<Notice> tell;

    WorkbenchModel(Dialogs dialogs, Workers workers, Consumer<Notice> tell) {
        this.dialogs = dialogs;
        this.workers = workers;
        this.tell = tell;
        problem = new ProblemModel(workers.reader(), workers.ui());
        document = new DocumentModel(problem, dialogs, message -> tell.accept(new Notice(message, true)));
        run = new RunModel(this::report);
        // While the text is unreadable, as it is in mid-word, the last picture stays.
        problem.reading()
                .addListener((property, old, reading) ->
                        reading.problem().ifPresent(shown -> run.show(shown, reading.method())));
    }

    void play() {
        underWay(run::resume);
    }

    void step() {
        underWay(run::step);
    }

    void finish() {
        underWay(run::finish);
    }

    /** Asks for a file, and writes the view to it as it stands now. */
    void export(View view, Format format) {
        run.subject().get().ifPresent(subject -> {
            var export = new Export(
                    subject.problem(),
                    subject.trace(),
                    run.cursor().get(),
                    view.orSearch(subject.problem()),
                    viewpoint.current(),
                    Size.USUAL);
            dialogs.fileToWrite(document.stem() + format.extension())
                    .ifPresent(file -> workers.writer().execute(() -> {
                        Notice outcome = write(export, file, Format.of(file).orElse(format));
                        workers.ui().execute(() -> tell.accept(outcome));
                    }));
        });
    }

    void report(Throwable failure) {
        System.getLogger("talweg").log(System.Logger.Level.ERROR, "Internal error", failure);
        tell.accept(new Notice("Something went wrong inside Talweg, but your text is safe: " + failure, true));
    }

    private static Notice write(Export export, Path file, Format format) {
        try {
            export.write(file, format);
            return new Notice("Exported " + file, false);
        } catch (IOException failure) {
            return new Notice("Cannot write " + file + ": " + SafeFiles.cause(failure) + ".", true);
        }
    }

    /** Does something to the run, starting one first if need be. */
    private void underWay(Runnable action) {
        if (run.isUnderWay()) {
            action.run();
        } else {
            problem.whenReady(job -> {
                run.start(job);
                action.run();
            });
        }
    }
}
