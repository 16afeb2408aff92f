package talweg.search;

import talweg.interval.Box;

/** A box that may hold an optimizer or a root, and what is proved of it. */
public record Solution(Box box, Proof proof) {
    public enum Proof {
        NONE,
        EXISTS,
        UNIQUE
    }
}
