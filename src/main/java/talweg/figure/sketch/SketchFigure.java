package talweg.figure.sketch;

import java.util.Optional;
import org.jfree.chart.JFreeChart;
import talweg.figure.Figure;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Chart;
import talweg.figure.chart.Ticks;
import talweg.figure.scene.SearchScene;
import talweg.search.Summary;

/** The picture of a method that searches no box, and so sketches its own. */
public final class SketchFigure implements Figure {

    private final SearchScene scene;
    private final SketchPlot plot;
    private final JFreeChart chart;

    public SketchFigure(SearchScene scene) {
        this.scene = scene;
        plot = new SketchPlot(scene);
        chart = new Chart(plot, scene.problem, scene::shows, scene.medium);
    }

    @Override
    public boolean adopt(Viewpoint viewpoint) {
        return scene.adopt(viewpoint);
    }

    @Override
    public Optional<String> readoutAt(double x, double y) {
        return plot.mappings().stream()
                .filter(drawn -> drawn.area().contains(x, y))
                .map(drawn -> Ticks.typographic(Summary.coordinates(drawn.pointAt(x, y))))
                .findFirst();
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public void moveTo(int cursor) {
        scene.replay.moveTo(cursor);
        plot.show(scene.replay.sketch());
    }
}
