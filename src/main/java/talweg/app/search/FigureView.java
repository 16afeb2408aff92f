package talweg.app.search;

import java.awt.geom.AffineTransform;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.text.FontSmoothingType;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.fx.FXHints;
import org.jspecify.annotations.Nullable;
import talweg.figure.Figure;
import talweg.figure.Medium;
import talweg.figure.Navigation;
import talweg.figure.Spot;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Images;
import talweg.figure.chart.Mapping;

/** Shows a figure from the user's viewpoint. Every change only marks it as stale; it is drawn at most once a frame. */
public final class FigureView extends Region {
    /** The magnification for one pixel of scrolling; a wheel's notch is about 40. */
    private static final double ZOOM_PER_PIXEL = 1.005;

    private static final double PIXELS_PER_KEY = 30;

    /** Makes the figure, anew whenever the theme or the viewpoint calls for that. */
    public interface Source extends BiFunction<Viewpoint, Medium, Figure> {}

    private final ChartCanvas canvas = new ChartCanvas(null);
    private final ViewpointModel viewpoint;
    private final ObservableValue<Medium> medium;
    private @Nullable Source source;
    private @Nullable Figure figure;
    private int cursor = -1;
    private boolean stale;
    private BiConsumer<OptionalInt, Optional<Spot>> onClicked = (step, spot) -> {};
    private Point2D dragged = Point2D.ZERO;
    private @Nullable Point2D pointer;
    private boolean movedUnderPointer;

    public FigureView(String id, String purpose, ViewpointModel viewpoint, ObservableValue<Medium> medium) {
        this.viewpoint = viewpoint;
        this.medium = medium;
        setId(id);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(purpose);
        setFocusTraversable(true);
        getStyleClass().add("figure");
        setMinSize(0, 0);
        // The canvas's own handlers would redraw at every event.
        canvas.setMouseTransparent(true);
        canvas.setManaged(false);
        canvas.getGraphicsContext2D().setFontSmoothingType(FontSmoothingType.GRAY);
        getChildren().add(canvas);
        setOnScroll(scroll -> zoom(at(scroll.getX(), scroll.getY()), Math.pow(ZOOM_PER_PIXEL, scroll.getDeltaY())));
        setOnZoom(pinch -> zoom(at(pinch.getX(), pinch.getY()), pinch.getZoomFactor()));
        setOnMousePressed(press -> dragged = at(press.getX(), press.getY()));
        setOnMouseDragged(this::pan);
        setOnMouseClicked(this::click);
        // A filter, since the controls over the figure consume their events.
        addEventFilter(MouseEvent.ANY, event -> pointer = at(event.getX(), event.getY()));
        setOnMouseMoved(move -> readOut());
        setOnMouseExited(exit -> viewpoint.readout.set(""));
        setOnKeyPressed(this::press);
        medium.addListener((property, old, other) -> show(source));
        viewpoint.chosen().addListener((property, old, other) -> {
            stale = true;
            if (figure != null && !figure.adopt(other)) {
                show(source);
            }
        });
    }

    /** The figure is made at the next pulse, so one that is out of sight costs nothing. */
    public void show(@Nullable Source other) {
        source = other;
        figure = null;
        canvas.setChart(null);
    }

    /** The listener hears of the step and the place that were clicked on, if any. */
    void onClicked(BiConsumer<OptionalInt, Optional<Spot>> listener) {
        onClicked = listener;
    }

    /** Lays controls over the figure. */
    void overlay(Node controls) {
        getChildren().add(controls);
    }

    public void navigate(Consumer<Navigation> move) {
        Optional.ofNullable(figure).flatMap(Figure::navigation).ifPresent(move.andThen(viewpoint::recordNavigation));
        stale = true;
        movedUnderPointer = true;
    }

