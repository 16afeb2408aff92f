package talweg.figure.chart.page;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.LegendItem;
import org.jfree.chart.ui.RectangleInsets;
import talweg.figure.Medium;
import talweg.figure.chart.FittedPlot;
import talweg.figure.chart.Frames;
import talweg.figure.chart.Legend;
import talweg.figure.chart.LegendEntries;

/**
 * Finds the fullest heading and legend that leave the plot its share of a figure. It tries each {@link Detail} in turn,
 * with the legend below the plot and beside it.
 */
public record PageLayout(Heading heading, FittedPlot plot, List<LegendItem> entries, Medium medium) {
    /** The plot's due as a share of the figure, without a title and with one. */
    private static final double SHARE = 0.49;

    private static final double SHARE_UNDER_TITLE = 0.33;

    /** A square plot can fill this much of a figure of the usual shape. Where a plot can fill less, less is its due. */
    private static final double USUAL_REACH = 0.82;

    /** What a layout may cost in area to keep the legend below the plot, where readers look first, or to keep its words. */
    private static final double SLIGHT_GAIN = 1.04;

    /** Likewise, to keep the counts in the legend, and to spare a label one break. */
    private static final double WORTH_OF_COUNTS = 1.15;

    private static final double WORTH_OF_A_BREAK = 1.05;

    /** An arrangement, and the area of its plot with what speaks for and against it. */
    private record Candidate(Arrangement parts, double merit) {}

    /** Rather than leave the plot less than this side, a figure goes without its legend, and then its heading. */
    private static final double LEAST_SIDE = 56;

    /** About two rows. */
    private static final double SPARE_FOR_LEGEND = 30;

    /** The window's legend is a row of switches, which must stay where the hand expects them. */
    public Arrangement onScreen(Rectangle2D area, LegendBlock legend) {
        return below(heading.lines(area.getWidth(), Detail.FULL), legend, area);
    }

    public Arrangement within(Rectangle2D area) {
        double reach = Frames.area(Frames.largestIn(area, plot.aspect())) / USUAL_REACH;
        double due = (medium.style().title() ? SHARE_UNDER_TITLE : SHARE) * Math.min(Frames.area(area), reach);
        List<Arrangement> tried = new ArrayList<>();
        for (Detail detail : EnumSet.range(fullestFor(area.getWidth()), Detail.TERSE)) {
            Arrangement next = arranged(area, detail, due);
            if (filled(next) >= due) {
                return next;
            }
            tried.add(next);
        }
        // None is enough, so words are given up only for a real gain.
        double most = tried.stream().mapToDouble(this::filled).max().orElse(0);
        return tried.stream()
                .filter(one -> SLIGHT_GAIN * filled(one) >= most && isUsable(one))
                .findFirst()
                .or(() -> Optional.of(below(heading.lines(area.getWidth(), Detail.TERSE), LegendBlock.NONE, area))
                        .filter(PageLayout::isUsable))
                .orElseGet(() -> below(List.of(), LegendBlock.NONE, area));
    }

    /** The height at which the plot has its natural shape, or a tall plot a fair size. */
    public double heightFor(double width) {
        Detail detail = fullestFor(width);
        double above = height(heading.lines(width, detail));
        double legend = legendBelow(entries, width, detail).height() + gap(width);
        double natural = plot.heightFor(width);
        double fair =
                plot.aspect().isEmpty() ? natural : Math.min(natural, width * (width <= Frames.NARROW ? 0.72 : 0.55));
        // The legend may find room beside the plot. If not, it gets rows of its own.
        double height = above + fair + Math.min(legend, SPARE_FOR_LEGEND);
        Arrangement parts = within(new Rectangle2D.Double(0, 0, width, height));
        if (plot.aspect().isEmpty() || used(parts.frame()).getHeight() < fair / SLIGHT_GAIN) {
            height = above + fair + legend;
            parts = within(new Rectangle2D.Double(0, 0, width, height));
        }
        return Math.ceil(height - parts.spareHeight()) + 1;
    }

    private static Detail fullestFor(double width) {
        return width <= Frames.NARROW ? Detail.SMALL_TYPE : Detail.FULL;
    }

