package talweg.export.replay;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import talweg.export.Progress;
import talweg.figure.Latex;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Colours;
import talweg.figure.scene.PlottedFunction;
import talweg.figure.scene.SearchScene;
import talweg.figure.scene.Section;
import talweg.interval.Box;
import talweg.problem.Problem;
import talweg.search.Explanation;
import talweg.search.Guide;
import talweg.search.Step;
import talweg.search.Trace;

/** Takes the figures through a run, and notes for each step its frames and its words. */
final class Recording {
    private static final double RULE_SIZE = 18;

    /** Roughly how often the functions are evaluated for a plan's contours, and for any other picture. */
    private static final long SAMPLES_FOR_CONTOURS = 100_000;

    private static final long SAMPLES_FOR_A_PICTURE = 1_000;

    private final Problem problem;
    private final Guide guide;
    private final Trace trace;
    private final SearchScene scene;
    private final Film film = new Film();
    private final Film.Track rules = film.new Track();
    private final FigureTrack following;
    private final Optional<FigureTrack> why;
    private final long operationsOfASample;

    /** Needed only once follow mode has left the ranges that it started with. */
    private @Nullable FigureTrack whole;

    private Optional<Box> home = Optional.empty();
    private long samples;

    Recording(Problem problem, Guide guide, Trace trace, Viewpoint viewpoint) {
        this.problem = problem;
        this.guide = guide;
        this.trace = trace;
        scene = new SearchScene(problem, trace, viewpoint, FilmedFigure.medium(false));
        following = new FigureTrack(View.SEARCH, viewpoint.withFollows(true));
        // Without an objective, the main figure is the step's picture.
        boolean hasObjective = problem.goal().hasObjective();
        why = hasObjective ? Optional.of(new FigureTrack(View.WHY, viewpoint)) : Optional.empty();
        operationsOfASample = hasObjective
                ? PlottedFunction.of(problem, scene.section()).cost()
                        + PlottedFunction.leastSlack(problem)
                                .map(slack -> PlottedFunction.of(slack).cost())
                                .orElse(0)
                : 0;
    }

    /**
     * All that the page's script needs to show the search after each of these numbers of steps, of which 0 is the first.
     * Those that the budget cannot pay for are left out, but never the last.
     */
    String json(List<Integer> cursors, Cost budget, Progress progress) {
        List<Json> steps = new ArrayList<>();
        for (int k = 0; k < cursors.size(); k++) {
            double shareDone = (double) k / cursors.size();
            progress.reached(shareDone);
            var spent = new Cost(film.characters(), film.marksDrawn(), samples * operationsOfASample);
            if (k == cursors.size() - 1 || spent.isWithin(budget, shareDone)) {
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
        scene.replay.moveTo(cursor);
        int followed = following.record();
        home = cursor == 0 ? following.figure.window() : home;
        var step = new Json()
                .with("number", cursor)
                .with("followed", followed)
                .with("whole", following.figure.window().equals(home) ? followed : whole().record())
                .with("stage", guide.indexOf(scene.replay.stage()));
        why.ifPresent(track -> step.with("why", track.record()));
        scene.replay.last().map(Step::why).ifPresent(explanation -> explain(explanation, step));
        return step;
    }

    private FigureTrack whole() {
        whole = whole == null ? new FigureTrack(View.SEARCH, scene.viewpoint.withFollows(false)) : whole;
        return whole;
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
            g.setPaint(Colours.of(scene.medium).text());
            g.fill(outline);
        });
    }

    /** Records one figure on a track of its own, and counts the samples that it takes. */
    private final class FigureTrack {
        /** A plan is sampled anew whenever this changes. */
        private record Plane(Section section, Box window) {}

        private final Film.Track track = film.new Track();
        private final FilmedFigure figure;
        private Optional<Plane> sampled = Optional.empty();

        FigureTrack(View view, Viewpoint viewpoint) {
            figure = new FilmedFigure(view, problem, trace, viewpoint);
        }

        int record() {
            figure.moveTo(scene.replay.cursor());
            int frame = track.record(figure.area, figure::draw);
            Optional<Plane> plane = figure.window()
                    .filter(any -> problem.dimension() > 1)
                    .map(window -> new Plane(scene.section().atLevel(0), window));
            samples += plane.equals(sampled) ? SAMPLES_FOR_A_PICTURE : SAMPLES_FOR_CONTOURS;
            sampled = plane;
            return frame;
        }
    }
}
