package talweg.app;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.fxml.FXML;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleGroup;
import org.fxmisc.richtext.CodeArea;
import talweg.app.document.DocumentView;
import talweg.app.editor.EditorView;
import talweg.app.platform.MacMenus;
import talweg.app.widget.Fxml;
import talweg.search.Landmark;
import talweg.system.OperatingSystem;

/** The menus, which hold every command and its shortcut. */
final class MenuBarView extends MenuBar {
    /** Whether the axes' scales are equal, for each item of "Axis scales"; empty leaves it to the ranges. */
    private static final List<Optional<Boolean>> EQUAL_SCALES =
            List.of(Optional.empty(), Optional.of(true), Optional.of(false));

    private final WorkbenchModel model;
    private final WorkbenchView window;
    private final EditorView editor;
    private final Overlays overlays;

    @FXML
    private Menu recent;

    @FXML
    private CheckMenuItem compare;

    @FXML
    private ToggleGroup scales;

    @FXML
    private CheckMenuItem problemPanel;

    @FXML
    private CheckMenuItem sidePanel;

    @FXML
    private CheckMenuItem dark;

    @FXML
    private CheckMenuItem presenting;

    MenuBarView(WorkbenchView window, EditorView editor, Overlays overlays) {
        model = window.model;
        this.window = window;
        this.editor = editor;
        this.overlays = overlays;
        Fxml.load(this);
        DocumentView.listRecentFiles(recent, model.document);
        compare.selectedProperty().bindBidirectional(model.compare.active);
        problemPanel.selectedProperty().bindBidirectional(model.appearance.problemPanel);
        sidePanel.selectedProperty().bindBidirectional(model.appearance.sidePanel);
        dark.selectedProperty().bindBidirectional(model.appearance.dark);
        presenting.selectedProperty().bindBidirectional(model.appearance.presenting);
        connectScales();
        if (OperatingSystem.current() == OperatingSystem.MAC) {
            MacMenus.adapt(getMenus());
        }
    }

    private void connectScales() {
        for (int k = 0; k < EQUAL_SCALES.size(); k++) {
            Optional<Boolean> equal = EQUAL_SCALES.get(k);
            ((MenuItem) scales.getToggles().get(k))
                    .setOnAction(event -> model.viewpoint.change(old -> old.withEqualScales(equal)));
        }
        model.run
                .shownRun()
                .addListener((property, old, shownRun) -> scales.selectToggle(scales.getToggles()
                        .get(EQUAL_SCALES.indexOf(model.viewpoint.current().equalScales()))));
    }

    @FXML
    void newDocument() {
        model.document.newDocument();
    }

    @FXML
    void openFile() {
        model.document.open();
    }

    @FXML
    void openNext() {
        model.document.openNext();
    }

    @FXML
    void openPrevious() {
        model.document.openPrevious();
    }

    @FXML
    void showHelp() {
        overlays.showHelp();
    }

    @FXML
    void save() {
        model.document.save();
    }

    @FXML
    void saveAs() {
        model.document.saveAs();
    }

    @FXML
    void showGallery() {
        overlays.showGallery();
    }

    @FXML
    void export() {
        model.beginExport();
    }

    @FXML
    void quit() {
        window.askToClose();
    }

    @FXML
    void undo() {
        editor.edit(CodeArea::undo);
    }

    @FXML
    void redo() {
        editor.edit(CodeArea::redo);
    }

    @FXML
    void complete() {
        editor.offerCompletions(true);
    }

    @FXML
    void play() {
        model.playback.play();
        editor.goToFault(model.problem.reading().get());
    }

    @FXML
    void pause() {
        model.run.pause();
    }

    @FXML
    void step() {
        model.playback.step();
    }

    @FXML
    void stepBack() {
        model.run.seek(model.run.cursor().get() - 1);
    }

    @FXML
    void rewind() {
        model.run.seek(0);
    }

    @FXML
    void nextPhase() {
        model.playback.jumpTo(Landmark.PHASE);
    }

    @FXML
    void previousPhase() {
        model.run.jumpBackTo(Landmark.PHASE);
    }

    @FXML
    void nextImprovement() {
        model.playback.jumpTo(Landmark.IMPROVEMENT);
    }

    @FXML
    void previousImprovement() {
        model.run.jumpBackTo(Landmark.IMPROVEMENT);
    }

    @FXML
    void finish() {
        model.playback.finish();
    }

    @FXML
    void stop() {
        model.run.stop();
    }

    @FXML
    void showAllLayers() {
        model.viewpoint.change(old -> old.withHidden(Set.of()));
    }

    @FXML
    void resetView() {
        window.resetView();
    }

    @FXML
    void searchView() {
        window.searchView();
    }

    @FXML
    void saveView() {
        model.saveView();
    }

    @FXML
    void resetLayout() {
        window.resetLayout();
    }

    @FXML
    void toggleFullScreen() {
        window.toggleFullScreen();
    }
}
