package talweg.search;

import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The kinds of step that a viewer can jump to. */
public enum Landmark {
    /** A level or a pass begins; or, for a method without those, a round of its work ends. */
    PHASE,
    IMPROVEMENT;

    /** The first cursor beyond {@code from}, and up to {@code to}, whose last step is of this kind. */
    public OptionalInt next(Trace trace, int from, int to) {
        return IntStream.range(from, to)
                .filter(index -> isAt(trace, index))
                .map(index -> index + 1)
                .findFirst();
    }

    /** The last such cursor before the given one, or else 0. */
    public int previous(Trace trace, int cursor) {
        return IntStream.iterate(cursor - 1, before -> before > 0, before -> before - 1)
                .filter(before -> isAt(trace, before - 1))
                .findFirst()
                .orElse(0);
    }

    private boolean isAt(Trace trace, int index) {
        if (trace.reasonForBox(index) != null) {
            return false;
        }
        Step step = trace.get(index);
        if (this == IMPROVEMENT) {
            return step instanceof Step.BestImproved
                    || (step instanceof Step.PointTried tried && tried.role() == Step.Role.WAYPOINT);
        }
        return step instanceof Step.PhaseBegun
                || step instanceof Step.ClusterFormed
                || step instanceof Step.SheetBuilt
                || (step instanceof Step.PointTried tried
                        && (tried.role() == Step.Role.WINNER || tried.role() == Step.Role.LOCAL_OPTIMUM))
                || (step instanceof Step.Sketched
                        && (index == 0
                                || !trace.get(index - 1)
                                        .why()
                                        .reason()
                                        .equals(step.why().reason())));
    }
}
