package talweg.export.replay;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How a mark is made, in the terms of a browser's canvas. Lengths are in units of the film's grid. */
sealed interface Pen {
    Json json();

    record Fill(Color colour, boolean evenOdd) implements Pen {
        @Override
        public Json json() {
            return coloured("fill", colour).withText("rule", evenOdd ? "evenodd" : "nonzero");
        }
    }

    record Line(Color colour, BasicStroke stroke, double scale) implements Pen {
        @Override
        public Json json() {
            float[] dashes = stroke.getDashArray() == null ? new float[0] : stroke.getDashArray();
            return coloured("stroke", colour)
                    .with("width", rounded(scale * stroke.getLineWidth(), 10))
                    .withText("cap", List.of("butt", "round", "square").get(stroke.getEndCap()))
                    .withText("join", List.of("miter", "round", "bevel").get(stroke.getLineJoin()))
                    .with("miterLimit", stroke.getMiterLimit())
                    .with("dashes", numbers(IntStream.range(0, dashes.length).mapToDouble(k -> scale * dashes[k])))
                    .with("dashOffset", rounded(scale * stroke.getDashPhase(), 10));
        }
    }

    /** {@code turn} takes the font's units to the grid's, and moves nothing. */
    record Text(Color colour, Font font, AffineTransform turn) implements Pen {
        @Override
        public Json json() {
            String style = (font.isItalic() ? "italic " : "") + (font.isBold() ? "bold " : "");
            return coloured("text", colour)
                    .withText("font", style + font.getSize2D() + "px")
                    .with(
                            "turn",
                            numbers(DoubleStream.of(
                                    turn.getScaleX(), turn.getShearY(), turn.getShearX(), turn.getScaleY())));
        }
    }

    record Image() implements Pen {
        @Override
        public Json json() {
            return new Json().withText("kind", "image");
        }
    }

    private static Json coloured(String kind, Color colour) {
        return new Json()
                .withText("kind", kind)
                .withText("colour", String.format(Locale.ROOT, "#%08x", Integer.rotateLeft(colour.getRGB(), 8)));
    }

    private static String numbers(DoubleStream values) {
        return Json.array(values.mapToObj(value -> rounded(value, 1000)).toList());
    }

    private static double rounded(double value, int parts) {
        return (double) Math.round(value * parts) / parts;
    }
}
