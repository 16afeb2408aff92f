package talweg.method.exclusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import talweg.interval.Box;
import talweg.interval.Interval;

/**
 * The paper's T(a, h), a centre and half-widths in plain doubles. Its program computes in this form, and its counts of
 * points depend on that.
 */
final class Rectangle {
    private final double[] a;
    private final double[] h;

    private Rectangle(double[] a, double[] h) {
        this.a = a;
        this.h = h;
    }

    static Rectangle of(Box box) {
        double[] h = new double[box.dimension()];
        Arrays.setAll(h, i -> box.hi(i) / 2 - box.lo(i) / 2);
        return new Rectangle(box.centre(), h);
    }

    /** The part of the box within the given distance of u. */
    static Rectangle near(double[] u, double distance, Box box) {
        var rectangle = new Rectangle(new double[u.length], new double[u.length]);
        for (int i = 0; i < u.length; i++) {
            double below = Math.min(distance, u[i] - box.lo(i));
            double above = Math.min(distance, box.hi(i) - u[i]);
            rectangle.h[i] = (below + above) / 2;
            rectangle.a[i] = (2 * u[i] + above - below) / 2;
        }
        return rectangle;
    }

    double[] centre() {
        return a.clone();
    }

    Box toBox() {
        return cube(Double.POSITIVE_INFINITY);
    }

    Box cube(double radius) {
        return Box.of(a.length, i -> {
            double reach = Math.max(0, Math.min(h[i], radius));
            return new Interval(a[i] - reach, a[i] + reach);
        });
    }

    /** The listing's subroutine RECTANGLE: T₁, T′₁, T₂, T′₂, …, last first, so that a stack gives them back in order. */
    List<Rectangle> around(double radius) {
        List<Rectangle> rest = new ArrayList<>();
        double[] core = h.clone();
        for (int k = 0; k < a.length; k++) {
            if (h[k] <= radius) {
                continue;
            }
            for (int sign = -1; sign <= 1; sign += 2) {
                var side = new Rectangle(a.clone(), core.clone());
                side.a[k] += sign * (h[k] + radius) / 2;
                side.h[k] = (h[k] - radius) / 2;
                rest.add(0, side);
            }
            core[k] = radius;
        }
        return rest;
    }
}
