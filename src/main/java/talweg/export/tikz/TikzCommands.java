package talweg.export.tikz;

import static talweg.export.tikz.TikzPath.number;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes marks as the commands of a picture. */
final class TikzCommands {
    /** Each label is set at this size and then scaled, as a font need not come in other sizes. */
    private static final int FONT_POINTS = 10;

    private static final double POINTS_IN_A_BIG_POINT = 72.27 / 72;
    private static final float USUAL_MITER_LIMIT = 10;

    private final AffineTransform onPage;
    private final double scale;
    private final IntUnaryOperator tint;
    private final Map<Integer, String> colours = new LinkedHashMap<>();

    /** {@code onPage} takes the figure's units to big points, and {@code tint} changes each colour. */
    TikzCommands(AffineTransform onPage, IntUnaryOperator tint) {
        this.onPage = onPage;
        this.tint = tint;
        scale = Geometry.scaleOf(onPage);
    }

    /** The marks lie in {@code area}, and the image that the patches are cut from in {@code imagePlace}. */
    String of(List<Mark> marks, Rectangle2D area, Rectangle2D imagePlace) {
        var commands = new StringBuilder();
        Shape clip = area;
        for (Mark mark : marks) {
            if (!mark.clip().equals(clip)) {
                commands.append(clip.equals(area) ? "" : "\\end{scope}\n");
                clip = mark.clip();
                commands.append(clip.equals(area) ? "" : scope(clip));
            }
            commands.append(
                    mark instanceof Mark.Path path
                            ? path(path)
                            : mark instanceof Mark.Label label ? label(label) : image(imagePlace));
        }
        return colourDefinitions() + commands + (clip.equals(area) ? "" : "\\end{scope}\n");
    }

    /** TikZ takes no options on a path that clips, so the rule goes before it and is taken back. */
    private String scope(Shape clip) {
        String command = "\\clip " + TikzPath.of(clip, onPage) + ";";
        return "\\begin{scope}" + (isEvenOdd(clip) ? "[even odd rule]" + command + "\\pgfsetnonzerorule" : command)
                + "\n";
    }

    private String path(Mark.Path path) {
        List<String> options = ink(path.colour());
        path.stroke().ifPresent(pen -> options.addAll(stroke(pen)));
        if (path.stroke().isEmpty() && isEvenOdd(path.shape())) {
            options.add("even odd rule");
        }
        return (path.stroke().isEmpty() ? "\\fill[" : "\\draw[") + String.join(",", options) + "] "
                + TikzPath.of(path.shape(), onPage) + ";\n";
    }

    private List<String> stroke(BasicStroke pen) {
        List<String> options = new ArrayList<>(List.of("line width=" + length(pen.getLineWidth())));
        if (pen.getEndCap() != BasicStroke.CAP_SQUARE) {
            options.add("line cap=" + (pen.getEndCap() == BasicStroke.CAP_ROUND ? "round" : "butt"));
        }
        if (pen.getLineJoin() != BasicStroke.JOIN_MITER) {
            options.add("line join=" + (pen.getLineJoin() == BasicStroke.JOIN_ROUND ? "round" : "bevel"));
        } else if (pen.getMiterLimit() != USUAL_MITER_LIMIT) {
            options.add("miter limit=" + number(pen.getMiterLimit(), 2));
        }
        float[] dashes = pen.getDashArray();
        if (dashes != null) {
            options.add(IntStream.range(0, dashes.length * (1 + dashes.length % 2))
                    .mapToObj(k -> (k % 2 == 0 ? "on " : "off ") + length(dashes[k % dashes.length]))
                    .collect(Collectors.joining(" ", "dash pattern=", ",dash phase=" + length(pen.getDashPhase()))));
        }
        return options;
    }

    private String label(Mark.Label label) {
        List<String> options = ink(label.colour());
        options.add(
                switch (label.align()) {
                    case LEFT -> "anchor=base west";
                    case CENTRE -> "anchor=base";
                    case RIGHT -> "anchor=base east";
                });
        AffineTransform place = label.place();
        options.add("scale=" + number(scale * Geometry.scaleOf(place) * POINTS_IN_A_BIG_POINT / FONT_POINTS, 4));
        String angle = number(-Math.toDegrees(Math.atan2(place.getShearY(), place.getScaleX())), 2);
        if (!angle.equals("0")) {
            options.add("rotate=" + angle);
        }
        return "\\node[" + String.join(",", options) + "] at " + point(place.getTranslateX(), place.getTranslateY())
                + " {\\talwegtext{" + number(FONT_POINTS * label.room(), 2) + "pt}{" + label.latex() + "}};\n";
    }

    private String image(Rectangle2D place) {
        return "\\node[anchor=south west] at " + point(place.getMinX(), place.getMaxY()) + " {\\includegraphics[width="
                + length(place.getWidth()) + ",height=" + length(place.getHeight())
                + ",keepaspectratio=false]{\\talwegimage}};\n";
    }

    private List<String> ink(Color colour) {
        String name = colours.computeIfAbsent(
                tint.applyAsInt(colour.getRGB()) & 0xffffff, unseen -> "talweg" + (colours.size() + 1));
        List<String> options = new ArrayList<>(List.of(name));
        if (colour.getAlpha() < 255) {
            options.add("opacity=" + number(colour.getAlpha() / 255.0, 3));
        }
        return options;
    }

    private String colourDefinitions() {
        return colours.entrySet().stream()
                .map(colour -> String.format(
                        Locale.ROOT, "\\definecolor{%s}{HTML}{%06X}\n", colour.getValue(), colour.getKey()))
                .collect(Collectors.joining());
    }

    private String point(double x, double y) {
        Point2D at = onPage.transform(new Point2D.Double(x, y), null);
        return TikzPath.point(at.getX(), at.getY());
    }

    private String length(double units) {
        return number(scale * units, 3) + "bp";
    }

    private static boolean isEvenOdd(Shape shape) {
        return shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
    }
}
