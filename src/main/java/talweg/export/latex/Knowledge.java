package talweg.export.latex;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import talweg.formula.Decimals;
import talweg.interval.Interval;
import talweg.problem.Goal;
import talweg.search.Answer;
import talweg.search.Candidate;
import talweg.search.Job;
import talweg.search.Optima;
import talweg.search.Replay;
import talweg.search.Solution;
import talweg.search.Status;
import talweg.search.Step;
import talweg.search.Summary;
import talweg.search.Trace;
import talweg.search.answer.Words;

/** What a run has proved after some of its steps, in the words of a caption. A later step's proof does not count. */
final class Knowledge {
    private static final int MOST_DIGITS = 9;
    private static final int MOST_CLAIMS = 3;
    private static final int MOST_COORDINATES = 3;

    private final Job job;
    private final Goal goal;
    private final Replay replay;
    /** Present only at the end of the run. */
    private final Optional<Answer> answer;

    Knowledge(Job job, Trace trace, int cursor) {
        this.job = job;
        goal = job.problem().goal();
        replay = new Replay(trace);
        replay.moveTo(Math.min(cursor, trace.size()));
        answer = trace.answer().filter(any -> cursor >= trace.size());
    }

    boolean isFinal() {
        return answer.isPresent();
    }

    boolean hasProvedBounds() {
        return lastBounds().isPresent();
    }

    /** A sentence without its capital and its full stop: "it is proved that …", or "nothing is proved". */
    String clause() {
        List<String> proved = answer.map(this::provedInTheEnd).orElseGet(this::provedSoFar);
        String where = job.framed() ? ", within the frame that was searched," : "";
        String claim = proved.isEmpty()
                ? answer.isPresent() || goal.isOptimization() || goal.isMeasure()
                        ? "nothing is proved about the " + subject()
                        : "the search is not over"
                : "it is proved that" + where + " " + String.join(", and that ", proved);
        boolean settled = answer.filter(end -> end.status() == Status.PROVED || end.status() == Status.INFEASIBLE)
                .isPresent();
        return claim + (settled ? "" : found().map(words -> "; " + words).orElse(""));
    }

    /** Why the run ended before it was done, as in "the time ran out". */
    Optional<String> interruption() {
        return answer.flatMap(end -> switch (end.stop()) {
            case CONVERGED -> Optional.empty();
            case TIME -> Optional.of("the time ran out");
            case BUDGET -> Optional.of("the budget ran out");
            case PRECISION -> Optional.of("the tolerance was out of reach");
            case CANCELLED -> Optional.of("the run was stopped early");
        });
    }

    private String subject() {
        return goal.isOptimization() || goal.isMeasure() ? goal.answer() : goal.answer() + "s";
    }

    private List<String> provedSoFar() {
        return lastBounds().flatMap(last -> bounds(goal.answer(), last.lower(), last.upper())).stream()
                .toList();
    }

    private Optional<Step.BoundsMoved> lastBounds() {
        List<Step.BoundsMoved> all = replay.bounds();
        return all.isEmpty() || !(goal.isOptimization() || goal.isMeasure())
                ? Optional.empty()
                : Optional.of(all.get(all.size() - 1)).filter(Step.BoundsMoved::proved);
    }

    private List<String> provedInTheEnd(Answer end) {
        if (end.status() == Status.INFEASIBLE) {
            return List.of(
                    switch (goal) {
                        case MINIMIZE, MAXIMIZE -> "there is no feasible point";
                        case REGION -> "the region is empty";
                        case INTEGRATE -> "there is nothing to integrate";
                        default -> "there is no " + goal.answer();
                    });
        }
        if (!goal.hasObjective()) {
            return end.claims().stream()
                    .filter(claim -> !claim.startsWith(" "))
                    .limit(MOST_CLAIMS)
                    .map(claim -> Character.toLowerCase(claim.charAt(0))
                            + claim.substring(1).replaceFirst("[.:]$", ""))
                    .toList();
        }
        boolean unattained = isUnattained(end);
        String value = !unattained ? goal.answer() : goal == Goal.MINIMIZE ? "infimum" : "supremum";
        List<String> proved = new ArrayList<>();
        end.enclosure()
                .filter(enclosure -> goal.isOptimization() || goal.isMeasure())
                .flatMap(enclosure -> bounds(value, enclosure.lo(), enclosure.hi()))
                .ifPresent(proved::add);
        if (!end.solutions().isEmpty() && !unattained) {
            proved.add(places(end.solutions()));
        }
        return proved;
    }

    /** A value that is only approached is no minimum, and has no minimizer. */
    private boolean isUnattained(Answer end) {
        return goal.isOptimization()
                && (end.optima() == Optima.APPROACHED
                        || end.optima() == Optima.UNBOUNDED
                        || Words.of(job, end).stream()
                                .anyMatch(line -> line.matches("(?i).*\\b(infimum|supremum) .*")));
    }

    private String places(List<Solution> boxes) {
        int count = boxes.size();
        if (!goal.isOptimization() && boxes.stream().allMatch(box -> box.proof() == Solution.Proof.UNIQUE)) {
            return count == 1
                    ? "there is exactly one " + goal.answer()
                    : "there are exactly " + count + " " + subject();
        }
        return "every " + (goal.isOptimization() ? goal.keyword() + "r" : goal.answer()) + " lies in "
                + (count == 1 ? "the one box that remains" : "one of the " + count + " boxes that remain");
    }

    /** The largest double stands for "no bound". With only one bound, nothing may be feasible. */
    private static Optional<String> bounds(String value, double lower, double upper) {
        boolean hasLower = Math.abs(lower) < Double.MAX_VALUE;
        boolean hasUpper = Math.abs(upper) < Double.MAX_VALUE;
        if (hasLower && hasUpper) {
            var both = new Interval(lower, upper);
            return Optional.of("the " + value + " lies in "
                    + Decimals.outward(both, Math.min(Decimals.digitsFor(both), MOST_DIGITS)));
        }
        String start = "the " + value + ", if there is one, is at ";
        return hasLower
                ? Optional.of(start + "least " + Decimals.write(lower, 6, RoundingMode.FLOOR))
                : hasUpper ? Optional.of(start + "most " + Decimals.above(upper)) : Optional.empty();
    }

    private Optional<String> found() {
        if (answer.filter(end -> end.optima() == Optima.UNBOUNDED).isPresent()) {
            return Optional.of("the objective was seen to pass every bound");
        }
        int matrices = answer.map(end -> end.matrices().size()).orElse(0);
        if (matrices > 0) {
            return Optional.of(matrices == 1 ? "one was found" : matrices + " were found");
        }
        Optional<Candidate> best = answer.isPresent() ? answer.get().best() : replay.best();
        return best.filter(any -> goal.isOptimization() || goal == Goal.SOLVE)
                .map(point -> (goal == Goal.SOLVE ? "the least residual" : "the best value") + " found is "
                        + Decimals.rounded(point.value(), goal == Goal.SOLVE ? 2 : 6)
                        + (job.problem().dimension() > MOST_COORDINATES
                                ? ""
                                : ", at " + Summary.point(job.problem(), point.point(), 5)));
    }
}