    /** Draws the figure as it is after this number of steps, if that would change anything. One that fails is not tried again. */
    public void pulse(int steps) {
        try {
            if (figure == null && source != null) {
                figure = source.apply(viewpoint.current(), medium.getValue());
                // JavaFX's own measuring builds a node for every label, in every frame.
                figure.chart().getRenderingHints().put(FXHints.KEY_USE_FX_FONT_METRICS, false);
                figure.chart().getRenderingHints().put(Images.PAINTER, new CanvasImages(canvas.getGraphicsContext2D()));
                stale = true;
            }
            if (figure != null) {
                draw(figure, steps);
                if (movedUnderPointer && isHover()) {
                    readOut();
                }
                movedUnderPointer = false;
            }
        } catch (RuntimeException failure) {
            show(null);
            throw failure;
        }
    }

    /** The axes' window and the frame around it, in this view's own pixels. */
    public Optional<Mapping> mapping() {
        double scale = medium.getValue().style().magnification();
        return Optional.ofNullable(figure)
                .flatMap(Figure::mapping)
                .map(drawn -> new Mapping(
                        drawn.window(),
                        AffineTransform.getScaleInstance(scale, scale)
                                .createTransformedShape(drawn.area())
                                .getBounds2D()));
    }

    /** Whether the figure has more to draw, such as a heat map that was finished in the background. */
    public boolean isBehind() {
        return figure != null && figure.hasNews();
    }

    private void draw(Figure shown, int steps) {
        boolean resized = canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight();
        if (!stale && !resized && steps == cursor && !isBehind()) {
            return;
        }
        stale = false;
        cursor = steps;
        shown.moveTo(steps);
        if (resized || canvas.getChart() == null) {
            // Each of these setters draws, so the chart is put in last.
            canvas.setChart(null);
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            canvas.setChart(shown.chart());
        } else {
            canvas.draw();
        }
    }

    private void click(MouseEvent click) {
        Point2D at = at(click.getX(), click.getY());
        Figure shown = figure;
        if (shown == null || !click.isStillSincePress()) {
            return;
        }
        requestFocus();
        Optional<String> layer = shown.layerAt(at.getX(), at.getY());
        if (layer.isPresent()) {
            viewpoint.toggleLayer(layer.get());
        } else if (click.getClickCount() == 2) {
            navigate(Navigation::reset);
        } else {
            onClicked.accept(shown.stepAt(at.getX(), at.getY()), shown.spotAt(at.getX(), at.getY()));
        }
    }

    private void readOut() {
        Point2D at = pointer;
        if (figure != null && at != null) {
            boolean onLegend = figure.layerAt(at.getX(), at.getY()).isPresent();
            setCursor(onLegend ? Cursor.HAND : Cursor.DEFAULT);
            viewpoint.readout.set(
                    onLegend
                            ? "Click to switch this layer on or off"
                            : figure.readoutAt(at.getX(), at.getY()).orElse(""));
        }
    }

    private void press(KeyEvent key) {
        if (key.isAltDown() || key.isShortcutDown()) {
            return;
        }
        Point2D centre = at(getWidth() / 2, getHeight() / 2);
        switch (key.getCode()) {
            case LEFT -> navigate(view -> view.drag(PIXELS_PER_KEY, 0));
            case RIGHT -> navigate(view -> view.drag(-PIXELS_PER_KEY, 0));
            case UP -> navigate(view -> view.drag(0, PIXELS_PER_KEY));
            case DOWN -> navigate(view -> view.drag(0, -PIXELS_PER_KEY));
            case PLUS, ADD, EQUALS -> zoom(centre, 1.25);
            case MINUS, SUBTRACT -> zoom(centre, 0.8);
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void zoom(Point2D around, double factor) {
        navigate(view -> view.zoom(around.getX(), around.getY(), factor));
    }

    private void pan(MouseEvent drag) {
        Point2D from = dragged;
        Point2D to = at(drag.getX(), drag.getY());
        dragged = to;
        navigate(view -> view.drag(to.getX() - from.getX(), to.getY() - from.getY()));
    }

    /** Converts a position in this view to the figure's own units. */
    private Point2D at(double x, double y) {
        return new Point2D(x, y).multiply(1 / medium.getValue().style().magnification());
    }
}
