package talweg.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import talweg.formula.InputException;
import talweg.problem.Example;
import talweg.problem.Minibex;
import talweg.problem.ProblemText;
import talweg.problem.SafeFiles;

/** The file behind the editor's text. Unsaved text is never replaced without asking. */
final class DocumentModel {
    /** The text as it was last opened or saved. */
    private record Saved(String text, Optional<Path> file) {}

    private final ProblemModel problem;
    private final StringProperty text;
    private final Dialogs dialogs;
    private final Consumer<String> onFailure;
    private final ObjectProperty<Saved> saved = new SimpleObjectProperty<>(new Saved("", Optional.empty()));

    DocumentModel(ProblemModel problem, Dialogs dialogs, Consumer<String> onFailure) {
        this.problem = problem;
        this.text = problem.text();
        this.dialogs = dialogs;
        this.onFailure = onFailure;
    }

    StringBinding windowTitle() {
        return Bindings.createStringBinding(() -> (isChanged() ? "*" : "") + name() + " – Talweg", text, saved);
    }

    /** The file's name without its extension, to name exports after. */
    String stem() {
        return saved.get().file().isPresent() ? name().replaceFirst("\\.[^.]*$", "") : "problem";
    }

    void load(String content, Optional<Path> file) {
        // Saving must never write a problem over the table or the Minibex model that it was made from.
        saved.set(
                new Saved(content, file.filter(opened -> !ProblemText.isTableFile(opened) && !Minibex.isFile(opened))));
        problem.liesIn(file.map(DocumentModel::folderOf).orElse(Path.of("")));
        text.set(content);
    }

    void startAfresh() {
        if (mayLeave()) {
            load("", Optional.empty());
        }
    }

    void open(Example example) {
        if (mayLeave()) {
            load(example.text(), Optional.empty());
        }
    }

    void open() {
        Optional<Path> file = mayLeave() ? dialogs.fileToOpen() : Optional.empty();
        try {
            if (file.isPresent()) {
                load(ProblemText.read(file.get()), file);
            }
        } catch (IOException failure) {
            onFailure.accept("Cannot open " + file.get() + ": " + SafeFiles.cause(failure) + ".");
        } catch (InputException fault) {
            onFailure.accept("Cannot open " + fault.describe(file.get().toString()) + ".");
        }
    }

    /** Tells whether the text was saved. */
    boolean save() {
        return saved.get().file().map(this::write).orElseGet(this::saveAs);
    }

    boolean saveAs() {
        return dialogs.fileToWrite(stem() + ".opt").map(this::write).orElse(false);
    }

    /** Whether the text may go; if it is unsaved, the user decides. */
    boolean mayLeave() {
        return !isChanged()
                || switch (dialogs.askAboutUnsaved(name())) {
                    case SAVE -> save();
                    case DISCARD -> true;
                    case CANCEL -> false;
                };
    }

    private boolean write(Path file) {
        try {
            SafeFiles.write(file, text.get().getBytes(UTF_8));
            saved.set(new Saved(text.get(), Optional.of(file)));
            problem.liesIn(folderOf(file));
            return true;
        } catch (IOException failure) {
            onFailure.accept("Cannot save " + file + ": " + SafeFiles.cause(failure) + ".");
            return false;
        }
    }

    private boolean isChanged() {
        return !text.get().equals(saved.get().text());
    }

    private String name() {
        return saved.get().file().map(file -> file.getFileName().toString()).orElse("Untitled");
    }

    private static Path folderOf(Path file) {
        return file.toAbsolutePath().resolveSibling("");
    }
}
