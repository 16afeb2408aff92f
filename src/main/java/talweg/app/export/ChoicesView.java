package talweg.app.export;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import talweg.app.export.PageModel.Preset;
import talweg.app.widget.Controls;
import talweg.app.widget.Fxml;
import talweg.export.Format;
import talweg.export.Page;

/** The export dialog's form. It shows only the choices that apply to what is exported. */
public final class ChoicesView extends VBox {
    private final ExportModel model;

    @FXML
    private ComboBox<Content> content;

    @FXML
    private VBox panelChoices;

    @FXML
    private ComboBox<Optional<Content>> beside;

    @FXML
    private TextField steps;

    @FXML
    private CheckBox zoomsIn;

    @FXML
    private VBox figureChoices;

    @FXML
    private ComboBox<Format> format;

    @FXML
    private ComboBox<Preset> preset;

    @FXML
    private ComboBox<Page.Unit> unit;

    @FXML
    private TextField widthField;

    @FXML
    private TextField heightField;

    @FXML
    private TextField dpi;

    @FXML
    private TextField fontSize;

    @FXML
    private CheckBox title;

    @FXML
    private CheckBox legend;

    @FXML
    private CheckBox grey;

    @FXML
    private CheckBox carriesText;

    ChoicesView(ExportModel model) {
        this.model = model;
        Fxml.load(this);
        connectContents();
        connectPage(model.page);
        carriesText.selectedProperty().bindBidirectional(model.carriesText);
        Controls.optional(carriesText).visibleProperty().bind(model.page.format.map(Format::carriesProblem));
        Controls.optional(figureChoices).visibleProperty().bind(model.content.map(Content::isFigure));
        disableProperty().bind(model.busy);
    }

    private void connectContents() {
        connect(content, model.content, List.of(), Content::toString);
        connect(
                beside,
                model.beside,
                List.of(),
                other -> other.map(Content::toString).orElse("Nothing"));
        model.source.addListener((property, old, source) -> offerContents());
        offerContents();
        steps.textProperty().bindBidirectional(model.steps);
        zoomsIn.selectedProperty().bindBidirectional(model.zoomsIn);
        Controls.optional(zoomsIn)
                .visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> model.steps.get().contains(",")
                                && (model.content.get() == Content.SEARCH
                                        || model.beside.get().equals(Optional.of(Content.SEARCH))),
                        model.steps,
                        model.content,
                        model.beside));
        Controls.optional(panelChoices).visibleProperty().bind(model.content.map(what -> what.view.isPresent()));
    }

    private void offerContents() {
        model.source.get().ifPresent(shown -> {
            content.getItems().setAll(shown.contents());
            content.setValue(model.content.get());
            beside.getItems()
                    .setAll(Stream.concat(
                                    Stream.of(Optional.<Content>empty()),
                                    shown.contents().stream()
                                            .filter(one -> one.view.isPresent())
                                            .map(Optional::of))
                            .toList());
            beside.setValue(model.beside.get());
        });
    }

    private void connectPage(PageModel page) {
        connect(format, page.format, List.of(Format.values()), kind -> switch (kind) {
            case GIF -> "GIF, an animation";
            case TEX -> "TikZ, for LaTeX";
            default -> kind.name();
        });
        connect(preset, page.preset, List.of(Preset.values()), Preset::toString);
        connect(unit, page.unit, List.of(Page.Unit.values()), length -> switch (length) {
            case PX -> "px";
            case CM -> "cm";
            case IN -> "in";
        });
        widthField.textProperty().bindBidirectional(page.width);
        heightField.textProperty().bindBidirectional(page.height);
        dpi.textProperty().bindBidirectional(page.dpi);
        fontSize.textProperty().bindBidirectional(page.fontSize);
        title.selectedProperty().bindBidirectional(page.title);
        legend.selectedProperty().bindBidirectional(page.legend);
        grey.selectedProperty().bindBidirectional(page.grey);
    }

    /** A picker is empty for a moment while its items are replaced, and the model must not hear of that. */
    private static <T> void connect(
            ComboBox<T> picker, ObjectProperty<T> value, List<T> all, Function<T, String> words) {
        picker.setConverter(new StringConverter<>() {
            @Override
            public String toString(T item) {
                return item == null ? "" : words.apply(item);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The list is not editable");
            }
        });
        picker.getItems().setAll(all);
        picker.setValue(value.get());
        value.addListener((property, old, now) -> picker.setValue(now));
        picker.valueProperty()
                .addListener(
                        (property, old, picked) -> Optional.ofNullable(picked).ifPresent(value::set));
    }
}
