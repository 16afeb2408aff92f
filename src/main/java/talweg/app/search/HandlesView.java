package talweg.app.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import talweg.app.widget.Controls;
import talweg.app.widget.Labels;
import talweg.figure.chart.Mapping;
import talweg.formula.Decimals;

/** The handles that lie over the plan: the start, the ends of the ranges, and the offer to search a zoomed view. */
final class HandlesView extends Group {
    private static final double GRIP_LENGTH = 30;
    private static final double GRIP_WIDTH = 9;

    private final HandlesModel model;
    private final FigureView plan;
    private final ViewpointModel viewpoint;
    private final List<Grip> grips = new ArrayList<>();
    private final Circle start = new Circle(10);
    private final Label startName = Labels.plain("", "handle-name");
    private final Line guide = new Line();
    private final Button search = Controls.named(
            new Button("Search this view"), "search-view", "Write this window into the text as the ranges, and run");

    /** The mapping when a drag began. The figure is made anew during the drag, and has none for a moment. */
    private Optional<Mapping> held = Optional.empty();

    HandlesView(HandlesModel model, FigureView plan, ViewpointModel viewpoint) {
        this.model = model;
        this.plan = plan;
        this.viewpoint = viewpoint;
        setManaged(false);
        setVisible(false);
        guide.getStyleClass().add("guide");
        guide.setVisible(false);
        for (int axis = 0; axis < 2; axis++) {
            grips.addAll(List.of(new Grip(axis, false), new Grip(axis, true)));
        }
        start.setId("start");
        start.setCursor(Cursor.MOVE);
        startName.setMouseTransparent(true);
        startName.visibleProperty().bind(start.visibleProperty());
        makeDraggable(start, "Drag to move the start", this::dragStart, (from, at) -> {});
        search.getStyleClass().add("small");
        search.setOnAction(event -> searchView());
        getChildren().add(guide);
        grips.forEach(grip -> getChildren().add(grip.shape));
        getChildren().addAll(haloOf(start), start, startName, search);
        // The plan would take these for a pan or a pick.
        addEventHandler(MouseEvent.ANY, MouseEvent::consume);
    }

    /** The ring has the colour of the heat map's valleys, and would be lost in them. */
    private static Circle haloOf(Circle ring) {
        var halo = new Circle(ring.getRadius());
        halo.getStyleClass().add("halo");
        halo.setMouseTransparent(true);
        halo.centerXProperty().bind(ring.centerXProperty());
        halo.centerYProperty().bind(ring.centerYProperty());
        halo.visibleProperty().bind(ring.visibleProperty());
        return halo;
    }

    void searchView() {
        plan.mapping().ifPresent(drawn -> model.search(drawn.window()));
    }

    /** Puts the handles where the plan now has them. */
    void pulse() {
        if (held.isPresent()) {
            return;
        }
        Optional<Mapping> mapping = plan.mapping().filter(any -> !model.axes().isEmpty());
        setVisible(mapping.isPresent());
        mapping.ifPresent(drawn -> {
            grips.forEach(grip -> grip.place(drawn));
            placeStart(drawn);
            search.setVisible(plan.isHover()
                    && viewpoint.current().window().isPresent()
                    && model.range(0).isPresent());
            search.relocate(
                    Math.rint(drawn.area().getCenterX() - search.getWidth() / 2),
                    Math.rint(drawn.area().getMinY() + 14));
        });
    }

    private void placeStart(Mapping drawn) {
        Optional<HandlesModel.Start> found = model.start();
        List<Integer> axes = model.axes();
        found.ifPresent(at -> {
            startName.setText(at.used() ? "start" : "drag to add a start");
            putStart(
                    drawn.x(at.point().lo(axes.get(0))),
                    axes.size() == 1
                            ? drawn.area().getMaxY() - 2 * start.getRadius()
                            : drawn.y(at.point().lo(axes.get(1))));
        });
        // A start that the run does not use is no part of the picture, so it shows only under the pointer.
        start.setVisible(found.filter(at -> at.used() || plan.isHover()).isPresent()
                && isWithin(drawn, start.getCenterX(), start.getCenterY()));
    }

