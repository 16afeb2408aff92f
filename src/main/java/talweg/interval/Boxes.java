package talweg.interval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Operations on sets of boxes. */
public final class Boxes {
    /** Merging more than this many would keep a user waiting who has pressed Stop. */
    private static final int MOST_TO_MERGE_IN_HASTE = 5_000;

    private Boxes() {}

    /** Boxes that cover the given ones and do not touch each other, in the order of their first sides. */
    public static List<Box> merged(Collection<Box> boxes) {
        List<Box> hulls = new ArrayList<>(boxes);
        int before;
        // A hull may reach boxes that none of its members touched.
        do {
            before = hulls.size();
            hulls = sweep(hulls);
        } while (hulls.size() < before);
        hulls.sort(Comparator.comparingDouble(box -> box.lo(0)));
        return hulls;
    }

    /** Like {@link #merged}, but content with one hull around a great many boxes. */
    public static List<Box> mergedInHaste(Collection<Box> boxes) {
        if (boxes.size() <= MOST_TO_MERGE_IN_HASTE) {
            return merged(boxes);
        }
        Box hull = boxes.iterator().next();
        for (Box box : boxes) {
            hull = hull.contains(box) ? hull : hull.hull(box);
        }
        return List.of(hull);
    }

    private static List<Box> sweep(List<Box> boxes) {
        boxes.sort(Comparator.comparingDouble(box -> box.lo(0)));
        List<Box> passed = new ArrayList<>();
        List<Box> open = new ArrayList<>();
        for (Box box : boxes) {
            Box hull = box;
            List<Box> apart = new ArrayList<>();
            for (Box other : open) {
                if (other.touches(hull)) {
                    hull = hull.hull(other);
                } else if (other.hi(0) < box.lo(0)) {
                    passed.add(other);
                } else {
                    apart.add(other);
                }
            }
            apart.add(hull);
            open = apart;
        }
        passed.addAll(open);
        return passed;
    }
}
