package talweg.search;

import java.util.List;
import talweg.interval.Box;
import talweg.interval.Interval;

/**
 * A box that may hold an optimizer or a root, and what is proved of it.
 *
 * @param multipliers those of the lower ends of the ranges, then of the upper ends; none if the method gives none
 */
public record Solution(Box box, Proof proof, List<Interval> multipliers) {
    public enum Proof {
        NONE,
        AT_MOST_ONE,
        EXISTS,
        UNIQUE
    }

    public Solution(Box box, Proof proof) {
        this(box, proof, List.of());
    }

    public Solution withMultipliers(List<Interval> values) {
        return new Solution(box, proof, values);
    }
}
