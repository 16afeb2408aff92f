package talweg.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;
import talweg.interval.Box;

/**
 * A system fᵢ ≥ 0, and step (b) of Kálovics's algorithms: the zone around a centre that lies wholly inside the system's
 * solution set, or wholly outside. One thread may use it at a time.
 */
public final class Inequalities {
    private final List<ZoneFunction> functions;
    private int worst;
    private double least;

    /** Bit i is set if fᵢ is known to hold, and is passed over. */
    private long settled;

    public Inequalities(List<Expr> formulas) {
        functions = formulas.stream().map(ZoneFunction::new).toList();
    }

    /** Sets the centre, and returns the least fᵢ there: NaN if one is undefined and none is negative. */
    public double centreAt(double[] centre) {
        return centreAt(centre, 0);
    }

    /** The same, passing over the inequalities that {@link #settled()} gave for a box around the present one. */
    public double centreAt(double[] centre, long known) {
        settled = known;
        least = Double.POSITIVE_INFINITY;
        int undefined = -1;
        for (int i = 0; i < functions.size(); i++) {
            double value =
                    isSettled(i) ? Double.POSITIVE_INFINITY : functions.get(i).centreAt(centre);
            if (value < least) {
                least = value;
                worst = i;
            }
            undefined = undefined < 0 && Double.isNaN(value) ? i : undefined;
        }
        if (undefined >= 0 && least >= 0) {
            least = Double.NaN;
            worst = undefined;
        }
        return least;
    }

    /** The inequality that has the least value at the centre. */
    public int worst() {
        return worst;
    }

    /** The inequalities known to hold throughout the last box, as bits. */
    public long settled() {
        return settled;
    }

    public ZoneFunction function(int i) {
        return functions.get(i);
    }

    /** The zone within a box around the centre: inside if all fᵢ ≥ 0 there, otherwise outside. Null if there is none. */
    public @Nullable Box zone(Box box) {
        if (least < 0) {
            return functions.get(worst).zone(box, Double.NEGATIVE_INFINITY, -Double.MIN_NORMAL);
        }
        Box zone = box;
        for (int i = 0; i < functions.size() && zone != null; i++) {
            if (!isSettled(i)) {
                zone = functions.get(i).zone(zone, 0, Double.POSITIVE_INFINITY);
                settled |= i < Long.SIZE && zone != null && box.equals(zone) ? 1L << i : 0;
            }
        }
        return zone;
    }

    /** Whether plain interval evaluation shows some fᵢ to be negative or undefined throughout the box. */
    public boolean failsThroughout(Box box) {
        for (ZoneFunction function : functions) {
            if (function.enclose(box).hi() < 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether plain interval evaluation shows the whole system to hold throughout the box. */
    public boolean holdsThroughout(Box box) {
        return functions.stream()
                .map(function -> function.enclose(box))
                .allMatch(range -> !range.isPartial() && range.lo() >= 0);
    }

    private boolean isSettled(int i) {
        return i < Long.SIZE && (settled >> i & 1) != 0;
    }
}
