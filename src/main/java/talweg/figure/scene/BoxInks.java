package talweg.figure.scene;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import talweg.figure.Theme;
import talweg.figure.chart.Colours;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Palette;
import talweg.figure.grey.Greys;
import talweg.figure.grey.Hatch;
import talweg.search.Reason;

/** The colours of the boxes so far, and their entries in the legend. The plan and the 3D view share them. */
public final class BoxInks {
    public static final String OPEN = "Open";

    private final SearchScene scene;
    private final Colours colours;
    private final Map<Reason, Integer> counts;
    private final boolean outlinesOnly;
    private final Map<String, Integer> shades = new HashMap<>();

    /** With {@code outlinesOnly}, the boxes leave what is under them in sight. */
    public BoxInks(SearchScene scene, boolean outlinesOnly) {
        this.scene = scene;
        this.outlinesOnly = outlinesOnly;
        colours = Colours.of(scene.medium);
        counts = scene.replay.boxCounts();
        for (Reason reason : counts.keySet()) {
            if (discards(reason) && !shades.containsKey(reason.label())) {
                shades.put(reason.label(), freeShade(reason.shade()));
            }
        }
    }

    public Palette.Ink open() {
        if (colours.grey() && scene.shows(OPEN)) {
            return new Palette.Ink(Greys.OPEN);
        }
        Color fill = scene.shows(OPEN) ? Palette.OPEN : colours.paper();
        return new Palette.Ink(fill, Palette.blend(fill, Palette.TOUCH, 0.45));
    }

    /** A box that is switched off is blank, since it would otherwise pass for open. */
    public Palette.Ink of(Reason reason) {
        Color blank = outlinesOnly ? Palette.alpha(Palette.HALO, 0) : colours.paper();
        return scene.shows(reason.label()) ? whenShown(reason) : new Palette.Ink(blank, blank);
    }

    /** The hatchings of the boxes so far; none in colour. */
    public List<Hatch> hatches() {
        return counts.keySet().stream()
                .map(reason -> of(reason).hatch())
                .filter(hatch -> !hatch.equals(Hatch.NONE))
                .distinct()
                .toList();
    }

    public List<LegendItem> legend() {
        Map<String, Reason> reasons = new LinkedHashMap<>();
        Map<String, Integer> totals = new HashMap<>();
        counts.forEach((reason, count) -> {
            if (Footprint.isPainted(reason)) {
                reasons.putIfAbsent(reason.label(), reason);
                totals.merge(reason.label(), count, Integer::sum);
            }
        });
        List<LegendItem> items = new ArrayList<>();
        if (scene.hasBoxes() && !outlinesOnly) {
            // A projection paints a place as soon as any box over it is decided.
            items.add(LegendEntries.swatch(OPEN + (scene.isProjected() ? " (in every slice)" : ""), open(), 0.8f));
        }
        reasons.forEach((label, reason) -> {
            // Provisional boxes come and go, so their count would not be that of the boxes in view.
            String count = reason.fate() == Reason.Fate.PROVISIONAL
                    ? ""
                    : String.format(Locale.ROOT, " (%,d)", totals.get(label));
            items.add(LegendEntries.swatch(label + count, whenShown(reason), outlinesOnly ? 1.6f : 0.8f));
        });
        return items;
    }

    private Palette.Ink whenShown(Reason reason) {
        int shade = shades.getOrDefault(reason.label(), reason.shade());
        if (colours.grey()) {
            Greys greys = Greys.of(reason.fate(), shade);
            boolean bare = outlinesOnly && reason.fate() != Reason.Fate.UNDECIDED;
            return new Palette.Ink(Palette.alpha(greys.tone(), bare ? 0 : 255), Greys.OUTLINE, greys.hatch());
        }
        Color fill = Palette.fill(reason.fate(), shade);
        if (outlinesOnly) {
            return new Palette.Ink(Palette.alpha(fill, 0), Palette.blend(fill, Palette.INK, 0.45));
        }
        if (colours.theme() == Theme.LIGHT || reason.fate() == Reason.Fate.UNDECIDED) {
            return new Palette.Ink(fill, Palette.blend(fill, new Color(0x14284b), 0.36));
        }
        Color dimmed = switch (reason.fate()) {
            case PROVISIONAL -> Palette.blend(Palette.OPEN, colours.paper(), 0.55);
            case INSIDE -> Palette.blend(fill, colours.paper(), 0.3);
            case OUTSIDE -> Palette.blend(fill, colours.paper(), 0.75);
            default -> Palette.blend(fill, colours.paper(), 0.52);
        };
        return new Palette.Ink(dimmed, Palette.blend(dimmed, colours.paper(), 0.5));
    }

    /** Of two tests that ask for one shade, the later gets the last that is free. */
    private int freeShade(int wanted) {
        return IntStream.concat(
                        IntStream.of(wanted), IntStream.range(0, Palette.SHADES).map(k -> Palette.SHADES - 1 - k))
                .filter(shade -> !shades.containsValue(shade))
                .findFirst()
                .orElse(wanted);
    }

    private static boolean discards(Reason reason) {
        return reason.fate() == Reason.Fate.DISCARDED || reason.fate() == Reason.Fate.NARROWED;
    }
}
