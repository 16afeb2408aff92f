package talweg.figure.panels;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jfree.chart.ui.RectangleInsets;

/** Panels in so many columns, with their frames in line, as large as a width and perhaps a height allow. */
final class Grid {
    private static final double GAP = 7;
    private static final int MOST_ROUNDS = 6;

    // The width over the height of a frame that may have any shape.
    private static final double USUAL_ASPECT = 1.25;
    private static final double STACKED_ASPECT = 2.3;
    private static final double LEAST_ASPECT = 0.85;

    /** If the height is free, a frame is no higher than this share of the width. */
    private static final double TALLEST = 0.68;

    /** A row of charts under a row of plans has this share of their height, but is not flatter than {@link #LOWEST_ROW}. */
    private static final double MINOR_ROW = 0.6;

    private static final double LOWEST_ROW = 90;
    private static final double TALLEST_ROW = 1.4;

    private final List<Panel> panels;
    private final List<Heading> headings;
    private final int columns;
    private final int rows;
    /** The panels above the footers. */
    private final int count;

    private final double[] shares;

    // The margins of each column and each row, and the height of a row's headings.
    private final double[] left;
    private final double[] right;
    private final double[] top;
    private final double[] bottom;
    private final double[] heading;

    /** Spare width that a column takes so that its labels need not be broken. */
    private final double[] labelRoom;

    private List<Rectangle2D> frames = List.of();
    private double width;
    private double height;

    /** The height is infinite if it may follow from the width. */
    Grid(List<Panel> panels, List<Heading> headings, int columns, double mostWidth, double mostHeight) {
        this.panels = panels;
        this.headings = headings;
        this.columns = columns;
        count = bodyOf(panels).size();
        rows = row(panels.size() - 1) + 1;
        shares = IntStream.range(0, rows).mapToDouble(this::share).toArray();
        left = new double[columns];
        right = new double[columns];
        labelRoom = new double[columns];
        top = new double[rows];
        bottom = new double[rows];
        heading = new double[rows];
        SharedAxes.apply(bodyOf(panels), columns);
        // Smaller frames have other ticks and more lines of heading, and so need other margins.
        place(mostWidth, mostHeight);
        for (int round = 0; round < MOST_ROUNDS && widenMargins(); round++) {
            place(mostWidth, mostHeight);
        }
    }

    static List<Panel> bodyOf(List<Panel> panels) {
        return panels.stream().filter(one -> one.kind() != Panel.Kind.FOOTER).toList();
    }

    /** From the grid's top left corner. */
    List<Rectangle2D> frames() {
        return frames;
    }

    boolean isRagged() {
        return count % columns > 0;
    }

    double height() {
        return height;
    }

    /** Where the grid lies in the middle of an area. */
    Rectangle2D centredIn(Rectangle2D area) {
        return new Rectangle2D.Double(
                Math.floor(area.getCenterX() - width / 2), Math.floor(area.getCenterY() - height / 2), width, height);
    }

    void draw(Graphics2D g, Rectangle2D area) {
        SharedAxes.apply(bodyOf(panels), columns);
        Rectangle2D whole = centredIn(area);
        for (int k = 0; k < panels.size(); k++) {
            Rectangle2D frame = (Rectangle2D) frames.get(k).clone();
            frame.setRect(
                    whole.getX() + frame.getX(), whole.getY() + frame.getY(), frame.getWidth(), frame.getHeight());
            if (!frame.isEmpty()) {
                panels.get(k).plot().drawAround(g, frame);
                headings.get(k).draw(g, frame.getX(), frame.getY() - top[row(k)] - heading[row(k)], headingWidth(k));
            }
        }
    }

    private void place(double mostWidth, double mostHeight) {
        double across = Math.max(0, Math.floor(mostWidth) - sum(left) - sum(right) - GAP * (columns - 1));
        double down = Math.floor(mostHeight) - sum(top) - sum(bottom) - sum(heading) - GAP * (rows - 1);
        boolean follows = Double.isInfinite(mostHeight);
        double free = follows ? (columns == 1 ? STACKED_ASPECT : USUAL_ASPECT) : LEAST_ASPECT;
        double[] aspects = IntStream.range(0, columns)
                .mapToDouble(column -> aspect(column).orElse(free))
                .toArray();
        double size = Math.floor(Math.min(across / sum(aspects), follows ? TALLEST * mostWidth : down));
        while (size > 0 && sum(rowHeights(size)) > down) {
            size--;
        }
        size = Math.max(0, size);
        double spare = across - size * sum(aspects);
        long stretching = IntStream.range(0, columns).filter(this::stretches).count();
        double[] widths = new double[columns];
        for (int column = 0; column < columns; column++) {
            widths[column] = Math.floor(size * aspects[column] + (stretches(column) ? spare / (double) stretching : 0));
            double wanted = inColumn(column)
                    .mapToDouble(k -> headings.get(k).labelWidth())
                    .max()
                    .orElse(0);
            double overhang = Math.ceil(wanted - widths[column] - right[column]);
            labelRoom[column] = stretching > 0 ? 0 : Math.max(0, Math.min(overhang, Math.floor(spare / columns)));
        }
        double bodyWidth = sum(widths) + sum(labelRoom) + sum(left) + sum(right) + GAP * (columns - 1);
        width = count < panels.size() ? Math.floor(mostWidth) : bodyWidth;
        place(widths, rowHeights(size), Math.floor((width - bodyWidth) / 2));
    }

