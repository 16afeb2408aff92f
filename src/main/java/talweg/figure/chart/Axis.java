package talweg.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import talweg.figure.Medium;
import talweg.figure.Style;
import talweg.figure.chart.Lettering.Align;
import talweg.interval.Interval;

/** An axis with a few round ticks, written the same in every locale, and a label that may be a formula. */
public final class Axis extends NumberAxis {
    private static final int MOST_TICKS = 11;

    /** The height of a digit, and a little more. */
    private static final double TICK_HEIGHT = 10;

    /** How far a label may be longer than its axis. */
    private static final double LABEL_OVERHANG = 8;

    private record Tick(double value, String text) {}

    /** Beyond this, the length of a range could overflow. */
    private static final double LARGEST = 1e300;

    private final Style style;
    private Optional<Formula> formula = Optional.empty();
    private boolean labelled = true;
    private List<Axis> peers = List.of(this);
    private @Nullable DoubleFunction<String> wholeTicks;

    public Axis(String label, Medium medium) {
        super(label);
        style = medium.style();
        setLabelPaint(Colours.of(medium).text());
        setAutoRange(false);
    }

    /** Labelled with the formula or, if that cannot be typeset or does not fit, with the plain text. */
    public static Axis typeset(String latex, String plain, Medium medium) {
        var axis = new Axis(plain, medium);
        axis.formula = Formula.of(latex).filter(one -> one.width() > 0);
        return axis;
    }

    /** Switched off for an axis that a neighbouring panel names. */
    public void showLabel(boolean shown) {
        labelled = shown;
    }

    /** Gives axes of one length, above each other, their labels in one line. */
    public static void alignLabels(List<Axis> axes) {
        axes.forEach(axis -> axis.peers = axes);
    }

    /** Puts ticks at whole numbers only, with the given labels. */
    public Axis withWholeTicks(DoubleFunction<String> labels) {
        wholeTicks = labels;
        return this;
    }

    /** A range that an axis can show: finite, and wide enough for ticks. */
    public static Interval showable(Interval range) {
        if (range.isEmpty()) {
            return showable(Interval.ZERO);
        }
        double lo = Math.max(-LARGEST, Math.min(range.lo(), LARGEST));
        double hi = Math.max(lo, Math.min(range.hi(), LARGEST));
        double size = Math.max(-lo, hi);
        if (isShowable(lo, hi)) {
            return new Interval(lo, hi);
        }
        double pad = size < 1 / LARGEST ? 1 : size / 10;
        return new Interval(lo - pad, hi + pad);
    }

    public static boolean isShowable(double lo, double hi) {
        double size = Math.max(-lo, hi);
        return size <= 2 * LARGEST && hi - lo > 1e-13 * size + 1 / LARGEST;
    }

    /** A showable range with a margin at both ends. */
    public static Interval padded(Interval range) {
        Interval shown = showable(range);
        return new Interval(shown.lo() - 0.06 * shown.width(), shown.hi() + 0.06 * shown.width());
    }

    public void show(Interval range) {
        setRange(new Range(range.lo(), range.hi()), true, false);
    }

    /** The room that the axis takes at an edge of a frame, and beyond the ends of that edge. */
    public RectangleInsets margins(Rectangle2D frame, RectangleEdge edge) {
        if (!isVisible()) {
            return RectangleInsets.ZERO_INSETS;
        }
        boolean beside = RectangleEdge.isLeftOrRight(edge);
        List<Tick> ticks = ticks(frame, beside);
        double label = label(frame, beside).depth(beside);
        double depth = Math.ceil(tickDepth(frame, beside) + (label > 0 ? labelGap(frame, beside) + label : 0));
        double start = 0;
        double end = 0;
        for (Tick tick : isTickLabelsVisible() ? ticks : List.<Tick>of()) {
            double half = (beside ? TICK_HEIGHT : Typeface.width(tick.text())) / 2;
            double at = valueToJava2D(tick.value(), frame, edge);
            start = Math.max(start, Math.ceil((beside ? frame.getMinY() : frame.getMinX()) - (at - half)));
            end = Math.max(end, Math.ceil(at + half - (beside ? frame.getMaxY() : frame.getMaxX())));
        }
        return beside
                ? new RectangleInsets(
                        start,
                        edge.equals(RectangleEdge.LEFT) ? depth : 0,
                        end,
                        edge.equals(RectangleEdge.LEFT) ? 0 : depth)
                : new RectangleInsets(0, start, depth, end);
    }

