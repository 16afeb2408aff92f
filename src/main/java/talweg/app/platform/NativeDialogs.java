package talweg.app.platform;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's file choosers and alerts. */
public final class NativeDialogs implements Dialogs {
    private final Window owner;
    private Path folder = Path.of("").toAbsolutePath();

    public NativeDialogs(Window owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> fileToOpen() {
        FileChooser chooser = chooser("Open a problem");
        chooser.getExtensionFilters()
                .addAll(
                        new ExtensionFilter(
                                "Problems and tables", "*.opt", "*.csv", "*.tsv", "*.bch", "*.mbx", "*.gms"),
                        new ExtensionFilter("Figures made by Talweg", "*.png", "*.svg", "*.pdf"),
                        new ExtensionFilter("All files", "*"));
        return remembered(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> fileToWrite(String suggestedName) {
        String extension = suggestedName.substring(suggestedName.lastIndexOf('.'));
        String kind = extension.substring(1).toUpperCase(Locale.ROOT);
        FileChooser chooser = chooser("Save as " + kind);
        chooser.setInitialFileName(suggestedName);
        chooser.getExtensionFilters().add(new ExtensionFilter(kind + " files", "*" + extension));
        return remembered(chooser.showSaveDialog(owner)).flatMap(file -> {
            if (file.getFileName().toString().contains(".")) {
                return Optional.of(file);
            }
            // The chooser has not asked about replacing a file of the completed name.
            Path completed = file.resolveSibling(file.getFileName() + extension);
            boolean free = !Files.exists(completed)
                    || ask("Replace " + completed.getFileName() + "?", ButtonType.OK, ButtonType.CANCEL)
                            .equals(ButtonType.OK);
            return free ? Optional.of(completed) : Optional.empty();
        });
    }

    @Override
    public Unsaved askAboutUnsaved(String name) {
        var save = new ButtonType("Save", ButtonData.YES);
        var discard = new ButtonType("Don't save", ButtonData.NO);
        ButtonType answer = ask("Save the changes to " + name + "?", save, discard, ButtonType.CANCEL);
        return answer.equals(save) ? Unsaved.SAVE : answer.equals(discard) ? Unsaved.DISCARD : Unsaved.CANCEL;
    }

    private ButtonType ask(String question, ButtonType... answers) {
        var alert = new Alert(Alert.AlertType.CONFIRMATION, question, answers);
        alert.initOwner(owner);
        alert.setTitle("Talweg");
        alert.setHeaderText(null);
        return alert.showAndWait().orElse(ButtonType.CANCEL);
    }

    private FileChooser chooser(String title) {
        var chooser = new FileChooser();
        chooser.setTitle(title);
        if (Files.isDirectory(folder)) {
            chooser.setInitialDirectory(folder.toFile());
        }
        return chooser;
    }

    private Optional<Path> remembered(@Nullable File chosen) {
        Optional<Path> file = Optional.ofNullable(chosen).map(File::toPath);
        folder = file.map(Path::getParent).orElse(folder);
        return file;
    }
}
