package talweg.app.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import talweg.app.platform.Dialogs;
import talweg.app.platform.LatestOnlyExecutor;
import talweg.app.platform.Notice;
import talweg.app.platform.Workers;
import talweg.export.Format;
import talweg.export.Page;
import talweg.figure.View;
import talweg.figure.panels.Panels;
import talweg.problem.SafeFiles;
import talweg.system.OperatingSystem;

/** The export dialog without its window: the choices, their preview, and the writing. The choices last from one export to the next. */
public final class ExportModel {
    final ObjectProperty<Content> content = new SimpleObjectProperty<>(Content.SEARCH);

    /** The figure in a second panel. */
    final ObjectProperty<Optional<Content>> beside = new SimpleObjectProperty<>(Optional.empty());

    /** Like {@code 20, 150, end}; empty for the step that the window shows. */
    final StringProperty steps = new SimpleStringProperty("");

    final BooleanProperty zoomsIn = new SimpleBooleanProperty();
    final PageModel page = new PageModel();
    final BooleanProperty carriesText = new SimpleBooleanProperty(true);

    /** Present while the dialog is open. */
    public final ObjectProperty<Optional<Exportable>> source = new SimpleObjectProperty<>(Optional.empty());

    public final ObjectProperty<Optional<Preview>> preview = new SimpleObjectProperty<>(Optional.empty());

    /** Why nothing can be exported with these choices; empty if it can. */
    final StringProperty fault = new SimpleStringProperty("");

    final StringProperty remark = new SimpleStringProperty("");
    public final BooleanProperty busy = new SimpleBooleanProperty();

    private final Dialogs dialogs;
    private final Workers workers;
    private final Consumer<Notice> onNotice;
    private final LatestOnlyExecutor previewer;
    private volatile double progress;
    private volatile boolean cancelled;

    public ExportModel(Dialogs dialogs, Workers workers, Consumer<Notice> onNotice) {
        this.dialogs = dialogs;
        this.workers = workers;
        this.onNotice = onNotice;
        previewer = new LatestOnlyExecutor(workers.writer(), workers.ui());
        page.hasPanels.bind(Bindings.createBooleanBinding(this::hasPanels, content, beside, steps));
        Stream.concat(Stream.<ObservableValue<?>>of(content, beside, steps, zoomsIn, source), page.choices().stream())
                .forEach(choice -> choice.addListener((property, old, value) -> refresh()));
    }

    /** Starts on the window's view, or on the views and steps that the text saves. Steps belong to one run, so they do not last. */
    public void open(Exportable shown, View view) {
        Panels saved = shown.savedPanels();
        // The window shows the search or its surface by itself, and only the text tells of any other view.
        boolean beyondWindow =
                !List.of(List.of(View.SEARCH), List.of(View.SURFACE)).contains(saved.views());
        List<View> views = beyondWindow ? saved.views() : List.of(view.orSearch(shown.problem()));
        source.set(Optional.empty());
        content.set(shown.comparison().isPresent() ? Content.COMPARISON : Content.of(views.get(0)));
        beside.set(views.stream().skip(1).findFirst().map(Content::of));
        steps.set(saved.steps().size() > 1 ? saved.stepsText().replace(",", ", ") : "");
        zoomsIn.set(saved.steps().size() > 1
                && shown.reading().view().orElseThrow().viewpoint().follows());
        preview.set(Optional.empty());
        source.set(Optional.of(shown));
    }

    /** Closes the dialog, and cancels any export that is being written. */
    public void close() {
        cancelled = true;
        source.set(Optional.empty());
    }

    /** The progress of the export that is being written, from 0 to 1. */
    double progress() {
        return progress;
    }

    Optional<String> command(OperatingSystem system) {
        return ready().map(shown ->
                new ExportCommand(shown, selection(shown)).command().on(system));
    }

