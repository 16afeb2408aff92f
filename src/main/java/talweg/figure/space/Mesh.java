package talweg.figure.space;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import talweg.figure.Medium;
import talweg.figure.chart.Images;
import talweg.figure.chart.Palette;
import talweg.figure.grey.Hatch;
import talweg.interval.Box;

/** Small faces that make up surfaces. On screen they go through a depth buffer; in a file they are vectors, back to front. */
final class Mesh {
    private static final double DOT = 1.4;

    private record Solid(Box box, Palette.Ink ink) {
        void paint(DepthRaster raster, int fill, int outline) {
            raster.paint(
                    new double[] {box.lo(0), box.lo(1), box.lo(2)},
                    new double[] {box.hi(0), box.hi(1), box.hi(2)},
                    fill,
                    outline);
        }
    }

    private final List<Face> faces = new ArrayList<>();
    private final List<Solid> solids = new ArrayList<>();
    private final List<Face> inFront = new ArrayList<>();
    private @Nullable DepthRaster raster;
    private boolean changed;

    void add(Face face) {
        faces.add(face);
    }

    /** A face that nothing hides. Like solids, it is only drawn {@linkplain #drawAsImage as an image}. */
    void addInFront(Face face) {
        inFront.add(face);
    }

    void addSolid(Box box, Palette.Ink ink) {
        solids.add(new Solid(box, ink));
    }

    void clear() {
        faces.clear();
        solids.clear();
        inFront.clear();
        changed = true;
    }

    /** Lines along the first and the last edge of a cell with four corners. */
    void addRules(double[] cell, boolean first, boolean last, int colour) {
        if (first) {
            add(new Face(0, colour, cell[0], cell[1], cell[2], cell[3], cell[4], cell[5]));
        }
        if (last) {
            add(new Face(0, colour, cell[0], cell[1], cell[2], cell[9], cell[10], cell[11]));
        }
    }

    void draw(Graphics2D g, Projection view, Medium medium) {
        if (medium.vectors()) {
            backToFront(faces, view).forEach(face -> draw(g, face, view));
        } else {
            drawAsImage(g, view, medium);
        }
    }

    /** For faces of all sizes, which cannot be sorted from back to front. */
    void drawAsImage(Graphics2D g, Projection view, Medium medium) {
        Projection onImage = view.onImage(medium.density());
        if (raster == null || changed || !raster.shows(onImage)) {
            raster = raster == null ? new DepthRaster(onImage) : raster.clearedFor(onImage);
            changed = false;
            for (Solid solid : solids) {
                solid.paint(
                        raster, solid.ink().fill().getRGB(), solid.ink().line().getRGB());
            }
            faces.forEach(raster::paint);
            if (!inFront.isEmpty()) {
                raster.forgetDepths();
                inFront.forEach(raster::paint);
            }
        }
        Images.draw(g, raster.image, view.setup.area());
        if (medium.style().grey()) {
            solids.stream()
                    .map(solid -> solid.ink().hatch())
                    .filter(hatch -> !hatch.equals(Hatch.NONE))
                    .distinct()
                    .forEach(hatch -> draw(g, hatch, view, onImage));
        }
    }

    /** Hatches what is in sight of the solids of one kind, which a picture of them in white among black tells. */
    private void draw(Graphics2D g, Hatch hatch, Projection view, Projection onImage) {
        var mask = new DepthRaster(onImage);
        solids.forEach(solid ->
                solid.paint(mask, (solid.ink().hatch().equals(hatch) ? Color.WHITE : Color.BLACK).getRGB(), 0));
        hatch.fill(g, view.setup.area(), mask.image, pixel -> (pixel & 255) > 0);
    }

    private static void draw(Graphics2D g, Face face, Projection view) {
        if (face.size() == 1) {
            g.setPaint(new Color(face.fill, true));
            g.fill(new Ellipse2D.Double(face.x(0, view) - DOT, face.y(0, view) - DOT, 2 * DOT, 2 * DOT));
            return;
        }
        Path2D path = face.path(view);
        if (face.size() > 2) {
            g.setPaint(new Color(face.shaded(view), true));
            g.fill(path);
        }
        // A face is also stroked in its own colour, or the ground would show through the seams.
        g.setPaint(new Color(face.outline != 0 ? face.outline : face.shaded(view), true));
        g.setStroke(new BasicStroke(0.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(path);
    }

    /** Sorts keys with the index in their low bits, which is several times faster than sorting the faces. */
    private static List<Face> backToFront(List<Face> faces, Projection view) {
        long[] keys = new long[faces.size()];
        Arrays.setAll(keys, k -> (long) ((faces.get(k).nearness(view) + bias(faces.get(k))) * 1e7) << 32 | k);
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToObj(key -> faces.get((int) key)).toList();
    }

    /** Brings lines and dots before the faces that they lie on. */
    private static double bias(Face face) {
        return face.size() <= 2 ? 0.06 : 0;
    }
}
