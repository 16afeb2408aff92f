package talweg.figure.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.util.List;
import java.util.stream.Stream;
import talweg.figure.Style;
import talweg.figure.grey.Greys;
import talweg.figure.grey.Hatch;
import talweg.search.Reason;

/** The colours of figures. The accents are from Okabe and Ito's set, which survives colour blindness. */
public final class Palette {
    /** How a box is painted. */
    public record Ink(Color fill, Color line, Hatch hatch) {
        public Ink(Color fill, Color line) {
            this(fill, line, Hatch.NONE);
        }

        public Ink(Greys greys) {
            this(greys.tone(), Greys.OUTLINE, greys.hatch());
        }

        public void paint(Graphics2D g, Shape shape, Stroke outline) {
            g.setPaint(fill);
            g.fill(shape);
            hatch.fill(g, shape);
            g.setPaint(line);
            g.setStroke(outline);
            g.draw(shape);
        }
    }

    public static final Color HALO = Color.WHITE;
    public static final Color INK = new Color(0x1f2328);
    static final Color BLUE = new Color(0x0072b2);
    static final Color VERMILION = new Color(0xd55e00);
    static final Color GREEN = new Color(0x009e73);
    public static final Color ORANGE = new Color(0xe69f00);
    public static final Color PURPLE = new Color(0xaa4499);

    public static final Color REGION = new Color(0xb8d4f0);
    public static final Color INSIDE = new Color(0x4fbfa0);
    public static final Color DECIDED = new Color(0xe6007e);
    public static final Color BEST = new Color(0xd7191c);
    public static final Color CONTOUR = new Color(0x08, 0x1d, 0x58, 170);
    public static final Color UNDEFINED = new Color(0xd9d9d9);

    public static final Color TOUCH = new Color(0x5c2e00);

    /** None of them is a colour of the heat map. */
    private static final Color[] CLUSTERS = {
        VERMILION, PURPLE, ORANGE, new Color(0x5b2c86), new Color(0x8c510a), new Color(0x117733), new Color(0xcc6677)
    };

    private static final Color[] CURVES = {BLUE, VERMILION, PURPLE, GREEN, ORANGE};

    /** From low to high, steadily lighter, so that it also reads in grey. */
    private static final Color[] HEAT = {
        new Color(0x1b4f9c),
        new Color(0x1d7fbf),
        new Color(0x3fadc6),
        new Color(0x7fcdbb),
        new Color(0xc7e9b4),
        new Color(0xfbfcd4)
    };

    /** What the search has yet to decide. No box has a colour near it. */
    public static final Color OPEN = new Color(0xffdf3d);

    /** For the tests that discard boxes, by shade. Each has a lightness of its own, so they survive colour blindness and grey. */
    static final List<Color> TINTS = Stream.of(
                    0xa9cbe8, 0x84c5bd, 0xa590cf, 0xe9ebf7, 0x5f93c9, 0xa55b89, 0x3b7470, 0x474a79)
            .map(Color::new)
            .toList();

    public static final int SHADES = TINTS.size();

    /** Curves differ in their dashes too, so that they can be told apart in grey. */
    private static final float[][] DASHES = {
        {1, 0}, {7, 4}, {1, 4}, {9, 4, 1, 4}, {3, 4}, {14, 4}, {7, 4, 1, 4, 1, 4}, {1, 4, 1, 9}
    };

    private Palette() {}

    public static Color cluster(int index) {
        return CLUSTERS[index % CLUSTERS.length];
    }

    public static Color curve(int index) {
        return CURVES[index % CURVES.length];
    }

    public static Stroke stroke(int curve, float width) {
        return curve % DASHES.length == 0
                ? new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                : new BasicStroke(
                        width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, DASHES[curve % DASHES.length], 0);
    }

    /** From 0 to 1, as a grey print shows it. */
    static double lightness(Color colour) {
        return (0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue()) / 255;
    }

    /** A plain ARGB colour over a premultiplied one. */
    public static int over(int colour, int ground) {
        int alpha = colour >>> 24;
        int redBlue = ((colour & 0xff00ff) * alpha + (ground & 0xff00ff) * (256 - alpha)) >>> 8;
        int alphaGreen = ((colour >>> 8 & 0xff) | 0xff0000) * alpha + (ground >>> 8 & 0xff00ff) * (256 - alpha);
        return (redBlue & 0xff00ff) | (alphaGreen & 0xff00ff00);
    }

    /** The colour at a fraction of the heat scale, as ARGB. */
    public static int heat(double fraction) {
        double position = Math.max(0, Math.min(fraction, 1)) * (HEAT.length - 1);
        int k = Math.min((int) position, HEAT.length - 2);
        double t = position - k;
        Color a = HEAT[k];
        Color b = HEAT[k + 1];
        return 0xff000000
                | (int) (a.getRed() + t * (b.getRed() - a.getRed())) << 16
                | (int) (a.getGreen() + t * (b.getGreen() - a.getGreen())) << 8
                | (int) (a.getBlue() + t * (b.getBlue() - a.getBlue()));
    }

    /** Without colour, the scale starts lighter, so that black lines and marks show on all of it. */
    public static int heat(double fraction, Style style) {
        int level = (int) (0x88 + Math.max(0, Math.min(fraction, 1)) * (0xfc - 0x88));
        return style.grey() ? 0xff000000 | level * 0x010101 : heat(fraction);
    }

    /** An opaque colour, mostly washed out: for where the constraints fail. */
    public static int faded(int colour) {
        return 0xffbfbfbf + (colour >> 2 & 0x3f3f3f);
    }

    /** The flat colour of a box on light paper. The shade tells apart the reasons that share a fate. */
    public static Color fill(Reason.Fate fate, int shade) {
        return switch (fate) {
            case DISCARDED, NARROWED -> TINTS.get(shade % SHADES);
            case INSIDE -> INSIDE;
            case OUTSIDE -> new Color(0xdde5f0);
            case PROVISIONAL -> new Color(0xfdf6d8);
            case UNDEFINED -> new Color(0xa8a8a8);
            case UNDECIDED -> VERMILION;
            case SOLUTION -> shade == 0 ? BEST : shade == 1 ? PURPLE : new Color(0x00703c);
            case NONE -> OPEN;
        };
    }

    /** The opaque colour that lies a share of the way from one to another. */
    public static Color blend(Color from, Color to, double share) {
        return new Color(over(alpha(to, (int) (255 * share)).getRGB(), from.getRGB()));
    }

    public static Color alpha(Color colour, int opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), opacity);
    }
}
