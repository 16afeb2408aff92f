package talweg.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;
import talweg.problem.Goal;
import talweg.problem.Problem;

/** Keeps a {@link Landscape} up to date with the window, sampling in the background, and draws its colour bar. */
final class HeatLayer implements Layer {

    /** A smooth picture gains nothing from more pixels. */
    private static final double GREATEST_DENSITY = 2;

    private final Problem problem;
    private final Supplier<Section> section;
    private final Medium medium;
    private @Nullable Landscape shown;
    private @Nullable CompletableFuture<Landscape> coming;

    HeatLayer(Problem problem, Supplier<Section> section, Medium medium) {
        this.problem = problem;
        this.section = section;
        this.medium = medium;
    }

    /** A region has no function, and so no colour bar. */
    static double roomForBar(Problem problem) {
        return problem.goal() == Goal.REGION ? 16 : 84;
    }

    @Override
    public void draw(Graphics2D g, Mapping mapping) {
        var wanted =
                new Landscape.Request(section.get(), mapping.onImage(Math.min(medium.density(), GREATEST_DENSITY)));
        collect();
        if (coming == null && (shown == null || !shown.request.equals(wanted))) {
            coming = CompletableFuture.supplyAsync(() -> new Landscape(problem, wanted, medium), medium.background());
            if (!medium.live()) {
                collect();
            }
        }
        if (shown != null) {
            shown.draw(g, mapping);
        }
    }

    @Override
    public void drawOver(Graphics2D g, Mapping mapping) {
        if (shown != null) {
            shown.drawCurves(g, mapping, problem);
        }
    }

    @Override
    public boolean hasNews() {
        return coming != null && coming.isDone();
    }

    @Override
    public void drawBeside(Graphics2D g, Mapping mapping) {
        if (shown == null || shown.scale.levelCount() == 0 || problem.goal() == Goal.REGION) {
            return;
        }
        Rectangle2D area = mapping.area();
        var bar = new Rectangle2D.Double(area.getMaxX() + 14, area.getMinY(), 14, area.getHeight());
        Images.draw(g, gradient(), bar);
        g.setFont(Fonts.TEXT);
        g.setStroke(new BasicStroke(0.8f));
        g.setPaint(Palette.TEXT);
        g.draw(bar);
        double lastLabel = Double.POSITIVE_INFINITY;
        for (int k = 0; k < shown.scale.levelCount(); k++) {
            double y = bar.getMaxY() - bar.getHeight() * shown.scale.position(shown.scale.level(k));
            g.setPaint(Palette.CONTOUR);
            g.draw(new Line2D.Double(bar.getMinX(), y, bar.getMaxX(), y));
            if (lastLabel - y >= 14) {
                g.setPaint(Palette.TEXT);
                g.draw(new Line2D.Double(bar.getMaxX(), y, bar.getMaxX() + 3, y));
                g.drawString(shown.scale.levelLabel(k), (float) bar.getMaxX() + 6, (float) y + 4);
                lastLabel = y;
            }
        }
    }

    @Override
    public List<LegendItem> legend() {
        List<LegendItem> items = new ArrayList<>();
        int curves = Landscape.curves(problem).size();
        int equations = Math.min(curves, problem.equations().size());
        for (int k = 0; k < Math.min(curves, equations + 1); k++) {
            String label = k < equations ? "Equation " + (k + 1) : "Constraints";
            Color colour = Landscape.curveColour(problem, k);
            items.add(Legends.line(label, colour, new BasicStroke(Landscape.CURVE_WIDTH)));
        }
        return items;
    }

    private void collect() {
        if (coming != null && coming.isDone()) {
            CompletableFuture<Landscape> done = coming;
            coming = null;
            shown = done.join();
        }
    }

    private static BufferedImage gradient() {
        BufferedImage image = Images.blank(new Rectangle2D.Double(0, 0, 8, 256));
        int[] pixels = Images.pixels(image);
        for (int k = 0; k < pixels.length; k++) {
            int row = k / image.getWidth();
            pixels[k] = Palette.heat(1 - row / 255.0);
        }
        return image;
    }
}