    private void place(double[] widths, double[] heights, double indent) {
        List<Rectangle2D> placed = new ArrayList<>();
        double x = 0;
        double y = -GAP;
        for (int k = 0; k < panels.size(); k++) {
            int row = row(k);
            int column = column(k);
            if (column == 0) {
                x = k < count ? indent : 0;
                y += GAP + heading[row] + top[row] + (row > 0 ? heights[row - 1] + bottom[row - 1] : 0);
            }
            double room = k < count ? widths[column] : width - left[0] - right[columns - 1];
            OptionalDouble aspect = panels.get(k).plot().aspect();
            double wide = aspect.isEmpty() ? room : Math.min(room, Math.floor(heights[row] * aspect.getAsDouble()));
            placed.add(new Rectangle2D.Double(x + left[column] + Math.floor((room - wide) / 2), y, wide, heights[row]));
            x += left[column] + room + right[column] + labelRoom[column] + GAP;
        }
        frames = placed;
        height = y + heights[rows - 1] + bottom[rows - 1];
    }

    /** Tells whether any has grown. None shrinks, so this comes to an end. */
    private boolean widenMargins() {
        boolean grown = false;
        for (int k = 0; k < panels.size(); k++) {
            if (!frames.get(k).isEmpty()) {
                RectangleInsets needed = panels.get(k).plot().margins(frames.get(k));
                grown |= raise(left, column(k), needed.getLeft());
                grown |= raise(right, k < count ? column(k) : columns - 1, needed.getRight());
                grown |= raise(top, row(k), needed.getTop());
                grown |= raise(bottom, row(k), needed.getBottom());
                grown |= raise(heading, row(k), headings.get(k).heightFor(headingWidth(k)));
            }
        }
        return grown;
    }

    /** {@code size} is the height of the frames that set the columns' widths. */
    private double[] rowHeights(double size) {
        double[] heights = new double[rows];
        for (int row = 0; row < rows; row++) {
            double minor = Math.max(MINOR_ROW * size, Math.min(size, LOWEST_ROW));
            heights[row] = Math.floor(shares[row] > 0 ? shares[row] * size : minor);
        }
        return heights;
    }

    /** A row's height over the usual one: more if its frames are narrower than their columns, and 0 for a minor row. */
    private double share(int row) {
        OptionalDouble room = IntStream.range(0, count)
                .filter(k -> row(k) == row && panels.get(k).plot().aspect().isPresent())
                .mapToDouble(k -> aspect(column(k)).orElseThrow()
                        / panels.get(k).plot().aspect().orElseThrow())
                .min();
        boolean allFree = panels.stream().allMatch(one -> one.plot().aspect().isEmpty());
        return Math.min(TALLEST_ROW, room.orElse(allFree && row <= row(count - 1) ? 1 : 0));
    }

    /** That of the column's widest frame of a fixed shape. */
    private OptionalDouble aspect(int column) {
        return inColumn(column)
                .mapToObj(k -> panels.get(k).plot().aspect())
                .flatMapToDouble(OptionalDouble::stream)
                .max();
    }

    private boolean stretches(int column) {
        return inColumn(column).anyMatch(k -> panels.get(k).plot().aspect().isEmpty());
    }

    private IntStream inColumn(int column) {
        return IntStream.iterate(column, k -> k < count, k -> k + columns);
    }

    private double headingWidth(int index) {
        return frames.get(index).getWidth() + (index < count ? right[column(index)] + labelRoom[column(index)] : 0);
    }

    private int row(int index) {
        return index < count ? index / columns : (count - 1) / columns + 1 + index - count;
    }

    private int column(int index) {
        return index < count ? index % columns : 0;
    }

    private static boolean raise(double[] sizes, int index, double needed) {
        boolean grows = needed > sizes[index];
        sizes[index] = Math.max(sizes[index], Math.ceil(needed));
        return grows;
    }

    private static double sum(double[] sizes) {
        return Arrays.stream(sizes).sum();
    }
}
