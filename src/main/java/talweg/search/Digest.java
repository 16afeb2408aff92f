package talweg.search;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** What a replay needs of a block of steps, so that a jump can pass over the block without reading each box. */
final class Digest {
    static final int STEPS = 4096;

    /** The boxes of each reason, in the order in which the reasons come up. */
    final IdentityHashMap<Reason, int[]> tallies = new IdentityHashMap<>();

    final List<Reason> reasons = new ArrayList<>();
    /** The steps that must be read all the same: solutions, and all that are not boxes. */
    final List<Integer> others = new ArrayList<>();
    /** The index of the last box, or −1. */
    int lastBox = -1;
    /** The last stage that a step names, or 0. */
    int stage;
    /** Whether a phase begins here. The order of the steps then matters, and the digest is of no use. */
    boolean hasPhase;

    Digest(Trace trace, int first) {
        Function<Reason, int[]> newTally = unseen -> {
            reasons.add(unseen);
            return new int[1];
        };
        for (int index = first; index < first + STEPS; index++) {
            Reason reason = trace.reasonForBox(index);
            if (reason == null || reason.fate() == Reason.Fate.SOLUTION) {
                others.add(index);
            }
            if (reason == null) {
                Step step = trace.get(index);
                hasPhase |= step instanceof Step.PhaseBegun;
                reason = step.why().reason();
            } else {
                tallies.computeIfAbsent(reason, newTally)[0]++;
                lastBox = index;
            }
            stage = reason.stage() == 0 ? stage : reason.stage();
        }
    }
}
