package talweg.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import talweg.formula.Decimals;
import talweg.interval.Box;

/** The words in which every method tells every view what it is doing. Values are those of the user's objective. */
public sealed interface Step {
    Explanation why();

    /** The point that this step is about, if it is about one. */
    default Optional<Candidate> place() {
        return this instanceof PointTried tried
                ? Optional.of(tried.point())
                : this instanceof BestImproved improved
                        ? Optional.of(improved.best())
                        : this instanceof SimplexMoved simplex
                                ? simplex.vertices().stream().findFirst()
                                : Optional.empty();
    }

    /**
     * A new stage of the search.
     *
     * @param reopened where the provisional boxes of earlier phases no longer count
     * @param afresh whether no box of an earlier phase counts any more
     * @param level the value that this phase compares the objective with
     */
    record PhaseBegun(Optional<Box> reopened, boolean afresh, OptionalDouble level, Explanation why) implements Step {}

    /**
     * {@code box} was decided while examining {@code within}, from that box's centre. The boxes may have one side more
     * than the problem has variables: the objective's value.
     */
    record BoxDecided(Box box, Box within, Explanation why) implements Step {}

    /** The value is NaN where the point is not feasible. */
    record PointTried(Candidate point, Role role, Explanation why) implements Step {}

    enum Role {
        /** One of many, which stay in the picture. */
        SAMPLE,
        /** The best of a batch of samples. */
        WINNER,
        /** One of a few that are looked at for a single move, and then forgotten. */
        TRIAL,
        /** The next point of a path. */
        WAYPOINT,
        /** Where a local search has ended. */
        LOCAL_OPTIMUM
    }

    /** The vertices come best first. The reason's label names the move. */
    record SimplexMoved(List<Candidate> vertices, Explanation why) implements Step {}

    /** The cluster is the ellipsoid that fills {@code extent}. */
    record ClusterFormed(Box extent, List<Candidate> members, Explanation why) implements Step {}

    record SheetBuilt(Sheet sheet, Explanation why) implements Step {}

    /** The whole picture of a method that searches no box. */
    record Sketched(Sketch sketch, Explanation why) implements Step {}

    record BestImproved(Candidate best, Explanation why) implements Step {}

    /** Unless {@code proved}, the bounds are only the method's estimates. */
    record BoundsMoved(double lower, double upper, boolean proved, long evaluations, Explanation why) implements Step {}

    /** One more row of a table; cells are numbers or text. */
    record RowAdded(Table table, List<Object> cells, Explanation why) implements Step {}

    record Table(String title, List<String> columns) {
        /** A cell as people read it. */
        public static String text(Object cell) {
            return cell instanceof Double number ? Decimals.brief(number) : cell.toString();
        }
    }
}
