package talweg.export.replay;

import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.IntStream;
import talweg.search.Landmark;
import talweg.search.Trace;

/** Chooses the steps of a run that a page should hold. */
final class Selection {
    /** A run of at most so many steps is held whole. */
    static final int WHOLE = 1_500;

    private static final int FIRST = 200;
    private static final int BETWEEN = 300;
    private static final int LAST = 20;
    private static final int LANDMARKS_OF_A_KIND = 30;

    private Selection() {}

    /** The numbers of steps taken, in order, from 0 to all of them. */
    static List<Integer> of(Trace trace) {
        int steps = trace.size();
        if (steps <= WHOLE) {
            return IntStream.rangeClosed(0, steps).boxed().toList();
        }
        NavigableSet<Integer> chosen = new TreeSet<>();
        IntStream.rangeClosed(0, FIRST).forEach(chosen::add);
        // The early steps decide most of the picture, so the gaps grow with the number of steps taken.
        IntStream.range(0, BETWEEN)
                .map(k -> (int) (FIRST * Math.pow((double) steps / FIRST, (double) k / BETWEEN)))
                .forEach(chosen::add);
        IntStream.rangeClosed(steps - LAST + 1, steps).forEach(chosen::add);
        for (Landmark kind : Landmark.values()) {
            OptionalInt next = kind.next(trace, FIRST, steps);
            for (int count = 0; count < LANDMARKS_OF_A_KIND && next.isPresent(); count++) {
                chosen.add(next.getAsInt());
                next = kind.next(trace, next.getAsInt(), steps);
            }
        }
        return List.copyOf(chosen);
    }
}
