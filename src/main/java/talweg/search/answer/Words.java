package talweg.search.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import talweg.formula.Decimals;
import talweg.formula.IntervalEvaluator;
import talweg.interval.Interval;
import talweg.interval.Register;
import talweg.problem.Goal;
import talweg.problem.Problem;
import talweg.search.Answer;
import talweg.search.Candidate;
import talweg.search.Job;
import talweg.search.Optima;
import talweg.search.Solution;
import talweg.search.Status;
import talweg.text.Texts;

/** The answer as a person would say it: a sentence, and under it an indented row for each point. */
public final class Words {
    private static final int MOST_ROWS = 20;
    private static final int MOST_ENDLESS_ROWS = 5;
    private static final int MOST_NAMES = 12;
    private static final int FOUND_DIGITS = 6;

    private final Problem problem;
    private final Answer answer;
    private final List<Solution> points;

    private Words(Problem problem, Answer answer) {
        this.problem = problem;
        this.answer = answer;
        List<Solution> own = Points.of(problem, answer);
        points = own.isEmpty() ? Points.gapAtBest(problem, answer).stream().toList() : own;
    }

    /** No lines if there is nothing to say, as for a goal that has words of its own. */
    public static List<String> of(Job job, Answer answer) {
        Problem problem = job.problem();
        List<String> lines = new ArrayList<>(new Words(problem, answer).lines());
        if (!lines.isEmpty() && job.framed() && !problem.goal().isMeasure()) {
            lines.set(
                    0,
                    "Within the frame: " + Character.toLowerCase(lines.get(0).charAt(0))
                            + lines.get(0).substring(1));
        }
        return lines;
    }

    /** "Free variables: x, y (from 0 up)."; empty if every variable has a finite range. */
    public static Optional<String> freedom(Problem problem) {
        List<String> free = problem.variables().stream()
                .filter(variable -> !variable.isBounded())
                .map(variable -> variable.name()
                        + (variable.outer().equals(Interval.ENTIRE)
                                ? variable.integer() ? " (any integer)" : ""
                                : Double.isFinite(variable.outer().lo())
                                        ? " (from " + Digits.of(variable.lower()) + " up)"
                                        : " (up to " + Digits.of(variable.upper()) + ")"))
                .toList();
        return free.isEmpty()
                ? Optional.empty()
                : Optional.of((free.size() == 1 ? "Free variable: " : "Free variables: ") + listed(free) + ".");
    }

    /** A line for each constraint and end that binds at the best point, and then one on the multipliers' meaning. */
    public static List<String> binding(Problem problem, Answer answer) {
        List<Binding> all = Binding.atBest(problem, answer);
        List<String> lines = new ArrayList<>();
        all.stream()
                .limit(MOST_ROWS)
                .forEach(one -> lines.add(one.text()
                        + (Double.isNaN(one.multiplier())
                                ? ", with no definite multiplier"
                                : ", with multiplier " + Decimals.rounded(one.multiplier(), 5))));
        if (all.size() > MOST_ROWS) {
            lines.add("and " + (all.size() - MOST_ROWS) + " more, which the JSON result lists");
        }
        if (all.stream().anyMatch(one -> !Double.isNaN(one.multiplier()))) {
            lines.add("  A multiplier is the rate at which the "
                    + problem.goal().answer() + " changes as the right side grows.");
        }
        return lines;
    }

    private List<String> lines() {
        if (!problem.goal().hasObjective()) {
            return List.of();
        }
        if (problem.goal().isMeasure()) {
            return answer.enclosure().filter(Interval::isBounded).stream()
                    .map(bounds -> Texts.capital(problem.goal().answer()) + " " + Digits.of(bounds))
                    .toList();
        }
        if (answer.status() == Status.INFEASIBLE) {
            return List.of(
                    problem.goal().isOptimization()
                            ? "No feasible point"
                            : "No " + problem.goal().answer());
        }
        return problem.goal().isOptimization() ? optimum() : roots();
    }

