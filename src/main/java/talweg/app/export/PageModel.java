package talweg.app.export;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import talweg.export.Format;
import talweg.export.Page;
import talweg.formula.Decimals;

/** The dialog's choices of format, size and parts, as typed. */
final class PageModel {
    enum Preset {
        SCREEN("A screen"),
        ONE_COLUMN("One column"),
        TWO_COLUMNS("Two columns"),
        SLIDE("A slide"),
        CUSTOM("Custom");

        private final String words;

        Preset(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    final ObjectProperty<Format> format = new SimpleObjectProperty<>(Format.PNG);
    final ObjectProperty<Preset> preset = new SimpleObjectProperty<>(Preset.SCREEN);
    final ObjectProperty<Page.Unit> unit = new SimpleObjectProperty<>(Page.Unit.PX);
    final StringProperty width = new SimpleStringProperty("");

    /** Empty to let it follow from the width. */
    final StringProperty height = new SimpleStringProperty("");

    final StringProperty dpi = new SimpleStringProperty("");
    final StringProperty fontSize = new SimpleStringProperty("");
    final BooleanProperty title = new SimpleBooleanProperty(true);
    final BooleanProperty legend = new SimpleBooleanProperty(true);
    final BooleanProperty grey = new SimpleBooleanProperty();

    final BooleanProperty hasPanels = new SimpleBooleanProperty();

    private boolean applyingPreset;

    PageModel() {
        apply(Preset.SCREEN);
        preset.addListener((property, old, other) -> {
            if (other != Preset.CUSTOM) {
                apply(other);
                // In a journal, the caption does the title's work.
                title.set(other != Preset.ONE_COLUMN && other != Preset.TWO_COLUMNS);
                pageOf(other).ifPresent(page -> {
                    dpi.set(text(page.dpi()));
                    fontSize.set(text(page.fontSize()));
                });
            }
        });
        // On a screen, an animation is smaller, and the height of panels follows.
        Stream.<ObservableValue<?>>of(format, hasPanels)
                .forEach(choice -> choice.addListener((property, old, value) -> {
                    if (preset.get() == Preset.SCREEN) {
                        apply(Preset.SCREEN);
                    }
                }));
        Stream.<ObservableValue<?>>of(unit, width, height)
                .forEach(choice -> choice.addListener((property, old, value) -> {
                    if (!applyingPreset) {
                        preset.set(Preset.CUSTOM);
                    }
                }));
        unit.addListener((property, old, other) -> resize(
                switch (other) {
                    case PX -> screen().width();
                    case CM -> 16;
                    case IN -> 6;
                }));
    }

    List<ObservableValue<?>> choices() {
        return List.of(format, unit, width, height, dpi, fontSize, title, legend, grey);
    }

    /** Refuses what cannot be drawn with an {@link IllegalArgumentException}, whose message is for the user. */
    Page page() {
        double across = number(width, "width").orElse(0);
        OptionalDouble down = number(height, "height");
        OptionalDouble resolution = number(dpi, "dpi");
        OptionalDouble points = number(fontSize, "font size");
        Page page = down.isEmpty()
                ? Page.ofWidth(across, unit.get(), resolution, points, title.get(), legend.get(), grey.get())
                : new Page(
                        across,
                        down.getAsDouble(),
                        unit.get(),
                        resolution,
                        points,
                        title.get(),
                        legend.get(),
                        grey.get());
        page.requireFit(format.get());
        return page;
    }

    private Optional<Page> pageOf(Preset chosen) {
        return switch (chosen) {
            case SCREEN -> Optional.of(screen());
            case ONE_COLUMN -> Optional.of(Page.ONE_COLUMN);
            case TWO_COLUMNS -> Optional.of(Page.TWO_COLUMNS);
            case SLIDE -> Optional.of(Page.SLIDE);
            case CUSTOM -> Optional.empty();
        };
    }

    private void apply(Preset chosen) {
        pageOf(chosen).ifPresent(page -> {
            applyingPreset = true;
            unit.set(page.unit());
            width.set(Decimals.brief(page.width()));
            height.set(
                    page.heightFollows() || (chosen == Preset.SCREEN && hasPanels.get())
                            ? ""
                            : Decimals.brief(page.height()));
            applyingPreset = false;
        });
    }

    private Page screen() {
        return format.get() == Format.GIF ? Page.ANIMATION : Page.USUAL;
    }

    /** A height that follows goes on doing so. */
    private void resize(double across) {
        width.set(Decimals.brief(across));
        height.set(height.get().isBlank() ? "" : Decimals.brief(0.75 * across));
    }

    private static String text(OptionalDouble number) {
        return number.isPresent() ? Decimals.brief(number.getAsDouble()) : "";
    }

    /** Reads a field. A decimal comma may have one or two digits after it; three are refused, as they might mean thousands. */
    private static OptionalDouble number(StringProperty field, String name) {
        String text = field.get().strip();
        if (!text.matches("|[0-9]{1,9}(\\.[0-9]{0,9}|,[0-9]{1,2})?")) {
            throw new IllegalArgumentException("the " + name + " must be a number");
        }
        return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text.replace(',', '.')));
    }
}
