package talweg.problem;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import talweg.formula.Decimals;
import talweg.formula.Expr;
import talweg.formula.Inequalities;
import talweg.formula.Printer;
import talweg.formula.ZoneFunction;
import talweg.interval.Box;
import talweg.interval.Interval;

/**
 * The zone around a point of the user's choice, with its derivation. Where a constraint fails, it is a box in which that
 * constraint fails; elsewhere, one in which all of them hold and the function stays on its side of a level.
 *
 * @param inequalities each formula's own inequality, followed by the elementary ones that ensure it, which are indented
 */
public record ZoneProbe(Box point, double level, Optional<Box> zone, String verdict, List<String> inequalities) {
    private static final int LONGEST_FORMULA = 80;
    private static final int MOST_LINES = 30;

    public static ZoneProbe at(Problem problem, double[] point, double level) {
        List<String> lines = new ArrayList<>();
        var constraints = new Inequalities(problem.slacks());
        double least = constraints.centreAt(point);
        Optional<Box> zone = Optional.of(problem.box());
        String verdict = "The constraints hold here.";
        if (!(least >= 0)) {
            verdict = "Constraint " + (constraints.worst() + 1) + (least < 0 ? " fails here." : " is undefined here.");
            zone = narrow(
                    zone,
                    constraints.function(constraints.worst()),
                    NEGATIVE_INFINITY,
                    -Double.MIN_NORMAL,
                    problem,
                    lines);
            return new ZoneProbe(Box.point(point), level, zone, verdict, firstOf(lines));
        }
        for (int i = 0; i < problem.constraints().size(); i++) {
            zone = narrow(zone, constraints.function(i), 0, POSITIVE_INFINITY, problem, lines);
        }
        if (problem.goal() != Goal.REGION) {
            var f = new ZoneFunction(problem.objective());
            double value = f.centreAt(point);
            verdict = Double.isNaN(value)
                    ? "The function is undefined here."
                    : "The function is " + Decimals.brief(value) + " here, " + (value >= level ? "above" : "below")
                            + " the level " + Decimals.brief(level) + ".";
            zone = narrow(
                    zone,
                    f,
                    value >= level ? level : NEGATIVE_INFINITY,
                    value >= level ? POSITIVE_INFINITY : level,
                    problem,
                    lines);
        }
        return new ZoneProbe(Box.point(point), level, zone, verdict, firstOf(lines));
    }

    /** The last line of the derivation. */
    public String conclusion(Problem problem) {
        return zone.map(box -> {
                    List<String> sides = new ArrayList<>();
                    for (int i = 0; i < box.dimension(); i++) {
                        sides.add(between(problem.names().get(i), box.side(i)));
                    }
                    return "The zone is about " + String.join(", ", sides) + ".";
                })
                .orElse("There is no zone around this point.");
    }

    private static Optional<Box> narrow(
            Optional<Box> box, ZoneFunction function, double lo, double hi, Problem problem, List<String> lines) {
        Optional<Box> zone = box.map(within -> function.zone(within, lo, hi));
        if (zone.isPresent()) {
            String indent = "";
            for (ZoneFunction.Demand demand : function.demands()) {
                lines.add(indent + between(text(demand.part(), problem), demand.allowed()));
                indent = "  ";
            }
        }
        return zone;
    }

    private static String text(Expr part, Problem problem) {
        return Printer.text(part, problem.names(), LONGEST_FORMULA).orElse("(a long formula)");
    }

    private static String between(String formula, Interval allowed) {
        String lo = Decimals.rounded(allowed.lo(), 4);
        String hi = allowed.hi() == -Double.MIN_NORMAL ? " < 0" : " ≤ " + Decimals.rounded(allowed.hi(), 4);
        if (allowed.lo() == NEGATIVE_INFINITY) {
            return formula + (allowed.hi() == POSITIVE_INFINITY ? " is defined" : hi);
        }
        return allowed.hi() == POSITIVE_INFINITY ? formula + " ≥ " + lo : lo + " ≤ " + formula + hi;
    }

    private static List<String> firstOf(List<String> lines) {
        List<String> first = new ArrayList<>(lines.subList(0, Math.min(lines.size(), MOST_LINES)));
        if (lines.size() > MOST_LINES) {
            first.add("  and " + (lines.size() - MOST_LINES) + " more");
        }
        return first;
    }
}
