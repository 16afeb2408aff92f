package talweg.app.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.ToggleSwitch;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import talweg.app.widget.Controls;
import talweg.app.widget.Labels;
import talweg.problem.Directives;
import talweg.search.Setting;

/**
 * A form for a method's settings, which edits the problem's {@code set} lines. Values are typed as text and read by the
 * setting itself, since ready-made number editors misread {@code 1e-8}.
 */
final class SettingsView extends VBox {
    private record Row(Setting<?> setting, Control editor, VBox box) {}

    /** These limit a run, and do not shape it. They wait behind a disclosure. */
    private static final Set<String> SELDOM_USED = Set.of("budget", "memory", "threads", "relative");

    private final ProblemModel model;
    private final VBox usual = new VBox();
    private final VBox seldom = new VBox();
    private final TitledPane more = Controls.optional(new TitledPane("More settings", seldom));
    private final ToggleButton help = Controls.named(new ToggleButton(), "settings-help", "Explain the settings");
    private final List<Row> rows = new ArrayList<>();

    /** True while the view sets its own controls, so that their listeners do not take that for the user's doing. */
    private boolean updating;

    SettingsView(ProblemModel model) {
        this.model = model;
        Stream.of(this, usual, seldom).forEach(box -> box.getStyleClass().add("settings"));
        more.setId("more-settings");
        more.setExpanded(false);
        more.setAnimated(false);
        help.setGraphic(new FontIcon(Feather.HELP_CIRCLE));
        help.getStyleClass().addAll("flat", "fold");
        getChildren().addAll(usual, more);
    }

    /** The button that shows and hides each setting's help. */
    Node helpButton() {
        return help;
    }

    void show(List<Setting<?>> settings, Directives directives) {
        if (!settings.equals(rows.stream().map(Row::setting).toList())) {
            rows.clear();
            settings.forEach(setting -> rows.add(row(setting)));
            usual.getChildren().clear();
            seldom.getChildren().clear();
            rows.forEach(row -> (SELDOM_USED.contains(row.setting().name()) ? seldom : usual)
                    .getChildren()
                    .add(row.box()));
            more.setVisible(!seldom.getChildren().isEmpty());
        }
        updating = true;
        rows.forEach(row -> update(row, directives));
        updating = false;
    }

    private Row row(Setting<?> setting) {
        Consumer<@Nullable String> onEdit = value -> {
            if (!updating && value != null) {
                model.set(
                        setting.name(), !setting.choices().isEmpty() && value.equals(setting.byDefault()) ? "" : value);
            }
        };
        Control editor;
        if (setting.choices().isEmpty()) {
            var field = new TextField();
            field.setPromptText(setting.byDefault().isEmpty() ? "automatic" : setting.byDefault());
            field.textProperty().addListener((property, old, value) -> onEdit.accept(value));
            editor = field;
        } else if (setting.choices().equals(List.of("true", "false"))) {
            var toggle = new ToggleSwitch();
            toggle.selectedProperty().addListener((property, old, on) -> onEdit.accept(on.toString()));
            editor = toggle;
        } else {
            var choices = new ComboBox<String>();
            choices.getItems().setAll(setting.choices());
            choices.valueProperty().addListener((property, old, value) -> onEdit.accept(value));
            editor = choices;
        }
        editor.setId("setting-" + setting.name());
        editor.setAccessibleText(setting.name());
        editor.setAccessibleHelp(setting.help());
        Controls.setTip(editor, setting.help());
        editor.setMaxWidth(editor instanceof ToggleSwitch ? USE_PREF_SIZE : Double.MAX_VALUE);
        HBox.setHgrow(editor, Priority.ALWAYS);
        Label name = Labels.plain(setting.name(), "name");
        name.setLabelFor(editor);
        var line = new HBox(name, editor);
        line.getStyleClass().add("row");
        Label explanation = Controls.optional(Labels.wrapped(setting.help(), "help"));
        explanation.visibleProperty().bind(help.selectedProperty());
        var box = new VBox(line, explanation);
        box.managedProperty().bind(box.visibleProperty());
        return new Row(setting, editor, box);
    }

    private static void update(Row row, Directives directives) {
        Setting<?> setting = row.setting();
        row.box()
                .setVisible(setting.requirement()
                        .map(needed -> shown(needed.setting(), directives).equals(needed.choice()))
                        .orElse(true));
        if (row.editor() instanceof ComboBox<?> choices) {
            choices.getSelectionModel().select(setting.choices().indexOf(shown(setting, directives)));
        } else if (row.editor() instanceof ToggleSwitch toggle) {
            toggle.setSelected(Boolean.parseBoolean(shown(setting, directives)));
        } else if (row.editor() instanceof TextField field) {
            String value = given(setting, directives).orElse("");
            if (!field.isFocused() && !value.equals(field.getText())) {
                field.setText(value);
            }
        }
    }

    private static String shown(Setting<?> choice, Directives directives) {
        return given(choice, directives).orElse(choice.byDefault()).toLowerCase(Locale.ROOT);
    }

    private static Optional<String> given(Setting<?> setting, Directives directives) {
        return Optional.ofNullable(directives.settings().get(setting.name()))
                .map(line -> line.value().text());
    }
}