    private List<String> optimum() {
        boolean maximum = problem.goal() == Goal.MAXIMIZE;
        String none = "No " + problem.goal().answer();
        if (answer.optima() == Optima.UNBOUNDED) {
            return List.of(none + " found: the objective " + (maximum ? "rises" : "falls") + " past every bound");
        }
        if (answer.best().isEmpty()) {
            return List.of((problem.constraints().isEmpty() ? none : "No feasible point")
                    + " was found, but there may be one");
        }
        Candidate best = answer.best().get();
        Optional<String> value = answer.enclosure()
                .filter(bounds -> answer.status() == Status.PROVED
                        || Digits.shared(bounds).isPresent())
                .map(Digits::of);
        String found = Decimals.rounded(best.value(), FOUND_DIGITS + 1);
        if (answer.optima() == Optima.APPROACHED) {
            return List.of(
                    none + " found: the values approach " + value.orElse(found) + " far out, without reaching it");
        }
        String claim = value.map(digits -> Texts.capital(problem.goal().answer()) + " " + digits)
                .orElse((maximum ? "Greatest" : "Least") + " value found " + found);
        String bestPlace = place(i -> " = " + Decimals.rounded(best.point().mid(i), FOUND_DIGITS));
        if (answer.optima() == Optima.CONTINUUM) {
            return List.of(claim + ", all along a curve or over a region", "  such as at " + bestPlace);
        }
        if (answer.optima() == Optima.ENDLESS) {
            String sentence = claim + ", at what seem to be infinitely many points";
            return points.isEmpty() ? List.of(sentence, "  such as " + bestPlace) : withRows(sentence, this::optimizer);
        }
        if (points.isEmpty() || value.isEmpty()) {
            return List.of(claim + (value.isPresent() ? ", with the best point found at " : ", at ") + bestPlace);
        }
        if (points.stream().allMatch(this::isGap)) {
            claim = (maximum ? "Supremum " : "Infimum ") + value.get();
        }
        return points.size() == 1
                ? List.of(claim + (isGap(points.get(0)) ? ", " : ", at ") + optimizer(points.get(0)))
                : withRows(claim + ", at " + points.size() + " points", this::optimizer);
    }

    private String optimizer(Solution point) {
        return isGap(point) ? "toward " + place(point) + ", where the formula is undefined" : place(point);
    }

    private boolean isGap(Solution point) {
        return Points.isGap(new IntervalEvaluator(problem.objective()), point.box());
    }

    private List<String> roots() {
        String what = problem.goal().answer();
        if (answer.solutions().isEmpty()) {
            return answer.best().stream()
                    .map(best -> "Least residual found " + Decimals.rounded(best.value(), 2) + ", at "
                            + place(i -> " = " + Decimals.rounded(best.point().mid(i), FOUND_DIGITS)))
                    .toList();
        }
        long certain = answer.solutions().stream().filter(Words::exists).count();
        long open = answer.solutions().size() - certain;
        boolean exact = answer.solutions().stream().allMatch(solution -> solution.proof() == Solution.Proof.UNIQUE);
        String count = certain == 0
                ? "No " + what + " is certain"
                : (exact ? "" : "At least ") + certain + " " + what + (certain == 1 ? "" : "s");
        String sentence = open == 0
                ? count
                : count + "; " + open + (certain == 0 ? "" : " more") + (open == 1 ? " box" : " boxes") + " may hold "
                        + (open == 1 ? "one" : "some");
        return open == 0 && certain == 1 && points.size() == 1
                ? List.of(sentence + ": " + root(points.get(0)))
                : withRows(sentence, this::root);
    }

    private String root(Solution point) {
        if (!exists(point)) {
            return "perhaps "
                    + point.kind()
                            .filter(kind -> kind != Solution.Kind.UNDECIDED)
                            .map(kind -> "a " + kind.words() + " at ")
                            .orElse("")
                    + place(point);
        }
        return point.kind().map(kind -> stationary(point, kind)).orElseGet(() -> place(point));
    }

    private String stationary(Solution point, Solution.Kind kind) {
        Register value = new IntervalEvaluator(problem.objective()).enclose(point.box());
        List<String> multipliers = Binding.at(problem, point.box().centre()).stream()
                .filter(one -> problem.constraints().get(one.constraint() - 1).equality())
                .map(one -> Decimals.rounded(Math.abs(one.multiplier()) < 1e-12 ? 0 : one.multiplier(), 5))
                .toList();
        return kind.words() + " at " + place(point) + ", with value " + Digits.of(value.toInterval())
                + (multipliers.isEmpty()
                        ? ""
                        : (multipliers.size() == 1 ? " and multiplier " : " and multipliers ") + listed(multipliers));
    }

    private static boolean exists(Solution solution) {
        return solution.proof() == Solution.Proof.UNIQUE || solution.proof() == Solution.Proof.EXISTS;
    }

    private List<String> withRows(String sentence, Function<Solution, String> row) {
        boolean endless = answer.optima() == Optima.ENDLESS;
        List<String> lines = new ArrayList<>(List.of(sentence));
        points.stream()
                .limit(endless ? MOST_ENDLESS_ROWS : MOST_ROWS)
                .forEach(point -> lines.add("  " + row.apply(point)));
        if (endless || points.size() > MOST_ROWS) {
            lines.add(endless ? "  and so on" : "  and " + (points.size() - MOST_ROWS) + " more");
        }
        return lines;
    }

    private String place(Solution point) {
        return place(i -> {
            Interval side = point.box().side(i);
            return (Digits.shared(side).isPresent() ? " = " : " ") + Digits.of(side);
        });
    }

    private String place(IntFunction<String> coordinate) {
        return listed(IntStream.range(0, problem.dimension())
                .mapToObj(i -> problem.variables().get(i).name() + coordinate.apply(i))
                .toList());
    }

    static String listed(List<String> items) {
        return String.join(", ", items.subList(0, Math.min(items.size(), MOST_NAMES)))
                + (items.size() > MOST_NAMES ? ", …" : "");
    }
}
