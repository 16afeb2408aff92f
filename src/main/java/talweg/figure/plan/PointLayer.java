package talweg.figure.plan;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Palette;
import talweg.figure.scene.SearchScene;
import talweg.figure.scene.Section;
import talweg.figure.scene.Trail;
import talweg.interval.Box;
import talweg.search.Candidate;
import talweg.search.Step;

/** The clusters and the {@link Trail} on a plan or a graph. Unlike boxes, points are projected and not sliced. */
final class PointLayer implements Layer {
    private static final int MOST_CLUSTERS = 200;

    private final SearchScene scene;
    private final Trail trail;

    PointLayer(SearchScene scene) {
        this.scene = scene;
        trail = new Trail(scene);
    }

    static Shape outline(Step.ClusterFormed cluster, Section plane, Mapping mapping) {
        Box extent = plane.project(cluster.extent());
        var ellipse = new Ellipse2D.Double();
        ellipse.setFrameFromDiagonal(
                mapping.farX(extent.lo(0)),
                mapping.farY(extent.lo(1)),
                mapping.farX(extent.hi(0)),
                mapping.farY(extent.hi(1)));
        return plane.isGraph() ? mapping.rectangle(extent) : ellipse;
    }

    @Override
    public void drawOver(Graphics2D g, Mapping mapping) {
        Section plane = scene.section();
        List<Step.ClusterFormed> clusters = scene.shows(Trail.CLUSTERS) ? scene.replay.clusters() : List.of();
        for (int k = 0; k < Math.min(MOST_CLUSTERS, clusters.size()); k++) {
            Shape outline = outline(clusters.get(k), plane, mapping);
            // Fills would mix where clusters overlap, so spokes tell which points belong to which.
            mapping.marks()
                    .line(g, spokes(clusters.get(k), outline, mapping), Palette.cluster(k), Palette.stroke(0, 1));
            mapping.marks().outline(g, outline, Palette.cluster(k));
        }
        if (scene.picked().orElse(null) instanceof Step.ClusterFormed cluster) {
            mapping.marks().picked(g, outline(cluster, plane, mapping));
        }
        trail.draw(g, mapping.area(), point -> plane.place(point, mapping));
    }

    @Override
    public List<Rectangle2D> covers(Mapping mapping) {
        Section plane = scene.section();
        return trail.covers(mapping.area(), point -> plane.place(point, mapping));
    }

    @Override
    public List<LegendItem> legend() {
        return trail.legend();
    }

    private Shape spokes(Step.ClusterFormed cluster, Shape outline, Mapping mapping) {
        var spokes = new Path2D.Double();
        Section plane = scene.section();
        var centre = new Point2D.Double(
                outline.getBounds2D().getCenterX(), outline.getBounds2D().getCenterY());
        for (Candidate member : plane.isGraph() ? List.<Candidate>of() : cluster.members()) {
            plane.place(member, mapping).ifPresent(at -> spokes.append(new Line2D.Double(centre, at), false));
        }
        return spokes;
    }
}
