package talweg.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.title.TextTitle;
import talweg.formula.Decimals;
import talweg.formula.Typesetter;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.problem.Problem;
import talweg.search.Candidate;
import talweg.search.Replay;
import talweg.search.Step;
import talweg.search.Trace;

/** The search itself: over a graph for one variable, and otherwise over a heat map of a slice through the best point. */
final class SearchFigure implements Figure {
    /** Ranges that differ more than this get a scale each. */
    private static final double GREATEST_ASPECT = 2.5;

    private final Problem problem;
    private final Viewpoint viewpoint;
    private final Replay replay;
    private final LayeredPlot plot;
    private final Navigation navigation;
    private final JFreeChart chart;
    private final TextTitle caption = Charts.text(" ", Fonts.TEXT);

    SearchFigure(Problem problem, Trace trace, Viewpoint viewpoint, Medium medium) {
        this.problem = problem;
        this.viewpoint = viewpoint;
        replay = new Replay(trace);
        plot = problem.dimension() == 1 ? graph(medium) : plan(medium);
        plot.add(new MarkLayer(replay, this::section));
        navigation = new Navigation(plot, plot.window());
        viewpoint.window().ifPresent(plot::show);
        chart = Charts.around(plot);
        Charts.head(chart, problem, medium);
        caption.setPaint(Palette.QUIET_TEXT);
        chart.addSubtitle(caption);
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public void moveTo(int cursor) {
        replay.moveTo(cursor);
        String text = Ticks.typographic(String.join("  ·  ", remarks()));
        caption.setText(text.isEmpty() ? " " : text);
        caption.setFont(Fonts.ableToShow(text, Fonts.TEXT));
    }

    @Override
    public boolean hasNews() {
        return plot.hasNews();
    }

    @Override
    public Optional<Navigation> navigation() {
        return Optional.of(navigation);
    }

    private LayeredPlot graph(Medium medium) {
        var graph = new GraphLayer(problem, replay);
        Interval across = range(0);
        var graphPlot = new LayeredPlot(axis(0), new Axis(""), Box.of(across, graph.heights(across)), 16);
        graphPlot.add(new BoxLayer(replay, this::section, medium));
        graphPlot.add(graph);
        return graphPlot;
    }

    private LayeredPlot plan(Medium medium) {
        Box window = Box.of(range(viewpoint.across()), range(viewpoint.up()));
        var planPlot = new LayeredPlot(axis(viewpoint.across()), axis(viewpoint.up()), window, HeatLayer.ROOM_FOR_BAR);
        if (Math.abs(Math.log(window.width(0) / window.width(1))) <= Math.log(GREATEST_ASPECT)) {
            planPlot.useEqualScales();
        }
        planPlot.add(new HeatLayer(problem, this::section, medium));
        planPlot.add(new BoxLayer(replay, this::section, medium));
        return planPlot;
    }

    private Section section() {
        Box through = replay.best()
                .map(Candidate::point)
                .or(() -> replay.solutions().stream().findFirst().map(Step.BoxDecided::box))
                .orElseGet(problem::box);
        return problem.dimension() == 1
                ? Section.of(0, Section.VALUE, through.centre())
                : Section.of(viewpoint.across(), viewpoint.up(), through.centre());
    }

    private List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (!replay.bounds().isEmpty()) {
            Step.BoundsMoved bounds = replay.bounds().get(replay.bounds().size() - 1);
            if (bounds.proved()
                    && bounds.lower() < Double.POSITIVE_INFINITY
                    && bounds.upper() > Double.NEGATIVE_INFINITY) {
                remarks.add("The " + problem.goal().answer() + " lies in "
                        + Decimals.outward(new Interval(bounds.lower(), bounds.upper())));
            } else {
                replay.best().ifPresent(best -> remarks.add("Best value found: " + Decimals.brief(best.value())));
            }
        }
        if (problem.dimension() > 2) {
            remarks.add("Slice at " + section().describe(problem));
        }
        if (replay.trace().omitted() > 0) {
            remarks.add(String.format(
                    Locale.ROOT, "%,d small boxes not shown", replay.trace().omitted()));
        }
        return remarks;
    }

    private Interval range(int variable) {
        return Axis.showable(problem.variables().get(variable).outer());
    }

    private Axis axis(int variable) {
        String name = problem.variables().get(variable).name();
        return Axis.typeset(Typesetter.name(name), name);
    }
}
