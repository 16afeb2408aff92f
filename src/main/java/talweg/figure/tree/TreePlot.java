package talweg.figure.tree;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import talweg.figure.Theme;
import talweg.figure.chart.Colours;
import talweg.figure.chart.FittedPlot;
import talweg.figure.chart.LegendEntries;
import talweg.figure.chart.Lettering;
import talweg.figure.chart.Marks;
import talweg.figure.chart.Palette;
import talweg.figure.chart.Typeface;
import talweg.figure.grey.Hatch;
import talweg.figure.scene.BoxInks;
import talweg.figure.scene.SearchScene;
import talweg.figure.tree.TreeLayout.Node;
import talweg.search.Reason;
import talweg.search.Reason.Fate;

/** Paints the tree: a square for a box that is decided, a disc for one that goes on, and a bar for a folded branch. */
final class TreePlot extends Plot implements FittedPlot {
    private static final String DIVIDED = "Divided";
    private static final String FOLDS = "Bars: folded branches";
    private static final double LEAST_COLUMN = 11;
    private static final double LEAST_ROW = 13;
    private static final double WIDEST_COLUMN = 70;
    private static final double TALLEST_ROW = 80;
    private static final double TALLEST_FOLD = 44;

    private final SearchScene scene;
    private final Colours colours;
    private Lineage lineage;
    private BoxInks inks;
    private int end;
    private @Nullable TreeLayout layout;
    private List<Object> laidOutFor = List.of();
    private Rectangle2D area = new Rectangle2D.Double();
    private Marks marks = new Marks(1);
    private double columnWidth;
    private double rowHeight;

    TreePlot(SearchScene scene, Lineage lineage) {
        this.scene = scene;
        this.lineage = lineage;
        colours = Colours.of(scene.medium);
        inks = new BoxInks(scene, false);
        setNoDataMessage("The boxes of a search appear here");
    }

    /** Shows the first so many steps, which the lineage has read. */
    void show(Lineage tree, int steps) {
        lineage = tree;
        end = steps;
        inks = new BoxInks(scene, false);
    }

    @Override
    public String getPlotType() {
        return "Tree";
    }

