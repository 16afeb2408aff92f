package talweg.app;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.text.FontSmoothingType;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.fx.FXHints;
import org.jspecify.annotations.Nullable;
import talweg.figure.Figure;
import talweg.figure.Navigation;
import talweg.figure.Spot;

/** Shows a figure. Every change only marks it as stale; it is drawn at most once a pulse. */
final class FigureView extends Region {
    /** The magnification for one pixel of scrolling; a wheel's notch is about 40. */
    private static final double ZOOM_PER_PIXEL = 1.005;

    private final ChartCanvas canvas = new ChartCanvas(null);
    private @Nullable Figure figure;
    private int cursor = -1;
    private boolean stale;
    private Consumer<Navigation> onMoved = navigation -> {};
    private Consumer<Optional<Spot>> onPicked = spot -> {};
    private Point2D dragged = Point2D.ZERO;

    FigureView() {
        getStyleClass().add("figure");
        setMinSize(0, 0);
        // The canvas's own handlers would redraw at every event.
        canvas.setMouseTransparent(true);
        canvas.setManaged(false);
        canvas.getGraphicsContext2D().setFontSmoothingType(FontSmoothingType.GRAY);
        getChildren().add(canvas);
        setOnScroll(this::zoom);
        setOnMousePressed(press -> dragged = new Point2D(press.getX(), press.getY()));
        setOnMouseDragged(this::pan);
        setOnMouseClicked(click -> {
            if (click.getClickCount() == 2) {
                navigate(Navigation::reset);
            } else if (click.isStillSincePress() && figure != null) {
                onPicked.accept(figure.spotAt(click.getX(), click.getY()));
            }
        });
    }

    void show(@Nullable Figure other) {
        figure = other;
        cursor = -1;
        if (other != null) {
            // JavaFX's own measuring builds a node for every label, in every frame.
            other.chart().getRenderingHints().put(FXHints.KEY_USE_FX_FONT_METRICS, false);
        }
        canvas.setChart(null);
    }

    void onMoved(Consumer<Navigation> listener) {
        onMoved = listener;
    }

    /** The spot is empty for a click beside the plot. */
    void onPicked(Consumer<Optional<Spot>> listener) {
        onPicked = listener;
    }

    void navigate(Consumer<Navigation> move) {
        Optional.ofNullable(figure).flatMap(Figure::navigation).ifPresent(move.andThen(onMoved));
        stale = true;
    }

    /** Draws the figure after so many steps, if that would change anything. */
    void pulse(int steps) {
        if (figure == null) {
            return;
        }
        boolean resized = canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight();
        if (!stale && !resized && steps == cursor && !figure.hasNews()) {
            return;
        }
        stale = false;
        cursor = steps;
        figure.moveTo(steps);
        if (resized || canvas.getChart() == null) {
            // Each of these setters draws, so the chart is put in last.
            canvas.setChart(null);
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            canvas.setChart(figure.chart());
        } else {
            canvas.draw();
        }
    }

    private void zoom(ScrollEvent scroll) {
        navigate(view -> view.zoom(scroll.getX(), scroll.getY(), Math.pow(ZOOM_PER_PIXEL, scroll.getDeltaY())));
    }

    private void pan(MouseEvent drag) {
        Point2D from = dragged;
        dragged = new Point2D(drag.getX(), drag.getY());
        navigate(view -> view.drag(drag.getX() - from.getX(), drag.getY() - from.getY()));
    }
}
