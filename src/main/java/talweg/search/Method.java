package talweg.search;

import java.util.List;
import java.util.Optional;
import talweg.problem.Problem;

/** A way to solve problems. It holds only its algorithm: limits, timing, counting and viewers belong to the search. */
public interface Method {
    /** The name in files and on the command line. */
    String id();

    /** What it does, in one line. */
    String summary();

    List<Setting<?>> settings();

    /** Why it cannot take the problem, as a clause: "it takes no constraints". Empty if it can. */
    Optional<String> objection(Problem problem);

    /** Works until it is done or {@link Search#proceed()} says no, and returns what it has in either case. */
    Answer solve(Problem problem, Settings settings, Search search);

    /** Whether a click on its picture should show the zone there. */
    default boolean usesZones() {
        return false;
    }
}
