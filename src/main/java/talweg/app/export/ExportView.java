package talweg.app.export;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.embed.swing.SwingFXUtils;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import talweg.app.widget.Controls;
import talweg.app.widget.Fxml;
import talweg.export.latex.Caption;
import talweg.system.OperatingSystem;

/** The export dialog: the choices at the left, and their preview and its caption at the right. */
public final class ExportView extends VBox {
    private final ExportModel model;

    @FXML
    private ScrollPane choices;

    @FXML
    private ImageView picture;

    @FXML
    private Label description;

    @FXML
    private TextArea latex;

    @FXML
    private HBox captionRow;

    @FXML
    private TextArea caption;

    @FXML
    private Label remark;

    @FXML
    private ProgressBar progress;

    @FXML
    private Button commandButton;

    @FXML
    private Button copyButton;

    @FXML
    private Button saveButton;

    public ExportView(ExportModel model) {
        this.model = model;
        Fxml.load(this);
        choices.setContent(new ChoicesView(model));
        model.preview.addListener((property, old, preview) -> show(preview));
        show(model.preview.get());
        connectButtons();
    }

    public void pulse() {
        progress.setProgress(model.progress() > 0 ? model.progress() : ProgressBar.INDETERMINATE_PROGRESS);
    }

    private void show(Optional<Preview> preview) {
        String text = preview.map(Preview::text).orElse("");
        boolean isLatex = model.content.get().isLatex() && !text.isEmpty();
        picture.setImage(preview.flatMap(Preview::image)
                .map(drawn -> SwingFXUtils.toFXImage(drawn, null))
                .orElse(null));
        description.setText(isLatex ? "" : text);
        latex.setText(isLatex ? text : "");
        latex.setVisible(isLatex);
        caption.setText(preview.flatMap(Preview::caption).map(Caption::plain).orElse(""));
        captionRow.setVisible(!caption.getText().isEmpty());
    }

    private void connectButtons() {
        remark.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> !model.fault.get().isEmpty()
                                ? model.fault.get()
                                : model.remark.get().isEmpty()
                                        ? model.preview.get().map(Preview::size).orElse("")
                                        : model.remark.get(),
                        model.fault,
                        model.remark,
                        model.preview));
        model.fault.addListener((property, old, fault) -> showFault(fault));
        showFault(model.fault.get());
        progress.visibleProperty().bind(model.busy);
        BooleanBinding blocked = model.busy.or(model.fault.isNotEmpty());
        commandButton.disableProperty().bind(blocked);
        captionRow.disableProperty().bind(blocked);
        copyButton
                .disableProperty()
                .bind(blocked.or(Bindings.createBooleanBinding(
                        () -> !model.content.get().isFigure()
                                && !model.content.get().isLatex(),
                        model.content)));
        saveButton.disableProperty().bind(blocked);
    }

    private void showFault(String fault) {
        remark.getStyleClass().setAll("label", fault.isEmpty() ? "help" : "objection");
    }

    private void copyCaptionAs(Function<Caption, String> form) {
        model.preview.get().flatMap(Preview::caption).map(form).ifPresent(text -> {
            Controls.copy(text);
            model.remark.set("The caption is on the clipboard.");
        });
    }

    @FXML
    void copyCaption() {
        copyCaptionAs(Caption::plain);
    }

    @FXML
    void copyLatexCaption() {
        copyCaptionAs(Caption::latex);
    }

    @FXML
    void copyCommand() {
        model.command(OperatingSystem.current()).ifPresent(line -> {
            Controls.copy(line);
            model.remark.set("The command is on the clipboard.");
        });
    }

    @FXML
    void copy() {
        model.copy(
                image -> Clipboard.getSystemClipboard()
                        .setContent(Map.of(DataFormat.IMAGE, SwingFXUtils.toFXImage(image, null))),
                Controls::copy);
    }

    @FXML
    void cancel() {
        model.close();
    }

    @FXML
    void save() {
        model.save();
    }
}
