package talweg.app.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ObservableList;
import talweg.app.editor.ProblemModel;
import talweg.app.platform.Dialogs;
import talweg.app.platform.LatestOnlyExecutor;
import talweg.app.platform.Notice;
import talweg.app.platform.Preferences;
import talweg.app.platform.Workers;
import talweg.export.carried.FigureFiles;
import talweg.formula.InputException;
import talweg.problem.Example;
import talweg.problem.ProblemText;
import talweg.problem.SafeFiles;

/** The file behind the editor's text. Unsaved text is never replaced without asking, and survives a crash. */
public final class DocumentModel {
    /** The text as it was last opened or saved, the file that it came from, and the file where Save writes. */
    private record Saved(String text, Optional<Path> origin, Optional<Path> file) {
        /** Save must never write a problem over the table, model or figure that it was made from. */
        Saved(String text, Optional<Path> origin) {
            this(
                    text,
                    origin,
                    origin.filter(opened -> !ProblemText.isTableFile(opened.toString())
                            && !ProblemText.isModelFile(opened)
                            && !FigureFiles.isPicture(opened)));
        }
    }

    private final ProblemModel problem;
    private final StringProperty text;
    private final Dialogs dialogs;
    private final Preferences preferences;
    private final Drafts drafts;
    private final LatestOnlyExecutor draftWriter;
    private final Consumer<Notice> onNotice;
    private final ObjectProperty<Saved> saved = new SimpleObjectProperty<>(new Saved("", Optional.empty()));
    private boolean warnedOfDrafts;

    /** Where Next and Previous go on from. It passes a file that cannot be opened, which would otherwise bar the way. */
    private Optional<Path> visited = Optional.empty();

    public DocumentModel(
            ProblemModel problem,
            Dialogs dialogs,
            Preferences preferences,
            Drafts drafts,
            Workers workers,
            Consumer<Notice> onNotice) {
        this.problem = problem;
        this.text = problem.text();
        this.dialogs = dialogs;
        this.preferences = preferences;
        this.drafts = drafts;
        this.onNotice = onNotice;
        draftWriter = new LatestOnlyExecutor(workers.draftKeeper(), workers.ui());
        text.addListener((property, old, edited) -> keepDraft());
        saved.addListener((property, old, now) -> keepDraft());
    }

    StringBinding windowTitle() {
        return Bindings.createStringBinding(() -> (isChanged() ? "*" : "") + name() + " – Talweg", text, saved);
    }

    /** The files last opened or saved, the newest first. */
    ObservableList<Path> recentFiles() {
        return preferences.recent;
    }

    /** The file's name without its extension, to name exports after. */
    public String baseName() {
        return saved.get().file().isPresent() ? name().replaceFirst("\\.[^.]*$", "") : "problem";
    }

    /** The file that holds the text as it is now, if one does. */
    public Optional<Path> fileIfUnchanged() {
        return saved.get().origin().filter(file -> !isChanged());
    }

    /** Loads what the window was opened on, unless a crash has left unsaved text to go on with. */
    public void begin(String content, Optional<Path> file) {
        Optional<Drafts.Draft> draft = drafts.recover(file);
        if (draft.isEmpty()) {
            load(content, file);
            return;
        }
        replace(new Saved("", draft.get().file()), draft.get().text());
        onNotice.accept(new Notice("Talweg did not close properly last time. Your unsaved text is back.", true));
    }

    public void newDocument() {
        if (mayDiscardText()) {
            load("", Optional.empty());
        }
    }

    /** Tells whether it was opened. */
    public boolean open(Example example) {
        boolean allowed = mayDiscardText();
        if (allowed) {
            load(example.text(), Optional.empty());
        }
        return allowed;
    }

    public void open() {
        if (mayDiscardText()) {
            dialogs.fileToOpen().ifPresent(this::read);
        }
    }

    public void open(Path file) {
        if (mayDiscardText()) {
            read(file);
        }
    }

    public void openNext() {
        openNeighbour(Folder.FORWARD, "last");
    }

    public void openPrevious() {
        openNeighbour(Folder.FORWARD.reversed(), "first");
    }

    private void openNeighbour(Comparator<Path> order, String end) {
        Optional<Path> here = visited;
        if (here.isEmpty()) {
            onNotice.accept(new Notice("Open or save a file first, to go through its folder.", false));
            return;
        }
        try {
            Optional<Path> next = Folder.after(here.get(), order);
            if (next.isEmpty()) {
                onNotice.accept(new Notice("This is the " + end + " problem in its folder.", false));
            } else if (mayDiscardText()) {
                visited = next;
                read(next.get());
            }
        } catch (IOException failure) {
            onNotice.accept(new Notice(
                    "Cannot list the folder of " + here.get() + ": " + SafeFiles.cause(failure) + ".", true));
        }
    }

    /** Tells whether the text was saved. */
    public boolean save() {
        return saved.get().file().map(this::write).orElseGet(this::saveAs);
    }

    public boolean saveAs() {
        return dialogs.fileToWrite(baseName() + ".opt").map(this::write).orElse(false);
    }

    /** Tells whether the window may close, and if so removes the draft. */
    boolean close() {
        boolean allowed = mayDiscardText();
        if (allowed) {
            drafts.close();
        }
        return allowed;
    }

    /** Whether the text may be replaced or closed. If it has unsaved changes, the user is asked. */
    private boolean mayDiscardText() {
        return !isChanged()
                || switch (dialogs.askAboutUnsaved(name())) {
                    case SAVE -> save();
                    case DISCARD -> true;
                    case CANCEL -> false;
                };
    }

    private void read(Path file) {
        try {
            load(FigureFiles.problemIn(file), Optional.of(file));
        } catch (IOException failure) {
            onNotice.accept(new Notice("Cannot open " + file + ": " + SafeFiles.cause(failure) + ".", true));
        } catch (InputException fault) {
            onNotice.accept(new Notice("Cannot open " + fault.describe(file.toString()) + ".", true));
        }
    }

    private void load(String content, Optional<Path> file) {
        replace(new Saved(content, file), content);
    }

    private void replace(Saved onDisk, String content) {
        saved.set(onDisk);
        visited = onDisk.origin();
        onDisk.origin().ifPresent(preferences::addRecent);
        problem.setTableFolder(onDisk.origin()
                .map(file -> file.toAbsolutePath().resolveSibling(""))
                .orElse(Path.of("")));
        text.set(content);
    }

    private boolean write(Path file) {
        if (FigureFiles.isPicture(file)) {
            onNotice.accept(new Notice(
                    "Cannot save the text as the picture " + file
                            + ". Choose a name that ends in .opt, or export a figure.",
                    true));
            return false;
        }
        try {
            SafeFiles.write(file, text.get().getBytes(UTF_8));
            load(text.get(), Optional.of(file));
            return true;
        } catch (IOException failure) {
            onNotice.accept(new Notice("Cannot save " + file + ": " + SafeFiles.cause(failure) + ".", true));
            return false;
        }
    }

    private void keepDraft() {
        Optional<Drafts.Draft> draft =
                Optional.of(new Drafts.Draft(text.get(), saved.get().origin())).filter(any -> isChanged());
        draftWriter.compute(() -> drafts.keep(draft), kept -> {
            if (!kept && !warnedOfDrafts) {
                warnedOfDrafts = true;
                onNotice.accept(new Notice("Talweg cannot keep a copy of unsaved text here, so save often.", false));
            }
        });
    }

    private boolean isChanged() {
        return !text.get().equals(saved.get().text());
    }

    private String name() {
        return saved.get().file().map(file -> file.getFileName().toString()).orElse("Untitled");
    }
}
