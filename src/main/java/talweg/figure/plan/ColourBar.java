package talweg.figure.plan;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import talweg.figure.Medium;
import talweg.figure.chart.ColourScale;
import talweg.figure.chart.Colours;
import talweg.figure.chart.Images;
import talweg.figure.chart.Lettering;
import talweg.figure.chart.Marks;
import talweg.figure.chart.Palette;
import talweg.figure.chart.Typeface;

/** The heat map's colours and levels, in a bar at the right of a frame. */
record ColourBar(Rectangle2D frame, Medium medium) {
    /** With the levels of this scale, or of one that has a digit more. */
    double roomFor(ColourScale scale) {
        double widest = IntStream.range(0, scale.levelCount())
                .mapToDouble(k -> Typeface.width(scale.levelLabel(k) + "0", font()))
                .max()
                .orElse(0);
        return labelsFrom() - frame.getMaxX() + widest;
    }

    /** A level is labelled if its label keeps off the one before, and within {@code room} of the frame. */
    void draw(Graphics2D g, ColourScale scale, double room) {
        Rectangle2D bar = bar();
        Images.draw(g, gradient(), bar);
        g.setStroke(Marks.within(frame).scaled(new BasicStroke(0.8f)));
        g.setPaint(Colours.of(medium).text());
        g.draw(bar);
        double lastLabel = Double.POSITIVE_INFINITY;
        for (int k = 0; k < scale.levelCount(); k++) {
            double y = bar.getMaxY() - bar.getHeight() * scale.position(scale.level(k));
            g.setPaint(Palette.CONTOUR);
            g.draw(new Line2D.Double(bar.getMinX(), y, bar.getMaxX(), y));
            String label = scale.levelLabel(k);
            if (lastLabel - y >= 14 && labelsFrom() + Typeface.width(label, font()) <= frame.getMaxX() + room) {
                g.setPaint(Colours.of(medium).text());
                g.draw(new Line2D.Double(bar.getMaxX(), y, (bar.getMaxX() + labelsFrom()) / 2, y));
                Typeface.write(g, label, font(), labelsFrom(), y, Lettering.Align.LEFT);
                lastLabel = y;
            }
        }
    }

    private Rectangle2D bar() {
        double width = Math.rint(Marks.within(frame).between(7, 14));
        return new Rectangle2D.Double(frame.getMaxX() + width, frame.getMinY(), width, frame.getHeight());
    }

    private double labelsFrom() {
        return bar().getMaxX() + Marks.within(frame).between(4, 6);
    }

    private Font font() {
        return Typeface.within(frame, medium);
    }

    private BufferedImage gradient() {
        BufferedImage image = Images.blank(new Rectangle2D.Double(0, 0, 8, 256));
        int[] pixels = Images.pixels(image);
        for (int k = 0; k < pixels.length; k++) {
            int row = k / image.getWidth();
            pixels[k] = Palette.heat(1 - row / 255.0, medium.style());
        }
        return image;
    }
}
