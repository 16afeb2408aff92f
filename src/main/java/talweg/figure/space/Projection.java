package talweg.figure.space;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import talweg.figure.Camera;
import talweg.figure.chart.Images;
import talweg.interval.Box;

/** A parallel projection of a box of space onto an area, seen through a camera. */
final class Projection {
    /** Space is scaled to a stage of [−1, 1]² × [−HEIGHT, HEIGHT]. */
    private static final double HEIGHT = 0.62;

    /** All that determines a projection, so that a raster can tell whether it is out of date. */
    record Setup(Box world, Camera camera, Rectangle2D area) {}

    final Setup setup;
    private final double[] right;
    private final double[] up;
    private final double[] toViewer;
    private final double[] centre;
    private final double[] toStage = new double[3];
    private final double scale;
    private final double middleX;
    private final double middleY;

    Projection(Box world, Camera camera, Rectangle2D area) {
        setup = new Setup(world, camera, area);
        double a = Math.toRadians(camera.azimuth());
        double e = Math.toRadians(camera.elevation());
        right = new double[] {Math.cos(a), Math.sin(a), 0};
        toViewer = new double[] {Math.sin(a) * Math.cos(e), -Math.cos(a) * Math.cos(e), Math.sin(e)};
        up = new double[] {-Math.sin(a) * Math.sin(e), Math.cos(a) * Math.sin(e), Math.cos(e)};
        centre = world.centre();
        middleX = area.getCenterX();
        middleY = area.getCenterY();
        for (int i = 0; i < 3; i++) {
            toStage[i] = (i == 2 ? 2 * HEIGHT : 2) / world.width(i);
        }
        // The size does not depend on the azimuth, so the picture keeps still while it turns.
        double tall = 2 * (Math.sqrt(2) * Math.abs(Math.sin(e)) + HEIGHT * Math.cos(e));
        scale = camera.zoom() * Math.min(area.getWidth() / 3.6, area.getHeight() / (tall + 0.22));
    }

    /** The size of the stage as a camera without zoom sees it. */
    static Rectangle2D outlineOf(Camera camera) {
        double a = Math.toRadians(camera.azimuth());
        double e = Math.toRadians(camera.elevation());
        double diagonal = 2 * (Math.abs(Math.cos(a)) + Math.abs(Math.sin(a)));
        return new Rectangle2D.Double(0, 0, diagonal, diagonal * Math.abs(Math.sin(e)) + 2 * HEIGHT * Math.cos(e));
    }

    /** The same view on an image of the area. */
    Projection onImage(double density) {
        return new Projection(setup.world(), setup.camera(), Images.size(setup.area(), density));
    }

    double x(double x, double y, double z) {
        return middleX + scale * along(right, x, y, z);
    }

    double y(double x, double y, double z) {
        return middleY - scale * (along(up, x, y, z) + 0.05);
    }

    Point2D at(double[] point) {
        return new Point2D.Double(x(point[0], point[1], point[2]), y(point[0], point[1], point[2]));
    }

    /** Greater is nearer to the viewer. */
    double nearness(double x, double y, double z) {
        return along(toViewer, x, y, z);
    }

    /** What a unit along an axis adds to x, to y and to the nearness. */
    double[] stride(int axis) {
        return new double[] {
            scale * right[axis] * toStage[axis], -scale * up[axis] * toStage[axis], toViewer[axis] * toStage[axis]
        };
    }

    /** Where the line of sight through a position enters a box; −∞ if it misses. */
    double nearnessOf(Box box, double x, double y) {
        double rightward = (x - setup.area().getCenterX()) / scale;
        double upward = (setup.area().getCenterY() - y) / scale - 0.05;
        double enters = Double.POSITIVE_INFINITY;
        double leaves = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            double base = rightward * right[i] + upward * up[i];
            double first = ((box.lo(i) - centre[i]) * toStage[i] - base) / toViewer[i];
            double second = ((box.hi(i) - centre[i]) * toStage[i] - base) / toViewer[i];
            enters = Math.min(enters, Math.max(first, second));
            leaves = Math.max(leaves, Math.min(first, second));
        }
        return enters >= leaves ? enters : Double.NEGATIVE_INFINITY;
    }

    /** Whether the upper end of an axis is the one nearer to the viewer. */
    boolean facesUpperEnd(int axis) {
        return toViewer[axis] > 0;
    }

    /** The brightness, up to 1, of a face along two directions, lit from above the viewer's left shoulder. */
    double brightness(double ux, double uy, double uz, double vx, double vy, double vz) {
        double[] normal = {
            (uy * vz - uz * vy) * toStage[1] * toStage[2],
            (uz * vx - ux * vz) * toStage[2] * toStage[0],
            (ux * vy - uy * vx) * toStage[0] * toStage[1]
        };
        double length = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
        double lit = 0;
        for (int i = 0; i < 3; i++) {
            lit += normal[i] * (-0.36 * right[i] + 0.66 * up[i] + 0.66 * toViewer[i]);
        }
        return length > 0 && Double.isFinite(length) ? 0.6 + 0.4 * Math.abs(lit) / length : 1;
    }

    private double along(double[] direction, double x, double y, double z) {
        return direction[0] * (x - centre[0]) * toStage[0]
                + direction[1] * (y - centre[1]) * toStage[1]
                + direction[2] * (z - centre[2]) * toStage[2];
    }
}
