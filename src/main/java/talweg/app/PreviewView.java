package talweg.app;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.SVGPath;
import talweg.figure.Latex;
import talweg.problem.Problem;

/** The problem typeset as it was read. While the text has a fault, the last reading stays, faded. */
final class PreviewView extends ScrollPane {
    private static final double SIZE = 17;
    private static final double LEAST_SCALE = 0.65;
    private static final double MARGINS = 40;
    private static final int MOST_LINES = 24;

    private final VBox lines = new VBox();
    private final AtomicReference<List<String>> wanted = new AtomicReference<>(List.of());

    PreviewView(ProblemModel model, Workers workers) {
        setId("preview");
        setContent(lines);
        lines.getStyleClass().add("lines");
        model.reading().addListener((property, old, reading) -> {
            lines.setOpacity(reading.problem().isPresent() ? 1 : reading.text().isBlank() ? 0 : 0.3);
            reading.problem().map(PreviewView::latex).ifPresent(latex -> typeset(latex, workers));
        });
    }

    private void typeset(List<String> latex, Workers workers) {
        if (latex.equals(wanted.getAndSet(latex))) {
            return;
        }
        workers.reader().execute(() -> {
            if (latex.equals(wanted.get())) {
                List<Optional<String>> paths = latex.stream()
                        .map(line -> Latex.outline(line, SIZE).map(PreviewView::svg))
                        .toList();
                workers.ui()
                        .execute(() -> lines.getChildren()
                                .setAll(paths.stream().map(this::node).toList()));
            }
        });
    }

    private static List<String> latex(Problem problem) {
        Problem.Typeset typeset = problem.typeset();
        List<String> ranges =
                typeset.ranges().size() <= 3 ? List.of(String.join(",\\quad ", typeset.ranges())) : typeset.ranges();
        return Stream.of(typeset.goal(), typeset.constraints(), ranges, typeset.definitions())
                .flatMap(List::stream)
                .limit(MOST_LINES)
                .toList();
    }

    private Node node(Optional<String> outline) {
        if (outline.isEmpty()) {
            return new Label("(this line cannot be typeset)");
        }
        var path = new SVGPath();
        path.getStyleClass().add("formula");
        path.setContent(outline.get());
        double width = path.getLayoutBounds().getWidth();
        path.scaleXProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.max(LEAST_SCALE, Math.min(1, (getWidth() - MARGINS) / width)), widthProperty()));
        path.scaleYProperty().bind(path.scaleXProperty());
        return new Group(path);
    }

    private static String svg(Shape shape) {
        var text = new StringBuilder();
        float[] points = new float[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            // The segment types are numbered move, line, quadratic, cubic, close.
            int type = segments.currentSegment(points);
            text.append("MLQCZ".charAt(type));
            int numbers = type == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, type);
            for (int k = 0; k < numbers; k++) {
                text.append(' ').append(points[k]);
            }
        }
        return text.toString();
    }
}