    private void putStart(double x, double y) {
        start.setCenterX(x);
        start.setCenterY(y);
        startName.relocate(Math.rint(x + 12), Math.rint(y - 26));
    }

    private void dragStart(Mapping drawn, Point2D at) {
        double x = Math.max(
                drawn.area().getMinX(), Math.min(at.getX(), drawn.area().getMaxX()));
        double y = Math.max(
                drawn.area().getMinY(), Math.min(at.getY(), drawn.area().getMaxY()));
        putStart(x, model.axes().size() == 1 ? start.getCenterY() : y);
        model.moveStart(new double[] {drawn.across(x), drawn.up(y)}, drawn.window());
    }

    private void makeDraggable(
            Node handle, String purpose, BiConsumer<Mapping, Point2D> dragged, BiConsumer<Mapping, Point2D> dropped) {
        handle.getStyleClass().add("handle");
        handle.setAccessibleText(purpose);
        handle.setOnMouseMoved(move -> viewpoint.readout.set(purpose));
        handle.setOnMousePressed(press -> held = plan.mapping());
        handle.setOnMouseDragged(drag -> held.ifPresent(drawn -> dragged.accept(drawn, at(drag))));
        handle.setOnMouseReleased(release -> {
            held.filter(any -> !release.isStillSincePress()).ifPresent(drawn -> dropped.accept(drawn, at(release)));
            held = Optional.empty();
            guide.setVisible(false);
            viewpoint.readout.set("");
        });
    }

    private Point2D at(MouseEvent event) {
        return plan.sceneToLocal(event.getSceneX(), event.getSceneY());
    }

    private static boolean isWithin(Mapping drawn, double x, double y) {
        return drawn.area().intersects(x - 1, y - 1, 2, 2);
    }

    /** One end of the range along one axis. */
    private final class Grip {
        final Rectangle shape;
        private final int axis;
        private final boolean upper;

        Grip(int axis, boolean upper) {
            this.axis = axis;
            this.upper = upper;
            shape = axis == 0 ? new Rectangle(GRIP_WIDTH, GRIP_LENGTH) : new Rectangle(GRIP_LENGTH, GRIP_WIDTH);
            shape.setId("end-" + axis + (upper ? "-upper" : "-lower"));
            shape.setCursor(axis == 0 ? Cursor.H_RESIZE : Cursor.V_RESIZE);
            makeDraggable(
                    shape,
                    "Drag to move this end of the range",
                    this::drag,
                    (drawn, at) -> model.moveEnd(axis, upper, valueAt(drawn, at), drawn.window()));
        }

        void place(Mapping drawn) {
            double end = model.range(axis)
                    .map(range -> upper ? range.hi() : range.lo())
                    .orElse(Double.NaN);
            double position = axis == 0 ? drawn.x(end) : drawn.y(end);
            shape.setVisible(plan.isHover() && Double.isFinite(position) && put(drawn, position));
        }

        /** Tells whether that is within the frame. */
        private boolean put(Mapping drawn, double position) {
            double x = axis == 0 ? position : drawn.area().getCenterX();
            double y = axis == 0 ? drawn.area().getCenterY() : position;
            shape.setX(x - shape.getWidth() / 2);
            shape.setY(y - shape.getHeight() / 2);
            return isWithin(drawn, x, y);
        }

        private void drag(Mapping drawn, Point2D at) {
            put(drawn, axis == 0 ? at.getX() : at.getY());
            guide.setStartX(axis == 0 ? at.getX() : drawn.area().getMinX());
            guide.setEndX(axis == 0 ? at.getX() : drawn.area().getMaxX());
            guide.setStartY(axis == 0 ? drawn.area().getMinY() : at.getY());
            guide.setEndY(axis == 0 ? drawn.area().getMaxY() : at.getY());
            guide.setVisible(true);
            viewpoint.readout.set("Let go to end the range at "
                    + Decimals.exact(HandlesModel.round(
                            valueAt(drawn, at), drawn.window().side(axis))));
        }

        private double valueAt(Mapping drawn, Point2D at) {
            return axis == 0 ? drawn.across(at.getX()) : drawn.up(at.getY());
        }
    }
}
