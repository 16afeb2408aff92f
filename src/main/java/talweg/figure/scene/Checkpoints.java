package talweg.figure.scene;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** A few copies of a picture that grows step by step, so that a jump on the timeline need not start from the first step. */
public final class Checkpoints<T> {
    /** So many leave at most 2¹⁷ steps to draw in a trace of full length. */
    private static final int MOST = 12;

    private static final int LEAST_SPACING = 1 << 17;

    private final NavigableMap<Integer, T> copies = new TreeMap<>();
    /** A power of two. It doubles when there are too many copies. */
    private int spacing = LEAST_SPACING;

    /** Keeps a copy of the picture after so many steps, if one is due. */
    public void offer(int steps, Supplier<T> copy) {
        if ((steps & (spacing - 1)) == 0 && steps > 0 && !copies.containsKey(steps)) {
            copies.put(steps, copy.get());
            if (copies.size() > MOST) {
                spacing *= 2;
                copies.keySet().removeIf(kept -> kept % spacing != 0);
            }
        }
    }

    /** The copy to go on from, with its steps, if that is a shorter way to the cursor than from the steps now drawn. */
    public Optional<Map.Entry<Integer, T>> shortcut(int drawn, int cursor) {
        return Optional.ofNullable(copies.floorEntry(cursor)).filter(copy -> drawn > cursor || copy.getKey() > drawn);
    }
}
