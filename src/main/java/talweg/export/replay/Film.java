package talweg.export.replay;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import talweg.export.replay.Recorder.Mark;

/** Numbered frames, each kept as its difference from an earlier one, and the pens, outlines and images that they share. */
final class Film {
    /** Coordinates are whole numbers, with so many to a unit of the figure. */
    static final int GRID = 20;

    private record ClippedPen(Pen pen, String clip) {}

    final Shapes shapes = new Shapes();
    private final Catalogue pens = new Catalogue();
    private final Catalogue images = new Catalogue();
    private final Catalogue frames = new Catalogue();
    private final Map<ClippedPen, Integer> penNumbers = new HashMap<>();
    private long marksDrawn;

    /** A sequence of frames that are much alike, such as those of one figure. */
    final class Track {
        private final Rasters rasters = new Rasters(images);
        private List<Mark> marks = List.of();
        private Rectangle2D size = new Rectangle2D.Double();
        private int frame = -1;

        /** Records a drawing in an area whose corner is the origin, and returns the number of its frame. */
        int record(Rectangle2D area, Consumer<Graphics2D> drawing) {
            rasters.beginFrame();
            var recorder = new Recorder(Film.this, rasters);
            drawing.accept(recorder);
            marksDrawn += recorder.marks.size();
            if (!recorder.marks.equals(marks) || !area.equals(size)) {
                frame = frames.numberOf(new Json()
                        .with("width", Math.round(GRID * area.getWidth()))
                        .with("height", Math.round(GRID * area.getHeight()))
                        .with("after", frame)
                        .with("marks", difference(marks, recorder.marks))
                        .toString());
                marks = recorder.marks;
                size = area;
            }
            return frame;
        }
    }

    int numberOf(Pen pen, String clip) {
        return penNumbers.computeIfAbsent(
                new ClippedPen(pen, clip),
                any -> pens.numberOf(pen.json().with("clip", clip).toString()));
    }

    /** The length of the JSON so far. */
    long characters() {
        return shapes.outlines.characters() + pens.characters() + images.characters() + frames.characters();
    }

    /** How many marks all frames have together, which is what recording and unpacking them costs. */
    long marksDrawn() {
        return marksDrawn;
    }

    Json json() {
        return new Json()
                .with("grid", GRID)
                .with("outlines", shapes.outlines.json())
                .with("pens", pens.json())
                .with("images", images.json())
                .with("frames", frames.json());
    }

    /** The marks, with each run that the frame before has too replaced by its place there. */
    private static String difference(List<Mark> before, List<Mark> marks) {
        Map<Mark, Integer> places = new HashMap<>();
        for (int k = 0; k < before.size(); k++) {
            places.putIfAbsent(before.get(k), k);
        }
        List<String> pieces = new ArrayList<>();
        for (int at = 0; at < marks.size(); ) {
            Mark mark = marks.get(at);
            Integer from = places.get(mark);
            if (from == null) {
                pieces.add("[" + mark.pen() + "," + mark.what() + "]");
                at++;
                continue;
            }
            int to = from;
            for (; to < before.size() && at < marks.size() && before.get(to).equals(marks.get(at)); at++) {
                to++;
            }
            pieces.add(new Json().with("from", from).with("to", to).toString());
        }
        return Json.array(pieces);
    }
}
