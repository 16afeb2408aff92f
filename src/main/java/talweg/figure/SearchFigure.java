package talweg.figure;

import java.util.Optional;
import org.jfree.chart.JFreeChart;
import talweg.formula.Typesetter;
import talweg.interval.Box;
import talweg.interval.Interval;

/** The search itself: over a graph for one variable, and otherwise over a heat map of a slice through the best point. */
final class SearchFigure implements Figure {
    /** Ranges that differ more than this get a scale each. */
    private static final double GREATEST_ASPECT = 2.5;

    private final Subject subject;
    private final LayeredPlot plot;
    private final Navigation navigation;
    private final JFreeChart chart;

    SearchFigure(Subject subject, Medium medium) {
        this.subject = subject;
        plot = subject.problem.dimension() == 1 ? graph(medium) : plan(medium);
        plot.add(new PointLayer(subject));
        plot.add(new MarkLayer(subject));
        navigation = new PlanNavigation(plot, plot.window());
        subject.viewpoint.window().ifPresent(plot::show);
        chart = subject.chart(plot, medium);
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public void moveTo(int cursor) {
        subject.moveTo(cursor, true);
    }

    @Override
    public boolean hasNews() {
        return plot.hasNews();
    }

    @Override
    public Optional<Navigation> navigation() {
        return Optional.of(navigation);
    }

    @Override
    public Optional<Spot> spotAt(double x, double y) {
        Section section = subject.section();
        return plot.mapping()
                .filter(drawn -> drawn.area().contains(x, y))
                .map(drawn -> section.spot(drawn.across(x), drawn.up(y)))
                .filter(spot -> subject.problem.box().contains(spot.point()));
    }

    private LayeredPlot graph(Medium medium) {
        var graph = new GraphLayer(subject.problem, subject.replay);
        Interval across = subject.range(0);
        var graphPlot = new LayeredPlot(axis(0), new Axis(""), Box.of(across, graph.heights(across)), 16);
        graphPlot.add(new BoxLayer(subject.replay, subject::section, medium));
        graphPlot.add(graph);
        graphPlot.add(new SheetLayer(subject.replay));
        return graphPlot;
    }

    private LayeredPlot plan(Medium medium) {
        int across = subject.viewpoint.across();
        int up = subject.viewpoint.up();
        Box window = Box.of(subject.range(across), subject.range(up));
        var planPlot = new LayeredPlot(axis(across), axis(up), window, HeatLayer.roomForBar(subject.problem));
        if (Math.abs(Math.log(window.width(0) / window.width(1))) <= Math.log(GREATEST_ASPECT)) {
            planPlot.useEqualScales();
        }
        planPlot.add(new HeatLayer(subject.problem, () -> subject.section().atLevel(0), medium));
        planPlot.add(new BoxLayer(subject.replay, subject::section, medium));
        return planPlot;
    }

    private Axis axis(int variable) {
        String name = subject.problem.names().get(variable);
        return Axis.typeset(Typesetter.name(name), name);
    }
}
