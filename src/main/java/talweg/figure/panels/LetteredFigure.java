package talweg.figure.panels;

import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import talweg.figure.Figure;
import talweg.figure.Medium;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Chart;
import talweg.figure.chart.Legend;
import talweg.problem.Problem;

/** Panels under one heading and over one legend. */
public final class LetteredFigure implements Figure {
    private final List<Panel> panels;
    private final Medium medium;
    private final GridPlot plot;
    private final Chart chart;

    /** The panels come in runs of so many, and each run starts a new row. Their figures are for {@code medium.forPart()}. */
    public LetteredFigure(Problem problem, List<Panel> panels, int run, Viewpoint viewpoint, Medium medium) {
        this.panels = panels;
        this.medium = medium;
        plot = new GridPlot(panels, run, label -> Legend.shows(viewpoint, label));
        chart = new Chart(plot, problem, label -> true, medium);
        moveTo(0);
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public void moveTo(int cursor) {
        List<Heading> headings = new ArrayList<>();
        for (Panel panel : panels) {
            int steps = panel.steps().applyAsInt(cursor);
            panel.figure().moveTo(steps);
            boolean remarked = medium.style().title() || panel.kind() == Panel.Kind.ARGUMENT;
            headings.add(new Heading(
                    "(" + Panel.letter(headings.size()) + ") " + panel.label().apply(steps),
                    remarked ? ((Chart) panel.figure().chart()).remarks() : List.of(),
                    medium));
        }
        plot.show(headings);
    }

    @Override
    public boolean hasNews() {
        return panels.stream().anyMatch(panel -> panel.figure().hasNews());
    }
}
