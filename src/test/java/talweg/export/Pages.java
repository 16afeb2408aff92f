package talweg.export;

import java.awt.geom.Rectangle2D;
import talweg.figure.Style;

/** What an export passes from a page to its figure, for tests in other packages. */
public final class Pages {
    private Pages() {}

    public static Style styleOf(Page page) {
        return page.style();
    }

    public static Rectangle2D areaOf(Page page) {
        return page.area();
    }
}
