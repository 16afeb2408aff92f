package talweg.figure;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.LegendItem;
import talweg.interval.Box;
import talweg.search.Step;

/** The clusters and the {@link Trail} on a plan or a graph. Unlike boxes, points are projected and not sliced. */
final class PointLayer implements Layer {
    private static final int MOST_CLUSTERS = 200;

    private final Subject subject;
    private final Trail trail;

    PointLayer(Subject subject) {
        this.subject = subject;
        trail = new Trail(subject.replay);
    }

    @Override
    public void drawOver(Graphics2D g, Mapping mapping) {
        Section plane = subject.section();
        List<Step.ClusterFormed> clusters = subject.replay.clusters();
        for (int k = 0; k < Math.min(MOST_CLUSTERS, clusters.size()); k++) {
            Box extent = plane.project(clusters.get(k).extent());
            var frame = new Rectangle2D.Double();
            frame.setFrameFromDiagonal(
                    mapping.farX(extent.lo(0)),
                    mapping.farY(extent.lo(1)),
                    mapping.farX(extent.hi(0)),
                    mapping.farY(extent.hi(1)));
            var outline = plane.isGraph()
                    ? mapping.rectangle(extent)
                    : new Ellipse2D.Double(frame.x, frame.y, frame.width, frame.height);
            g.setPaint(Palette.alpha(Palette.cluster(k), 36));
            g.fill(outline);
            Marks.outline(g, outline, Palette.cluster(k));
        }
        trail.draw(g, point -> {
            double up = plane.isGraph() ? point.value() : point.point().mid(plane.up());
            return Double.isNaN(up)
                    ? Optional.empty()
                    : Optional.of(
                            new Point2D.Double(mapping.farX(point.point().mid(plane.across())), mapping.farY(up)));
        });
    }

    @Override
    public List<LegendItem> legend() {
        return trail.legend();
    }
}
