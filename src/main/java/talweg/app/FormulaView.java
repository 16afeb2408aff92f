package talweg.app;

import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableDoubleValue;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.shape.SVGPath;
import talweg.figure.Latex;
import talweg.figure.Medium;

/** One typeset formula, which shrinks to fit a width. */
final class FormulaView extends Group {
    private static final double SIZE = 17;

    private static final double LEAST_SCALE = 0.6;

    private final SVGPath path = new SVGPath();

    FormulaView(ObservableDoubleValue room, ObservableValue<Medium> medium) {
        path.getStyleClass().add("formula");
        path.scaleXProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.max(
                                LEAST_SCALE,
                                Math.min(
                                        medium.getValue().style().magnification(),
                                        room.get()
                                                / Math.max(
                                                        1,
                                                        path.getLayoutBounds().getWidth()))),
                        room,
                        medium,
                        path.contentProperty()));
        path.scaleYProperty().bind(path.scaleXProperty());
        getChildren().add(path);
    }

    /** The slow part, which any thread may do. Empty if the formula cannot be typeset. */
    static String typeset(String latex) {
        return latex.isEmpty()
                ? ""
                : Latex.outline(latex, SIZE).map(Latex::pathData).orElse("");
    }

    void show(String typeset) {
        path.setContent(typeset);
    }
}
