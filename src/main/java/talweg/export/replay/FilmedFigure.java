package talweg.export.replay;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.OptionalInt;
import talweg.figure.Figure;
import talweg.figure.Medium;
import talweg.figure.Style;
import talweg.figure.Theme;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Chart;
import talweg.figure.chart.Mapping;
import talweg.interval.Box;
import talweg.problem.Problem;
import talweg.search.Reason;
import talweg.search.Trace;

/** A figure of the player, at its size there. */
final class FilmedFigure {
    /** Small enough for the type to be read on a phone. A larger screen magnifies it. */
    private static final Rectangle2D SEARCH_AREA = new Rectangle2D.Double(0, 0, 540, 500);

    private static final Rectangle2D WHY_AREA = new Rectangle2D.Double(0, 0, 380, 290);

    final Rectangle2D area;
    private final Trace trace;
    private final Viewpoint viewpoint;
    private final Figure figure;

    FilmedFigure(View view, Problem problem, Trace trace, Viewpoint viewpoint) {
        this.trace = trace;
        this.viewpoint = viewpoint;
        area = view == View.WHY ? WHY_AREA : SEARCH_AREA;
        figure = view.of(problem, trace, viewpoint, medium(/* titled= */ view != View.WHY));
        if (view != View.WHY && figure.chart() instanceof Chart chart) {
            // The legend is fullest just before the end. With its rows kept from the start, the plot does not jump.
            chart.holdStill();
            moveTo(Math.max(0, trace.size() - 1));
            Graphics2D nowhere = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            draw(nowhere);
            nowhere.dispose();
        }
    }

    /** Layers that are images get two pixels to a unit, for dense screens. */
    static Medium medium(boolean titled) {
        return Medium.still(2, new Style(Theme.LIGHT, titled, true, 1));
    }

    void moveTo(int cursor) {
        figure.adopt(viewpoint.withPicked(highlighted(cursor)));
        figure.moveTo(cursor);
    }

    void draw(Graphics2D g) {
        figure.chart().draw(g, area);
    }

    Optional<Mapping> mapping() {
        return figure.mapping();
    }

    /** The ranges of the axes, as last drawn. */
    Optional<Box> window() {
        return mapping().map(Mapping::window);
    }

    /** The last step taken, unless the figure marks that anyway, as it does the box that is being worked on. */
    private OptionalInt highlighted(int cursor) {
        if (cursor == 0 || cursor == trace.size()) {
            return OptionalInt.empty();
        }
        Reason ofBox = trace.reasonForBox(cursor - 1);
        return ofBox == null || ofBox.fate() == Reason.Fate.SOLUTION ? OptionalInt.of(cursor - 1) : OptionalInt.empty();
    }
}