    /** The one of most merit among those that give the plot its due, or else the one with the largest plot. */
    private Arrangement arranged(Rectangle2D area, Detail detail, double due) {
        List<Heading.Line> lines = heading.lines(area.getWidth(), detail);
        Arrangement usual = below(lines, legendBelow(entries, area.getWidth(), detail), area);
        // In an animation the counts grow, and would push the plot to and fro.
        if (entries.isEmpty() || (!medium.vectors() && filled(usual) >= due)) {
            return usual;
        }
        List<Candidate> all = candidates(lines, entries, area, detail, WORTH_OF_COUNTS);
        if (detail != Detail.FULL) {
            List<LegendItem> brief = entries.stream()
                    .map(item -> LegendEntries.renamed(item, Legend.withoutCount(item.getLabel())))
                    .toList();
            all.addAll(candidates(lines, brief, area, detail, 1));
        }
        return all.stream()
                .filter(one -> filled(one.parts()) >= due)
                .max(Comparator.comparingDouble(Candidate::merit))
                .map(Candidate::parts)
                .orElseGet(() -> all.stream()
                        .map(Candidate::parts)
                        .max(Comparator.comparingDouble(this::filled))
                        .orElse(usual));
    }

    /** The legend below the plot, and beside it in ever narrower columns. */
    private List<Candidate> candidates(
            List<Heading.Line> lines, List<LegendItem> items, Rectangle2D area, Detail detail, double worth) {
        List<Candidate> all = new ArrayList<>();
        all.add(candidate(below(lines, legendBelow(items, area.getWidth(), detail), area), worth * SLIGHT_GAIN));
        double least = LegendBlock.leastWidth(items, type(detail));
        for (double width = area.getWidth() / 2; width >= least; ) {
            LegendBlock column = LegendBlock.beside(items, type(detail), width);
            if (height(lines) + column.height() > area.getHeight()) {
                break;
            }
            all.add(candidate(beside(lines, column, area), worth));
            width = column.width() - 1;
        }
        return all;
    }

    private Candidate candidate(Arrangement parts, double worth) {
        int breaks = parts.legend().entries().stream()
                .mapToInt(entry -> entry.lines().size() - 1)
                .sum();
        return new Candidate(parts, worth * filled(parts) / Math.pow(WORTH_OF_A_BREAK, breaks));
    }

    private Arrangement below(List<Heading.Line> lines, LegendBlock legend, Rectangle2D area) {
        double gap = legend.height() == 0 ? 0 : gap(area.getWidth());
        Rectangle2D body = new RectangleInsets(height(lines), 0, gap + legend.height(), 0).createInsetRectangle(area);
        Rectangle2D frame = plot.frameIn(body);
        Rectangle2D used = medium.live() ? body : used(frame).createIntersection(body);
        var corner = new Point2D.Double(area.getCenterX() - legend.width() / 2, used.getMaxY() + gap);
        return new Arrangement(
                lines, used.getMinY() - height(lines), frame, legend, corner, body.getHeight() - used.getHeight());
    }

    /** The legend's top is level with the frame's, if it is short enough. */
    private Arrangement beside(List<Heading.Line> lines, LegendBlock legend, Rectangle2D area) {
        double gap = gap(area.getWidth()) - 2;
        Rectangle2D body = new RectangleInsets(height(lines), 0, 0, gap + legend.width()).createInsetRectangle(area);
        Rectangle2D frame = plot.frameIn(body);
        Rectangle2D used = used(frame).createIntersection(body);
        double tall = Math.max(used.getHeight(), legend.height());
        double top = Math.min(used.getMinY(), body.getCenterY() - tall / 2);
        var corner =
                new Point2D.Double(used.getMaxX() + gap, Math.min(frame.getMinY() - 1, top + tall - legend.height()));
        return new Arrangement(lines, top - height(lines), frame, legend, corner, body.getHeight() - tall);
    }

    private Rectangle2D used(Rectangle2D frame) {
        return frame.isEmpty() ? frame : plot.margins(frame).createOutsetRectangle(frame);
    }

    private LegendBlock legendBelow(List<LegendItem> items, double width, Detail detail) {
        return LegendBlock.below(items, type(detail), width, medium.vectors());
    }

    private LegendBlock.Type type(Detail detail) {
        return switch (detail) {
            case FULL -> LegendBlock.Type.full(medium.style());
            case SMALL_TYPE, NO_FORMULAS -> LegendBlock.Type.small(medium.style());
            case TERSE -> LegendBlock.Type.small(medium.style()).tighter();
        };
    }

    private double filled(Arrangement arrangement) {
        return arrangement.frame().isEmpty() ? 0 : plot.filled(arrangement.frame());
    }

    private static boolean isUsable(Arrangement arrangement) {
        Rectangle2D frame = arrangement.frame();
        return !frame.isEmpty()
                && Math.max(frame.getWidth(), frame.getHeight()) >= LEAST_SIDE
                && Frames.area(frame) >= LEAST_SIDE * LEAST_SIDE / 2;
    }

    private static double gap(double width) {
        return width <= Frames.NARROW ? 3 : 6;
    }

    private static double height(List<Heading.Line> lines) {
        return lines.stream().mapToDouble(Heading.Line::height).sum();
    }
}
