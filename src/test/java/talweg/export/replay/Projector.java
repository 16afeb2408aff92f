package talweg.export.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.imageio.ImageIO;
import talweg.figure.chart.Images;
import talweg.figure.chart.Typeface;

/** Reads a recording by the format that film.js describes, and paints its frames without a browser. */
final class Projector {
    private static final Pattern COMMAND = Pattern.compile("([lqcz])([-0-9 ]*)");

    final JsonNode recording;
    private final JsonNode film;
    private final List<List<JsonNode>> frames = new ArrayList<>();

    Projector(JsonNode recording) {
        this.recording = recording;
        film = recording.get("film");
        for (JsonNode frame : film.get("frames")) {
            List<JsonNode> marks = new ArrayList<>();
            for (JsonNode mark : frame.get("marks")) {
                marks.addAll(
                        mark.isArray()
                                ? List.of(mark)
                                : frames.get(frame.get("after").asInt())
                                        .subList(
                                                mark.get("from").asInt(),
                                                mark.get("to").asInt()));
            }
            frames.add(marks);
        }
    }

    static Projector ofPage(String html) throws IOException {
        String start = "type=\"application/gzip\">";
        int from = html.indexOf(start) + start.length();
        var packed =
                new ByteArrayInputStream(Base64.getDecoder().decode(html.substring(from, html.indexOf('<', from))));
        return new Projector(new ObjectMapper().readTree(new GZIPInputStream(packed)));
    }

    List<JsonNode> steps() {
        return recording.get("steps").valueStream().toList();
    }

    List<Integer> numbers() {
        return steps().stream().map(step -> step.get("number").asInt()).toList();
    }

    List<String> texts(int frame) {
        return frames.get(frame).stream()
                .filter(mark -> mark.get(1).isTextual())
                .map(mark -> mark.get(1).asText())
                .toList();
    }

    /** At two pixels to a unit. */
    BufferedImage paint(int frame) throws IOException {
        return paint(frame, frames.get(frame));
    }

    BufferedImage paintWithoutText(int frame) throws IOException {
        return paint(
                frame,
                frames.get(frame).stream()
                        .filter(mark -> !mark.get(1).isTextual())
                        .toList());
    }

    private BufferedImage paint(int frame, List<JsonNode> marks) throws IOException {
        double scale = 2.0 / film.get("grid").asInt();
        JsonNode size = film.get("frames").get(frame);
        BufferedImage image = Likeness.paper(
                scale * size.get("width").asInt(), scale * size.get("height").asInt());
        Graphics2D g = Images.smoothGraphics(image);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.scale(scale, scale);
        for (JsonNode mark : marks) {
            JsonNode pen = film.get("pens").get(mark.get(0).asInt());
            g.setClip(pen.get("clip").isNull() ? null : path(pen.get("clip"), 0));
            if (pen.has("colour")) {
                int rgba = Integer.parseUnsignedInt(pen.get("colour").asText().substring(1), 16);
                g.setPaint(new Color(Integer.rotateRight(rgba, 8), true));
            }
            switch (pen.get("kind").asText()) {
                case "fill" -> {
                    Path2D path = path(mark, 1);
                    path.setWindingRule(List.of("evenodd", "nonzero")
                            .indexOf(pen.get("rule").asText()));
                    g.fill(path);
                }
                case "stroke" -> {
                    g.setStroke(stroke(pen));
                    g.draw(path(mark, 1));
                }
                case "text" -> write((Graphics2D) g.create(), pen, mark);
                default -> {
                    int[] n = mark.valueStream().mapToInt(JsonNode::asInt).toArray();
                    g.drawImage(image(n[1]), n[2], n[3], n[4], n[5], null);
                }
            }
        }
        return image;
    }

    private static void write(Graphics2D g, JsonNode pen, JsonNode mark) {
        g.translate(mark.get(2).asInt(), mark.get(3).asInt());
        g.transform(new AffineTransform(floats(pen.get("turn"))));
        g.setFont(Typeface.TEXT.deriveFont(
                Float.parseFloat(pen.get("font").asText().replaceAll("[a-z ]", ""))));
        g.drawString(mark.get(1).asText(), 0, 0);
    }

    private static BasicStroke stroke(JsonNode pen) {
        return new BasicStroke(
                pen.get("width").floatValue(),
                List.of("butt", "round", "square").indexOf(pen.get("cap").asText()),
                List.of("miter", "round", "bevel").indexOf(pen.get("join").asText()),
                pen.get("miterLimit").floatValue(),
                pen.get("dashes").isEmpty() ? null : floats(pen.get("dashes")),
                pen.get("dashOffset").floatValue());
    }

    private Path2D path(JsonNode numbers, int first) {
        var path = new Path2D.Double();
        int x = 0;
        int y = 0;
        for (int k = first; k < numbers.size(); k += 3) {
            x += numbers.get(k + 1).asInt();
            y += numbers.get(k + 2).asInt();
            path.moveTo(x, y);
            COMMAND.matcher(film.get("outlines").get(numbers.get(k).asInt()).asText())
                    .results()
                    .forEach(command -> follow(command, path));
        }
        return path;
    }

    private static void follow(MatchResult command, Path2D path) {
        int points = "zlqc".indexOf(command.group(1));
        if (points == 0) {
            path.closePath();
            return;
        }
        double[] p = Stream.of(command.group(2).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        for (int k = 0; k < p.length; k += 2 * points) {
            AffineTransform.getTranslateInstance(
                            path.getCurrentPoint().getX(),
                            path.getCurrentPoint().getY())
                    .transform(p, k, p, k, points);
            switch (points) {
                case 1 -> path.lineTo(p[k], p[k + 1]);
                case 2 -> path.quadTo(p[k], p[k + 1], p[k + 2], p[k + 3]);
                default -> path.curveTo(p[k], p[k + 1], p[k + 2], p[k + 3], p[k + 4], p[k + 5]);
            }
        }
    }

    private BufferedImage image(int number) throws IOException {
        JsonNode entry = film.get("images").get(number);
        if (entry.has("url")) {
            return imageAt(entry.get("url").asText());
        }
        int width = entry.get("width").asInt();
        BufferedImage image = entry.has("over")
                ? image(entry.get("over").asInt())
                : new BufferedImage(width, entry.get("height").asInt(), BufferedImage.TYPE_INT_ARGB);
        JsonNode runs = entry.get("runs");
        for (int k = 0, at = 0; k < runs.size(); k += 3) {
            at += runs.get(k).asInt();
            for (int end = at + runs.get(k + 1).asInt(); at < end; at++) {
                image.setRGB(at % width, at / width, runs.get(k + 2).asInt());
            }
        }
        return image;
    }

    static BufferedImage imageAt(String url) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1))));
    }

    private static float[] floats(JsonNode array) {
        float[] floats = new float[array.size()];
        for (int k = 0; k < floats.length; k++) {
            floats[k] = array.get(k).floatValue();
        }
        return floats;
    }
}
