package talweg.figure.grey;

import java.awt.Color;
import java.util.List;
import talweg.search.Reason;

/**
 * How an area looks without colour. All that is decided is light, so the open part, which is dark and plain, stands out.
 * Neighbours in the list differ in tone too, which helps where a box is too small for its hatching.
 */
public record Greys(Color tone, Hatch hatch) {
    public static final Color OUTLINE = new Color(0x787878);
    public static final Greys OPEN = of(0x7e7e7e, Hatch.NONE);

    private static final List<Greys> SHADES = List.of(
            of(0xffffff, Hatch.lines(5, 45)),
            of(0xdcdcdc, Hatch.lines(5, -45)),
            of(0xeeeeee, Hatch.lines(5, 45, -45)),
            of(0xffffff, Hatch.dots(3.2)),
            of(0xd2d2d2, Hatch.lines(3.2, 0)),
            of(0xeeeeee, Hatch.lines(3.2, 90)),
            of(0xd2d2d2, Hatch.lines(2.4, 45)),
            of(0xffffff, Hatch.lines(2.4, -45)));

    /** One of several kinds that have nothing else to tell them apart. */
    public static Greys shade(int index) {
        return SHADES.get(index % SHADES.size());
    }

    public static Greys of(Reason.Fate fate, int shade) {
        return switch (fate) {
            case DISCARDED, NARROWED -> shade(shade);
            case INSIDE -> of(0xe2e2e2, Hatch.lines(4, 45, -45));
            case OUTSIDE -> of(0xf0f0f0, Hatch.NONE);
            case PROVISIONAL -> of(0xdcdcdc, Hatch.dots(5));
            case UNDEFINED -> of(0xdcdcdc, Hatch.lines(3.2, 0, 90));
            case UNDECIDED, SOLUTION -> of(0x202020, Hatch.NONE);
            case NONE -> OPEN;
        };
    }

    private static Greys of(int tone, Hatch hatch) {
        return new Greys(new Color(tone), hatch);
    }
}