    /** Asks for a file, writes it, and closes the dialog if that works. */
    void save() {
        ready().ifPresent(shown -> {
            Selection chosen = selection(shown);
            dialogs.fileToWrite(shown.fileName(chosen))
                    .ifPresent(file -> inBackground(() -> write(shown, chosen, file)));
        });
    }

    private Runnable write(Exportable shown, Selection chosen, Path file) {
        try {
            // The ending that the user has typed goes before the format that was picked.
            Selection named = Format.of(file)
                    .filter(any -> chosen.content().isFigure())
                    .map(chosen::in)
                    .orElse(chosen);
            List<Path> files = shown.write(file, named, this::reached);
            return () ->
                    conclude(files.stream().map(Path::toString).collect(Collectors.joining(" and ", "Exported ", "")));
        } catch (IOException failure) {
            return () -> remark.set("Cannot write " + file + ": " + SafeFiles.cause(failure) + ".");
        } catch (IllegalArgumentException unfit) {
            return () -> remark.set("Cannot write " + file + ": " + unfit.getMessage() + ".");
        }
    }

    /** Hands a figure to the first clipboard, and LaTeX to the second. */
    void copy(Consumer<BufferedImage> images, Consumer<String> texts) {
        ready().ifPresent(shown -> {
            Selection chosen = selection(shown);
            if (chosen.content().isLatex()) {
                shown.latex(chosen.content()).ifPresent(texts);
                conclude("The LaTeX is on the clipboard.");
                return;
            }
            inBackground(() -> {
                BufferedImage image = shown.figure(chosen).on(chosen.page()).image();
                reached(1);
                return () -> {
                    images.accept(image);
                    conclude("The figure is on the clipboard.");
                };
            });
        });
    }

    private void conclude(String outcome) {
        close();
        onNotice.accept(new Notice(outcome, false));
    }

    /** The work returns what to do next on the window's thread. */
    private void inBackground(Supplier<Runnable> work) {
        busy.set(true);
        progress = 0;
        cancelled = false;
        workers.writer().execute(() -> {
            try {
                workers.ui().execute(work.get());
            } catch (CancellationException byTheUser) {
                workers.ui().execute(() -> onNotice.accept(new Notice("The export was cancelled.", false)));
            } finally {
                workers.ui().execute(() -> busy.set(false));
            }
        });
    }

    private void reached(double fraction) {
        if (cancelled) {
            throw new CancellationException();
        }
        progress = fraction;
    }

    /** What to export, unless the choices have a fault. */
    private Optional<Exportable> ready() {
        return source.get().filter(any -> fault.get().isEmpty());
    }

    private void refresh() {
        remark.set("");
        try {
            source.get().ifPresent(shown -> {
                Selection chosen = selection(shown);
                Optional<String> objection = shown.objection(chosen);
                fault.set(objection.orElse(""));
                previewer.compute(
                        () -> objection.isEmpty() ? Optional.of(Preview.of(shown, chosen)) : Optional.<Preview>empty(),
                        preview::set);
            });
        } catch (IllegalArgumentException unfit) {
            // The last preview stays, since a field passes through faults as it is typed in.
            fault.set("This cannot be drawn: " + unfit.getMessage() + ".");
        }
    }

    private boolean hasPanels() {
        return content.get() == Content.COMPARISON
                || views().size() > 1
                || steps.get().contains(",");
    }

    private List<View> views() {
        return Stream.concat(content.get().view.stream(), beside.get().flatMap(other -> other.view).stream())
                .distinct()
                .toList();
    }

    private Selection selection(Exportable shown) {
        Content what = content.get();
        List<View> views = views();
        Panels panels = what.view.isEmpty()
                ? Panels.USUAL
                : new Panels(views, steps.get().isBlank() ? List.of(shown.step(views)) : Panels.readSteps(steps.get()));
        return new Selection(
                what,
                panels,
                zoomsIn.get(),
                page.format.get(),
                what.isFigure() ? page.page() : Page.USUAL,
                carriesText.get());
    }
}
