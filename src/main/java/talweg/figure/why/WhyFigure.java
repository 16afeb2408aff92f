package talweg.figure.why;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import talweg.figure.Figure;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Chart;
import talweg.figure.chart.Colours;
import talweg.figure.chart.Ticks;
import talweg.figure.chart.Typeface;
import talweg.figure.chart.WrappedTitle;
import talweg.figure.scene.BoxInks;
import talweg.figure.scene.SearchScene;
import talweg.search.Step;
import talweg.text.Texts;

/** The argument behind the picked step, or else the last one shown. */
public final class WhyFigure implements Figure {
    private final SearchScene scene;
    private final Quantities quantities;
    private final WhyPlot plot;
    private final Chart chart;
    private final WrappedTitle sentence;
    private final WrappedTitle notes;
    private int cursor;
    private @Nullable Drawing drawing;

    public WhyFigure(SearchScene scene) {
        this.scene = scene;
        quantities = new Quantities(scene.problem);
        Colours colours = Colours.of(scene.medium);
        plot = new WhyPlot(scene.medium, new BoxInks(scene, false), scene::shows);
        chart = new Chart(plot, scene.problem, scene::shows, scene.medium);
        sentence = new WrappedTitle(Typeface.TEXT, colours.text());
        notes = new WrappedTitle(Typeface.TEXT, colours.quiet());
        // The window has the sentence beside the figure.
        if (scene.medium.style().title()) {
            chart.addSubtitle(sentence);
        }
        chart.addSubtitle(notes);
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public boolean adopt(Viewpoint viewpoint) {
        if (!scene.adopt(viewpoint)) {
            return false;
        }
        moveTo(cursor);
        return true;
    }

    @Override
    public void moveTo(int target) {
        cursor = Math.min(target, scene.replay.trace().size());
        int picked = scene.viewpoint.picked().orElse(cursor);
        int steps = picked < cursor ? picked + 1 : cursor;
        if (drawing != null && steps == scene.replay.cursor()) {
            return;
        }
        scene.replay.moveTo(steps);
        Drawing next = drawingAt(scene, quantities);
        drawing = next;
        plot.show(next, new BoxInks(scene, false));
        sentence.show(sentence());
        notes.show(String.join(WrappedTitle.SEPARATOR, notes()));
        notes.setVisible(scene.medium.live() || !next.notes.isEmpty());
    }

    /** What a reader must know besides the picture, such as where the cut runs. */
    public List<String> notes() {
        return drawing == null
                ? List.of()
                : drawing.notes.stream().map(Ticks::typographic).toList();
    }

    /** The step's number and its explanation. */
    public String sentence() {
        return scene.replay
                .last()
                .map(step -> String.format(
                        Locale.ROOT,
                        "Step %,d. %s",
                        scene.replay.cursor(),
                        Texts.withMinusSigns(step.why().sentence(scene.problem))))
                .orElse("");
    }

    /** The drawing of the last step that the scene has replayed. */
    static Drawing drawingAt(SearchScene scene, Quantities quantities) {
        Optional<Step> last = scene.replay.last();
        if (last.isEmpty()) {
            return new PointPictures(quantities, scene).overview();
        }
        Step step = last.get();
        if (step instanceof Step.BoxDecided decided) {
            return new BoxPictures(quantities, decided, scene.replay, scene.viewpoint.across()).draw();
        }
        if (step instanceof Step.SimplexMoved moved) {
            return new GroupPictures(quantities, scene).simplex(moved);
        }
        return step instanceof Step.ClusterFormed cluster
                ? new GroupPictures(quantities, scene).cluster(cluster)
                : new PointPictures(quantities, scene).draw(step);
    }
}