    @Override
    public AxisState draw(
            Graphics2D g,
            double cursor,
            Rectangle2D whole,
            Rectangle2D frame,
            RectangleEdge edge,
            @Nullable PlotRenderingInfo info) {
        var state = new AxisState(cursor);
        if (!isVisible()) {
            return state;
        }
        boolean beside = RectangleEdge.isLeftOrRight(edge);
        double outward = edge.equals(RectangleEdge.LEFT) ? -1 : 1;
        List<Tick> ticks = ticks(frame, beside);
        g.setPaint(getLabelPaint());
        g.setStroke(FramedPlot.outline(frame));
        for (Tick tick : ticks) {
            double at = valueToJava2D(tick.value(), frame, edge);
            double tip = cursor + outward * tickLength(frame);
            g.draw(beside ? new Line2D.Double(cursor, at, tip, at) : new Line2D.Double(at, cursor, at, tip));
            double near = tip + outward * tickGap(frame);
            if (isTickLabelsVisible() && beside) {
                Typeface.write(g, tick.text(), Typeface.TEXT, near, at, outward < 0 ? Align.RIGHT : Align.LEFT);
            } else if (isTickLabelsVisible()) {
                Typeface.write(g, tick.text(), Typeface.TEXT, at, near + TICK_HEIGHT / 2, Align.CENTRE);
            }
        }
        double far = cursor + outward * (tickDepth(frame, beside) + labelGap(frame, beside));
        label(frame, beside).draw(g, beside ? far : frame.getCenterX(), beside ? frame.getCenterY() : far, edge);
        // The plot rules its grid at these.
        state.setTicks(ticks.stream()
                .map(tick -> new NumberTick(tick.value(), tick.text(), TextAnchor.CENTER, TextAnchor.CENTER, 0))
                .toList());
        return state;
    }

    /** At the finest round step that leaves the labels room; or closer together, if that gives fewer than two. */
    private List<Tick> ticks(Rectangle2D frame, boolean beside) {
        Marks marks = Marks.within(frame);
        List<Tick> roomy = beside
                ? ticks(frame.getHeight(), text -> marks.between(24, 36))
                : ticks(
                        frame.getWidth(),
                        text -> Math.max(marks.between(30, 52), Typeface.width(text) + marks.between(12, 30)));
        return roomy.size() >= 2
                ? roomy
                : ticks(
                        beside ? frame.getHeight() : frame.getWidth(),
                        text -> beside ? TICK_HEIGHT + 2 : Typeface.width(text) + 5);
    }

    private List<Tick> ticks(double length, ToDoubleFunction<String> room) {
        double range = getRange().getLength();
        DoubleFunction<String> whole = wholeTicks;
        for (double step = Math.max(whole == null ? 0 : 1, Ticks.step(range / MOST_TICKS));
                ;
                step = Ticks.step(1.5 * step)) {
            List<Tick> ticks = new ArrayList<>();
            double first = Math.ceil(getLowerBound() / step - 1e-9);
            for (int k = 0; k <= MOST_TICKS && (first + k) * step <= getUpperBound() + 1e-9 * step; k++) {
                double value = (first + k) * step;
                ticks.add(new Tick(value, whole == null ? Ticks.label(value, step) : whole.apply(value)));
            }
            double spacing = length * (step / range);
            if (ticks.size() < 2 || ticks.stream().allMatch(tick -> room.applyAsDouble(tick.text()) <= spacing)) {
                return ticks;
            }
        }
    }

    private AxisLabel label(Rectangle2D frame, boolean beside) {
        return AxisLabel.along(
                (beside ? frame.getHeight() : frame.getWidth()) + LABEL_OVERHANG,
                beside,
                formula.filter(any -> labelled),
                labelled ? getLabel() : "",
                labelSize(frame),
                style);
    }

    /** The size of a formula that names an axis of this frame. */
    public static double labelSize(Rectangle2D frame) {
        return Marks.within(frame).between(13, 17);
    }

    private double tickDepth(Rectangle2D frame, boolean beside) {
        double text = beside
                ? peers.stream()
                        .flatMap(axis -> axis.ticks(frame, true).stream())
                        .mapToDouble(tick -> Typeface.width(tick.text()))
                        .max()
                        .orElse(0)
                : TICK_HEIGHT;
        return tickLength(frame) + (isTickLabelsVisible() ? tickGap(frame) + text : 0);
    }

    private static double tickLength(Rectangle2D frame) {
        return Marks.within(frame).between(2.5, 4);
    }

    private static double tickGap(Rectangle2D frame) {
        return Marks.within(frame).between(2, 4);
    }

    private static double labelGap(Rectangle2D frame, boolean beside) {
        return Marks.within(frame).between(beside ? 5 : 3.5, 8);
    }
}
