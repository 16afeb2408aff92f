package talweg.export.replay;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import talweg.export.Progress;
import talweg.figure.Figure;
import talweg.figure.Latex;
import talweg.figure.Medium;
import talweg.figure.Style;
import talweg.figure.Theme;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Colours;
import talweg.figure.chart.Mapping;
import talweg.interval.Box;
import talweg.problem.Problem;
import talweg.search.Explanation;
import talweg.search.Guide;
import talweg.search.Reason;
import talweg.search.Replay;
import talweg.search.Step;
import talweg.search.Trace;

/** Takes the figures through a run, and notes for each step its frames and its words. */
final class Recording {
    /** What a film may cost. Once it has used up half, steps are left out so that the rest lasts to the end. */
    record Budget(long characters, long marks) {
        static final Budget USUAL = new Budget(10_000_000, 8_000_000);

        boolean allowsMore(Film film, double shareDone) {
            double share = (1 + shareDone) / 2;
            return film.characters() <= share * characters && film.marksDrawn() <= share * marks;
        }
    }

    /** Small enough for the type to be read on a phone. A larger screen magnifies it. */
    static final Rectangle2D SEARCH_AREA = new Rectangle2D.Double(0, 0, 540, 500);

    static final Rectangle2D WHY_AREA = new Rectangle2D.Double(0, 0, 380, 270);
    static final Medium TITLED = medium(true);
    static final Medium UNTITLED = medium(false);

    private static final double RULE_SIZE = 18;

    private final Problem problem;
    private final Guide guide;
    private final Trace trace;
    private final Replay replay;
    private final Film film = new Film();
    private final FilmedFigure following;
    private final FilmedFigure whole;
    private final Optional<FilmedFigure> why;
    private final Film.Track rules = film.new Track();

    /** The ranges in view before the search has closed in on anything. */
    private Optional<Box> home = Optional.empty();

    Recording(Problem problem, Guide guide, Trace trace, Viewpoint viewpoint) {
        this.problem = problem;
        this.guide = guide;
        this.trace = trace;
        replay = new Replay(trace);
        following = new FilmedFigure(View.SEARCH, viewpoint.withFollows(true), TITLED, SEARCH_AREA);
        whole = new FilmedFigure(View.SEARCH, viewpoint.withFollows(false), TITLED, SEARCH_AREA);
        // Without an objective, the main figure is the step's picture.
        why = problem.goal().hasObjective()
                ? Optional.of(new FilmedFigure(View.WHY, viewpoint, UNTITLED, WHY_AREA))
                : Optional.empty();
    }

    /** All that the page's script needs to show the search after each of these numbers of steps, of which 0 is the first. */
    String json(List<Integer> cursors, Budget budget, Progress progress) {
        List<Json> steps = new ArrayList<>();
        for (int k = 0; k < cursors.size(); k++) {
            double shareDone = (double) k / cursors.size();
            progress.reached(shareDone);
            if (k == cursors.size() - 1 || budget.allowsMore(film, shareDone)) {
                steps.add(record(cursors.get(k)));
            }
        }
        return new Json()
                .with("film", film.json())
                .with("steps", Json.array(steps))
                .with("unrecorded", trace.omitted())
                .with(
                        "stages",
                        Json.array(guide.stages().stream().map(Json::quoted).toList()))
                .toString();
    }

    private Json record(int cursor) {
        replay.moveTo(cursor);
        int followed = following.record();
        home = cursor == 0 ? following.window() : home;
        var step = new Json()
                .with("number", cursor)
                .with("followed", followed)
                .with("whole", following.window().equals(home) ? followed : whole.record())
                .with("stage", guide.indexOf(replay.stage()));
        why.ifPresent(figure -> step.with("why", figure.record()));
        replay.last().map(Step::why).ifPresent(explanation -> explain(explanation, step));
        return step;
    }

    private void explain(Explanation explanation, Json step) {
        step.withText("sentence", explanation.sentence(problem))
                .withText("source", explanation.reason().source());
        String latex = explanation.rule(problem);
        if (!latex.isEmpty()) {
            Latex.outline(latex, RULE_SIZE)
                    .ifPresent(outline -> step.withText("latex", latex).with("rule", recordRule(outline)));
        }
    }

    private int recordRule(Shape outline) {
        Rectangle2D bounds = outline.getBounds();
        return rules.record(new Rectangle2D.Double(0, 0, bounds.getWidth() + 2, bounds.getHeight() + 2), g -> {
            g.translate(1 - bounds.getX(), 1 - bounds.getY());
            g.setPaint(Colours.of(UNTITLED).text());
            g.fill(outline);
        });
    }

    /** The present step, unless the figure marks it anyway, as it does the box that is being worked on. */
    static OptionalInt marked(Replay replay) {
        boolean isPlain = replay.last()
                .filter(step -> !(step instanceof Step.BoxDecided)
                        || step.why().reason().fate() == Reason.Fate.SOLUTION)
                .isPresent();
        return isPlain && !replay.isAtEnd() ? OptionalInt.of(replay.cursor() - 1) : OptionalInt.empty();
    }

    /** Layers that are images get two pixels to a unit, for dense screens. */
    private static Medium medium(boolean titled) {
        return Medium.still(2, new Style(Theme.LIGHT, titled, true, 1));
    }

    private final class FilmedFigure {
        private final Film.Track track = film.new Track();
        private final Viewpoint viewpoint;
        private final Figure figure;
        private final Rectangle2D area;

        FilmedFigure(View view, Viewpoint viewpoint, Medium medium, Rectangle2D area) {
            this.viewpoint = viewpoint;
            this.area = area;
            figure = view.of(problem, trace, viewpoint, medium);
        }

        int record() {
            figure.adopt(viewpoint.withPicked(marked(replay)));
            figure.moveTo(replay.cursor());
            return track.record(area, g -> figure.chart().draw(g, area));
        }

        Optional<Box> window() {
            return figure.mapping().map(Mapping::window);
        }
    }
}
