package talweg.figure.chart.page;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.LegendItem;
import talweg.figure.Style;
import talweg.figure.chart.Legend;
import talweg.figure.chart.Typeface;

/** A legend's entries in their places, which are measured from its top left corner. */
public record LegendBlock(List<Entry> entries, Type type, double width, double height) {
    /** The label may take several lines. */
    public record Entry(LegendItem item, List<String> lines, Rectangle2D place) {}

    /**
     * The measures that go with a font.
     *
     * @param symbol the width for an entry's symbol, up to its label
     * @param row the height of an entry of one line
     * @param gap between entries side by side
     */
    public record Type(Font font, double symbol, double row, double gap) {
        public static final Type FULL = new Type(Typeface.TEXT, 24, 19, 12);

        /** In grey, a symbol must be long enough to show its dashes or its hatching. */
        static Type full(Style style) {
            return style.grey() ? new Type(Typeface.TEXT, 32, 19, 12) : FULL;
        }

        static Type small(Style style) {
            Font font = Typeface.least(style);
            double size = font.getSize2D();
            return new Type(font, (style.grey() ? 2.1 : 1.75) * size, 1.32 * size, 0.8 * size);
        }

        Type tighter() {
            return new Type(font, 0.85 * symbol, 0.9 * row, 0.75 * gap);
        }

        /** Between the lines of one label. */
        public double leading() {
            return 1.05 * font.getSize2D();
        }
    }

    private static final String NO_BREAK = "\u00a0";

    static final LegendBlock NONE = new LegendBlock(List.of(), Type.FULL, 0, 0);

    /** Below a plot: in columns that line up if that takes no more rows, and otherwise in centred rows. */
    public static LegendBlock below(List<LegendItem> items, Type type, double width, boolean mayLineUp) {
        List<Entry> entries =
                items.stream().map(item -> entry(item, type, width)).toList();
        List<List<Entry>> rows = Rows.filled(entries, entry -> entry.place().getWidth(), type.gap(), width);
        LegendBlock flowing = inRows(rows, type, width);
        if (!mayLineUp || rows.size() < 2) {
            return flowing;
        }
        LegendBlock table = inColumns(entries, type, rows.size());
        return table.width <= width && table.height <= flowing.height + 0.01 ? table : flowing;
    }

    /** Beside a plot: one column, whose labels wrap at a width. */
    static LegendBlock beside(List<LegendItem> items, Type type, double width) {
        return inColumns(items.stream().map(item -> entry(item, type, width)).toList(), type, items.size());
    }

    /** The width of the narrowest column that breaks no word. */
    static double leastWidth(List<LegendItem> items, Type type) {
        return items.stream()
                .flatMap(item -> Stream.of(tied(item.getLabel()).split(" ", -1)))
                .mapToDouble(word -> type.symbol() + Typeface.width(word, type.font()) + 0.01)
                .max()
                .orElse(0);
    }

    /** A count keeps to the word before it. */
    private static String tied(String label) {
        String name = Legend.withoutCount(label);
        return name.equals(label) ? label : name + NO_BREAK + label.substring(name.length() + 1);
    }

    private static Entry entry(LegendItem item, Type type, double width) {
        double inOneLine = type.symbol() + Typeface.width(item.getLabel(), type.font());
        if (inOneLine <= width && item.getLabel().indexOf('\n') < 0) {
            return new Entry(item, List.of(item.getLabel()), new Rectangle2D.Double(0, 0, inOneLine, type.row()));
        }
        List<String> lines = Typeface.wrapped(tied(item.getLabel()), type.font(), width - type.symbol()).stream()
                .map(line -> line.replace(NO_BREAK, " "))
                .toList();
        double text = lines.stream()
                .mapToDouble(line -> Typeface.width(line, type.font()))
                .max()
                .orElse(0);
        double height = type.row() + (lines.size() - 1) * type.leading();
        return new Entry(item, lines, new Rectangle2D.Double(0, 0, type.symbol() + text, height));
    }

    private static LegendBlock inRows(List<List<Entry>> rows, Type type, double width) {
        List<Entry> placed = new ArrayList<>();
        double top = 0;
        for (List<Entry> row : rows) {
            double left = (width
                            + type.gap()
                            - row.stream()
                                    .mapToDouble(entry -> entry.place().getWidth() + type.gap())
                                    .sum())
                    / 2;
            for (Entry entry : row) {
                placed.add(moved(entry, left, top));
                left += entry.place().getWidth() + type.gap();
            }
            top += row.stream()
                    .mapToDouble(entry -> entry.place().getHeight())
                    .max()
                    .orElse(0);
        }
        return new LegendBlock(placed, type, width, top);
    }

    private static LegendBlock inColumns(List<Entry> entries, Type type, int perColumn) {
        List<Entry> placed = new ArrayList<>();
        double width = 0;
        double height = 0;
        for (int first = 0; first < entries.size(); first += perColumn) {
            double left = first == 0 ? 0 : width + type.gap();
            double top = 0;
            for (Entry entry : entries.subList(first, Math.min(first + perColumn, entries.size()))) {
                placed.add(moved(entry, left, top));
                top += entry.place().getHeight();
                width = Math.max(width, left + entry.place().getWidth());
            }
            height = Math.max(height, top);
        }
        return new LegendBlock(placed, type, width, height);
    }

    private static Entry moved(Entry entry, double left, double top) {
        Rectangle2D size = entry.place();
        return new Entry(
                entry.item(), entry.lines(), new Rectangle2D.Double(left, top, size.getWidth(), size.getHeight()));
    }
}