    @Override
    public LegendItemCollection getLegendItems() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        Map<String, Reason> samples = new LinkedHashMap<>();
        scene.replay.boxCounts().forEach((reason, count) -> {
            counts.merge(label(reason), count, Integer::sum);
            samples.putIfAbsent(label(reason), reason);
        });
        var items = new LegendItemCollection();
        if (!samples.isEmpty()) {
            items.add(LegendEntries.swatch(BoxInks.OPEN, inks.open(), 1));
        }
        samples.forEach((label, reason) -> items.add(LegendEntries.mark(
                String.format(Locale.ROOT, "%s (%,d)", label, counts.get(label)),
                reason.fate() == Fate.NONE ? Marks.disc(3) : decided(reason, 5.5),
                ink(reason),
                1)));
        return items;
    }

    @Override
    public RectangleInsets margins(Rectangle2D frame) {
        // The top holds a line of text.
        return new RectangleInsets(Typeface.within(frame, scene.medium).getSize2D(), 4, 4, 4);
    }

    @Override
    public void draw(Graphics2D g, Rectangle2D whole, Point2D anchor, PlotState state, PlotRenderingInfo info) {
        drawAround(g, frameIn(whole));
    }

    @Override
    public void drawAround(Graphics2D g, Rectangle2D frame) {
        area = frame;
        marks = Marks.within(frame);
        int focus = focus();
        TreeLayout tree = laidOut(focus);
        if (tree.rows() == 0 || area.isEmpty()) {
            drawNoDataMessage(g, frame);
            return;
        }
        boolean folds = tree.nodes.stream().anyMatch(node -> node.foldedSteps() > 1);
        columnWidth = Math.min(WIDEST_COLUMN, area.getWidth() / tree.columns());
        rowHeight =
                Math.min(TALLEST_ROW, Math.max(1, area.getHeight() - (folds ? sized(TALLEST_FOLD) : 0)) / tree.rows());
        List<Node> nodes = tree.nodes.subList(1, tree.nodes.size());
        var edges = new Path2D.Double();
        nodes.forEach(node -> edge(node).ifPresent(edge -> edges.append(edge, false)));
        marks.line(g, edges, colours.frame(), new BasicStroke(1));
        Optional<Node> focused =
                nodes.stream().filter(node -> node.step == focus && !node.open).findFirst();
        g.setPaint(colours.text());
        g.setStroke(marks.scaled(Palette.stroke(0, 1.8f)));
        for (Node node = focused.orElse(null); node != null; node = node.parent) {
            edge(node).ifPresent(g::draw);
        }
        nodes.forEach(node -> paint(g, node));
        focused.ifPresent(node -> {
            Shape ring = at(node, Marks.disc(size() * 0.75 + 3 * marks.scale()));
            if (scene.picked().isPresent()) {
                marks.picked(g, ring);
            } else {
                g.setPaint(colours.text());
                g.setStroke(marks.scaled(Palette.stroke(0, 1.8f)));
                g.draw(ring);
            }
        });
        Font font = Typeface.within(frame, scene.medium);
        if (folds && Typeface.width(FOLDS, font) <= area.getWidth()) {
            g.setPaint(colours.quiet());
            Typeface.write(g, FOLDS, font, area.getX(), area.getY() - font.getSize2D() / 2, Lettering.Align.LEFT);
        }
    }

    /** The node nearest to a position of the plot as last drawn, if one is near. */
    Optional<Node> nodeAt(double x, double y) {
        return Optional.ofNullable(layout).stream()
                .flatMap(tree -> tree.nodes.stream().skip(1))
                .filter(node -> place(node).distance(x, y) <= Math.max(8, size())
                        || bar(node).contains(x, y))
                .min(Comparator.comparingDouble(node -> place(node).distance(x, y)));
    }

    /** The picked step; or the latest box, until the search is over. */
    private int focus() {
        if (scene.picked().isPresent()) {
            return scene.viewpoint.picked().orElseThrow();
        }
        int step = scene.replay.isAtEnd() ? Lineage.NONE : end - 1;
        while (step >= lineage.start && lineage.parent(step) == Lineage.NONE) {
            step--;
        }
        return step;
    }

    private TreeLayout laidOut(int focus) {
        int columns = (int) (area.getWidth() / sized(LEAST_COLUMN));
        int rows = (int) ((area.getHeight() - sized(TALLEST_FOLD)) / sized(LEAST_ROW));
        boolean picked = scene.picked().isPresent();
        List<Object> inputs = List.of(lineage, end, focus, picked, columns, rows);
        if (layout == null || !inputs.equals(laidOutFor)) {
            layout = new TreeLayout(lineage, end, focus, picked, columns, rows);
            laidOutFor = inputs;
        }
        return layout;
    }

    private void paint(Graphics2D g, Node node) {
        Reason reason = Objects.requireNonNull(lineage.trace.reasonForBox(node.step));
        if (node.foldedSteps() > 1) {
            paintFold(g, node);
        } else if (scene.shows(node.open ? BoxInks.OPEN : label(reason))) {
            double half = size() / 2;
            Shape shape = node.open
                    ? square(half)
                    : reason.fate() != Fate.NONE && reason.fate() != Fate.NARROWED
                            ? decided(reason, half)
                            : Marks.disc(reason.fate() == Fate.NONE ? 0.55 * half : half);
            paint(g, at(node, shape), node.open ? inks.open() : ink(reason));
        }
    }

    /** In grey a solution is black, as an undecided box is, and so has a shape of its own. */
    private Shape decided(Reason reason, double half) {
        return colours.grey() && reason.fate() == Fate.SOLUTION
                ? colours.dot(2 + reason.shade() % 3, 0.85 * half)
                : square(half);
    }

    private static Shape square(double half) {
        return new Rectangle2D.Double(-half, -half, 2 * half, 2 * half);
    }

    /** The bar grows with the logarithm of the number of steps, and is shared out among their reasons. */
    private void paintFold(Graphics2D g, Node node) {
        Rectangle2D bar = bar(node);
        List<Map.Entry<Reason, int[]>> parts = node.folded.entrySet().stream()
                .filter(part -> part.getKey().fate() != Fate.NONE)
                .sorted(Comparator.comparing(part -> part.getKey().label()))
                .toList();
        double total = parts.stream().mapToInt(part -> part.getValue()[0]).sum();
        double top = bar.getY();
        for (Map.Entry<Reason, int[]> part : parts) {
            double height = bar.getHeight() * part.getValue()[0] / total;
            var piece = new Rectangle2D.Double(bar.getX(), top, bar.getWidth(), height);
            boolean shown = scene.shows(label(part.getKey()));
            g.setPaint(shown ? ink(part.getKey()).fill() : colours.paper());
            g.fill(piece);
            (shown ? ink(part.getKey()).hatch() : Hatch.NONE).fill(g, piece);
            top += height;
        }
        marks.line(g, bar, colours.quiet(), new BasicStroke(0.8f));
        // One solution among a thousand boxes would have no share to be seen.
        parts.stream()
                .map(Map.Entry::getKey)
                .filter(reason -> reason.fate() == Fate.SOLUTION && scene.shows(reason.label()))
                .forEach(reason -> paint(
                        g, new Rectangle2D.Double(bar.getX(), bar.getMaxY() - 5, bar.getWidth(), 5), ink(reason)));
    }

    private void paint(Graphics2D g, Shape shape, Palette.Ink ink) {
        ink.paint(g, shape, marks.scaled(new BasicStroke(1)));
    }

    private Rectangle2D bar(Node node) {
        int steps = node.foldedSteps();
        double height = steps <= 1 ? 0 : size() + sized(Math.min(TALLEST_FOLD - 4, 4 + 7 * Math.log10(steps)));
        double width = Math.max(2, Math.min(0.72 * columnWidth, sized(14)));
        return new Rectangle2D.Double(
                place(node).getX() - width / 2, place(node).getY() - size() / 2, width, height);
    }

    private Optional<Line2D> edge(Node node) {
        return Optional.ofNullable(node.parent)
                .filter(parent -> parent.row >= 0)
                .map(parent -> new Line2D.Double(place(parent), place(node)));
    }

    private Shape at(Node node, Shape shape) {
        return AffineTransform.getTranslateInstance(
                        place(node).getX(), place(node).getY())
                .createTransformedShape(shape);
    }

    private Point2D place(Node node) {
        double middle = (Objects.requireNonNull(layout).columns() - 1) / 2.0;
        return new Point2D.Double(
                area.getCenterX() + (node.column - middle) * columnWidth,
                area.getY() + 4 + (node.row + 0.3) * rowHeight);
    }

    private double size() {
        return Math.max(3, Math.min(sized(16), 0.75 * Math.min(columnWidth, rowHeight)));
    }

    /** A length as it is in a large plot, in this one. Nodes that are clicked on or hatched keep their size. */
    private double sized(double length) {
        return scene.medium.live() || colours.grey() ? length : length * marks.weight();
    }

    private static String label(Reason reason) {
        return reason.fate() == Fate.NONE ? DIVIDED : reason.label();
    }

    /** The plan leaves a divided box bare, and only outlines a solution; a node must be filled to be seen. */
    private Palette.Ink ink(Reason reason) {
        return switch (reason.fate()) {
            case NONE -> new Palette.Ink(colours.quiet(), colours.quiet());
            case SOLUTION -> new Palette.Ink(colours.ink(Palette.fill(reason.fate(), reason.shade())), colours.text());
            default -> {
                Palette.Ink ink = inks.of(reason);
                yield new Palette.Ink(
                        ink.fill(),
                        colours.theme() == Theme.DARK ? colours.quiet() : ink.line(),
                        ink.hatch().finer());
            }
        };
    }
}
