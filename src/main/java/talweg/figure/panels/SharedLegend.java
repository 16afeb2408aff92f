package talweg.figure.panels;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import talweg.figure.chart.Legend;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Palette;

/** Merges the legends of panels. Where a symbol or a name means different things in different panels, it gets their letters. */
final class SharedLegend {
    /** What a reader tells symbols apart by. Their size is not part of it, since that goes with a panel's. */
    private record Symbol(Palette.Ink ink, String form, String dashes) {
        static Symbol of(LegendItem item) {
            if (item instanceof LegendEntries.Symbol mark) {
                // On white paper, a white fill is as good as none.
                Palette.Ink ink = mark.ink.fill().getAlpha() == 0
                        ? new Palette.Ink(Color.WHITE, mark.ink.line(), mark.ink.hatch())
                        : mark.ink;
                return new Symbol(ink, form(mark.getShape()), dashes(mark.getOutlineStroke()));
            }
            var colour = (Color) item.getLinePaint();
            float width = item.getLineStroke() instanceof BasicStroke basic ? basic.getLineWidth() : 1;
            return new Symbol(new Palette.Ink(colour, colour), "line of " + width, dashes(item.getLineStroke()));
        }

        /** The kinds of the shape's segments. */
        private static String form(Shape shape) {
            var kinds = new StringBuilder();
            for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
                kinds.append(path.currentSegment(new double[6]));
            }
            return kinds.toString();
        }

        private static String dashes(Stroke stroke) {
            return stroke instanceof BasicStroke basic ? Arrays.toString(basic.getDashArray()) : "";
        }
    }

    private record Entry(String name, Symbol symbol, LegendItem item, SortedSet<Integer> panels) {
        /** A line is known by its dashes, since its shade and width go with what it is drawn on. */
        boolean isLike(Entry other) {
            boolean lines = item.isLineVisible() && other.item.isLineVisible();
            return name.equals(other.name)
                    && (lines ? symbol.dashes().equals(other.symbol.dashes()) : symbol.equals(other.symbol));
        }

        /** Two that always come together are no more confusing here than in a single plot. */
        boolean isConfusedWith(Entry other) {
            return name.equals(other.name) != symbol.equals(other.symbol) && !panels.equals(other.panels);
        }
    }

    private SharedLegend() {}

    static LegendItemCollection of(List<Panel> panels, Predicate<String> shows) {
        List<Entry> merged = new ArrayList<>();
        for (int k = 0; k < panels.size(); k++) {
            merge(panels.get(k), k, shows, merged);
        }
        var items = new LegendItemCollection();
        for (Entry entry : merged) {
            // The names of a footer's lines have letters already.
            boolean ambiguous = entry.panels().size() < panels.size()
                    && panels.get(entry.panels().first()).kind() != Panel.Kind.FOOTER
                    && merged.stream().anyMatch(entry::isConfusedWith);
            items.add(LegendEntries.renamed(entry.item(), entry.name() + (ambiguous ? letters(entry.panels()) : "")));
        }
        return items;
    }

    private static String letters(SortedSet<Integer> panels) {
        return panels.size() > 2 && panels.last() - panels.first() + 1 == panels.size()
                ? " (" + Panel.letter(panels.first()) + "–" + Panel.letter(panels.last()) + ")"
                : panels.stream().map(Panel::letter).collect(Collectors.joining(", ", " (", ")"));
    }

    /** A new entry goes in front of the one that follows it in its own panel, so that like entries stay together. */
    private static void merge(Panel panel, int index, Predicate<String> shows, List<Entry> merged) {
        List<LegendItem> own = panel.legend().stream()
                .filter(item -> shows.test(item.getLabel()))
                .toList();
        int place = merged.size();
        for (int k = own.size() - 1; k >= 0; k--) {
            LegendItem item = own.get(k);
            String name = panel.legendName().apply(Legend.withoutCount(item.getLabel()));
            var fresh = new Entry(name, Symbol.of(item), item, new TreeSet<>());
            Entry entry = merged.stream().filter(fresh::isLike).findFirst().orElse(fresh);
            if (entry.panels().isEmpty()) {
                merged.add(place, entry);
            }
            entry.panels().add(index);
            place = merged.indexOf(entry);
        }
    }
}
