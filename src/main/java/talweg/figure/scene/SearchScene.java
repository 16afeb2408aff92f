package talweg.figure.scene;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import talweg.figure.Medium;
import talweg.figure.Viewpoint;
import talweg.figure.chart.Axis;
import talweg.figure.chart.Legend;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.problem.Goal;
import talweg.problem.Problem;
import talweg.search.Answer;
import talweg.search.Candidate;
import talweg.search.Replay;
import talweg.search.Step;
import talweg.search.Trace;
import talweg.search.answer.Frame;

/** What a figure draws: a search replayed up to some step, and the section through it that the viewpoint chooses. */
public final class SearchScene {
    public final Problem problem;
    public final Replay replay;
    public final Medium medium;

    /** All of it except the choice of axes may change between frames. */
    public Viewpoint viewpoint;

    private Box frame;
    /** Whether the frame has taken the run's answer into account. */
    private boolean settled;

    private @Nullable List<Marker> markers;

    public SearchScene(Problem problem, Trace trace, Viewpoint viewpoint, Medium medium) {
        this.problem = problem;
        this.replay = new Replay(trace);
        this.viewpoint = viewpoint;
        this.medium = medium;
        frame = viewpoint
                .frame()
                .filter(any -> !problem.isBounded())
                .orElseGet(() -> trace.answer()
                        .map(answer -> Frame.around(problem, answer))
                        .orElseGet(() -> Frame.of(problem)));
    }

    /** The finite box that stands for the ranges. It moves at most once: when the run ends with an answer outside it. */
    public Box frame() {
        if (!settled && !problem.isBounded() && replay.trace().answer().isPresent()) {
            settled = true;
            Answer answer = replay.trace().answer().orElseThrow();
            boolean missed =
                    Frame.landmarks(problem, answer).stream().anyMatch(point -> !frame.contains(Box.point(point)));
            frame = missed ? Frame.around(problem, answer) : frame;
        }
        return frame;
    }

    /** What the run came to, once its last step is shown. */
    public Optional<Answer> answer() {
        return replay.trace().answer().filter(any -> replay.isAtEnd());
    }

    /** The points that get a symbol: those of the answer, or else the best so far. */
    public List<Marker> markers() {
        if (answer().isEmpty()) {
            return replay.best().map(Marker::best).stream().toList();
        }
        markers = markers == null ? Marker.of(problem, answer().orElseThrow(), replay.best()) : markers;
        return markers;
    }

    public boolean shows(String label) {
        return Legend.shows(viewpoint, label);
    }

    /** Whether the search has come to boxes, which are then the subject of the picture. */
    public boolean hasBoxes() {
        return replay.freshStart() > 0 || !replay.boxCounts().isEmpty();
    }

    /** Whether the search has areas of its own to show, with which a heat map would compete. */
    public boolean hasAreas() {
        return hasBoxes() || !replay.clusters().isEmpty() || replay.sheet().isPresent();
    }

    /** Whether the plan is coloured by the function's values, and not by what became of the boxes. */
    public boolean showsHeat() {
        return problem.dimension() > 1
                && (hasAreas() ? problem.goal() != Goal.REGION && shows(Legend.HEAT_BEHIND) : shows(Legend.HEAT_MAP));
    }

    /** Takes another viewpoint, if it has the same axes. */
    public boolean adopt(Viewpoint other) {
        boolean sameAxes = other.across() == viewpoint.across() && other.up() == viewpoint.up();
        viewpoint = sameAxes ? other : viewpoint;
        return sameAxes;
    }

    /** The step that the user has clicked on, while it is among those shown. */
    public Optional<Step> picked() {
        return viewpoint.picked().stream()
                .filter(index -> index < replay.cursor())
                .mapToObj(replay.trace()::get)
                .findFirst();
    }

    /** The index of the last such step among those shown. */
    public OptionalInt latestStep(Predicate<Step> wanted) {
        return IntStream.iterate(replay.cursor() - 1, index -> index >= 0, index -> index - 1)
                .filter(index -> wanted.test(replay.trace().get(index)))
                .findFirst();
    }

    /** The plane to show. It goes through the user's point, or else the best one, or else the first solution or the last iterate, or else the middle. */
    public Section section() {
        List<Step.PointTried> path = replay.points(Step.Role.WAYPOINT);
        Box through = viewpoint
                .through()
                .or(() -> replay.best().map(Candidate::point).filter(this::isInSight))
                .or(() -> replay.solutions().stream()
                        .map(Step.BoxDecided::box)
                        .filter(this::isInSight)
                        .findFirst())
                .orElseGet(() -> path.isEmpty()
                        ? frame()
                        : path.get(path.size() - 1).point().point());
        return problem.dimension() == 1
                ? Section.of(0, Section.VALUE, through.centre(), 0, false)
                : Section.of(viewpoint.across(), viewpoint.up(), through.centre(), level(), isProjected());
    }

    /** Whether a section cuts the boxes as the present one does. Its level matters only if they have a value axis. */
    public boolean cutsLike(Section other) {
        Section now = section();
        return now.equals(valueAxis().isPresent() ? other : other.atLevel(now.level()));
    }

    private boolean isInSight(Box box) {
        return problem.isBounded() || frame().contains(box);
    }

    public boolean isProjected() {
        return viewpoint.projected() && problem.dimension() > 2;
    }

    public Interval range(int variable) {
        return Axis.showable(frame().side(variable));
    }

    /** The part of the plane that the search covers. */
    public Box searched() {
        // A later phase may search other values, such as the negative part of an integrand.
        Interval ofPhase = replay.phase()
                .flatMap(Step.PhaseBegun::reopened)
                .filter(box -> box.dimension() > problem.dimension())
                .map(box -> box.side(problem.dimension()))
                .orElse(Interval.EMPTY);
        return section()
                .project(valueAxis()
                        .map(ofPhase::hull)
                        .map(problem.box()::extendedBy)
                        .orElse(problem.box()));
    }

    /** The value axis of the boxes in view, if they have one. */
    public Optional<Interval> valueAxis() {
        if (replay.cursor() > 0 && replay.trace().get(replay.freshStart()) instanceof Step.PhaseBegun first) {
            return first.reopened()
                    .filter(box -> box.dimension() > problem.dimension())
                    .map(box -> box.side(problem.dimension()));
        }
        return Optional.empty();
    }

    /** Where the value axis is cut: at the user's level, or else the search's, or else the best value. */
    double level() {
        OptionalDouble ofPhase = replay.phase().map(Step.PhaseBegun::level).orElse(OptionalDouble.empty());
        if (viewpoint.level().isPresent() || ofPhase.isPresent()) {
            return viewpoint.level().orElseGet(ofPhase::orElseThrow);
        }
        // A box holds its floor but not its ceiling, so an axis that ends at 0 is cut just below that.
        boolean allBelowZero = valueAxis().filter(axis -> axis.hi() <= 0).isPresent();
        return replay.best().map(Candidate::value).orElse(allBelowZero ? -Double.MIN_VALUE : 0);
    }
}
