package talweg.app.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import javafx.fxml.FXML;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import talweg.app.widget.Fxml;
import talweg.app.widget.Labels;
import talweg.method.Methods;
import talweg.problem.Adjustable;
import talweg.search.Method;

/** The method picker, which says why a method does not apply, and the chosen method's settings. */
public final class MethodView extends ScrollPane {
    private static final double LIST_WIDTH = 440;

    private final ProblemModel model;
    private final SettingsView settings;

    /** True while the view sets its own controls, so that their listeners do not take that for the user's doing. */
    private boolean updating;

    @FXML
    private VBox form;

    @FXML
    private ComboBox<Method> picker;

    @FXML
    private HBox header;

    @FXML
    private Label credit;

    @FXML
    private Label about;

    public MethodView(ProblemModel model, ObjDoubleConsumer<Adjustable> onConstantMoved) {
        this.model = model;
        settings = new SettingsView(model);
        Fxml.load(this);
        form.getChildren().add(0, new ConstantsView(model, onConstantMoved));
        form.getChildren().add(settings);
        header.getChildren().add(settings.helpButton());
        picker.getItems().setAll(Methods.all());
        picker.setButtonCell(new MethodCell(false));
        // The cells' reasons depend on the problem, so they are made anew each time the list opens.
        picker.setOnShowing(event -> picker.setCellFactory(list -> new MethodCell(true)));
        picker.valueProperty().addListener((property, old, method) -> {
            if (!updating && method != null) {
                model.choose(method);
            }
        });
        model.reading().subscribe(this::show);
    }

    private void show(Reading reading) {
        getContent().setDisable(reading.problem().isEmpty());
        if (reading.problem().isEmpty()) {
            return;
        }
        updating = true;
        picker.setValue(reading.method().orElse(null));
        updating = false;
        credit.setText(reading.method().map(MethodView::credit).orElse(""));
        about.setText(reading.method().map(this::describe).orElse(""));
        about.getStyleClass().remove("objection");
        if (reading.method().flatMap(this::objection).isPresent()) {
            about.getStyleClass().add("objection");
        }
        settings.show(
                reading.method().map(Method::settings).orElse(List.of()),
                reading.problem().get().directives());
    }

    /** Its authors, and its name in the text. */
    private static String credit(Method method) {
        return method.authors().isEmpty() ? method.id() : method.authors() + "  ·  " + method.id();
    }

    private String describe(Method method) {
        return objection(method).map(why -> "Does not apply: " + why + ".").orElse(method.summary());
    }

    private Optional<String> objection(Method method) {
        return model.reading().get().problem().flatMap(problem -> Methods.objection(method, problem));
    }

    private final class MethodCell extends ListCell<Method> {
        private final boolean inList;

        MethodCell(boolean inList) {
            this.inList = inList;
        }

        @Override
        protected void updateItem(@Nullable Method method, boolean empty) {
            super.updateItem(method, empty);
            setText(method == null || inList ? null : method.displayName());
            setGraphic(null);
            if (method != null && inList) {
                var entry = new VBox(
                        new HBox(10, new Label(method.displayName()), Labels.plain(credit(method), "help")),
                        Labels.wrapped(describe(method), "help"));
                entry.setPrefWidth(LIST_WIDTH);
                entry.setOpacity(objection(method).isPresent() ? 0.6 : 1);
                setGraphic(entry);
            }
        }
    }
}
