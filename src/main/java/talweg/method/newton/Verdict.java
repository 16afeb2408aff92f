package talweg.method.newton;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import talweg.formula.Decimals;
import talweg.formula.PointEvaluator;
import talweg.interval.Box;
import talweg.method.newton.Equations.Sample;
import talweg.problem.Goal;
import talweg.problem.Problem;
import talweg.search.Answer;
import talweg.search.Candidate;
import talweg.search.Reason;
import talweg.search.Search;
import talweg.search.Step;
import talweg.search.Stop;
import talweg.search.Summary;

/** Says what the iteration has arrived at. Only a root or a local optimum within the ranges is an answer. */
final class Verdict {
    private final Equations system;
    private final Problem problem;
    private final Iteration iteration;
    private final Search search;

    Verdict(Equations system, Iteration iteration, Search search) {
        this.system = system;
        this.problem = system.problem;
        this.iteration = iteration;
        this.search = search;
    }

    Answer on(Iteration.End end) {
        Stop stop = end == Iteration.End.SETTLED ? Stop.CONVERGED : search.stopOr(Stop.PRECISION);
        if (iteration.last().isEmpty()) {
            Answer nothing = Answer.unproved(stop, Optional.empty());
            return end != Iteration.End.UNDEFINED
                    ? nothing
                    : nothing.withDetail("outcome", "undefined")
                            .withNote("A formula or its derivative is undefined at the start; choose another.");
        }
        Sample last = iteration.last().get();
        return switch (end) {
            case SETTLED -> settled(last);
            case UNDEFINED ->
                failure(stop, "undefined", "The next step leaves the domain of a formula or its derivative", last);
            case DIVERGED -> diverged(stop, last);
            case INTERRUPTED ->
                stop == Stop.BUDGET && !isWithinRanges(last)
                        ? diverged(stop, last)
                        : failure(stop, "unsettled", "The iteration has not converged", last);
        };
    }

    private Answer settled(Sample last) {
        boolean optimizing = problem.goal().isOptimization();
        if (!system.mayVanishNear(last.z(), 100 * iteration.accuracy())) {
            return failure(
                    Stop.CONVERGED,
                    "least-squares",
                    "The iteration ends at a least-squares point, which is no "
                            + (optimizing ? "stationary point" : "root"),
                    last);
        }
        if (!isWithinRanges(last)) {
            return failure(
                    Stop.CONVERGED,
                    "outside",
                    "The iteration converges to a " + (optimizing ? "stationary point" : "root")
                            + " outside the ranges",
                    last);
        }
        return optimizing ? stationary(last) : root(last);
    }

    private Answer root(Sample last) {
        int rank = Matrices.invert(last.jacobian(), last.jacobian().normF()).rank();
        Answer answer = success("root", last).withDetail("rank", rank);
        return rank == system.unknowns
                ? answer
                : answer.withNote("The Jacobian has rank " + rank + " for " + system.unknowns
                        + " unknowns, so other roots may lie arbitrarily near.");
    }

    /** By the signs of the Lagrangian's Hessian along the constraints. A multiplier's sign shows in its slack's direction. */
    private Answer stationary(Sample last) {
        int n = system.primal;
        SimpleMatrix hessian = last.jacobian().extractMatrix(0, n, 0, n);
        SimpleMatrix normals =
                Matrices.of(system.unknowns - n, n, (i, j) -> last.jacobian().get(n + i, j));
        SimpleMatrix along = system.unknowns == n
                ? SimpleMatrix.identity(n)
                : Matrices.invert(normals, normals.normF()).nullSpace();
        double[] curvatures = along.getNumCols() == 0
                ? new double[0]
                : along.transpose().mult(hessian).mult(along).eig().getEigenvalues().stream()
                        .mapToDouble(value -> value.real)
                        .toArray();
        double doubt = n * system.jacobianSpread(last.z(), 100 * iteration.accuracy()) + 1e-13 * hessian.normF();
        long rising = DoubleStream.of(curvatures).filter(value -> value > doubt).count();
        long falling =
                DoubleStream.of(curvatures).filter(value -> value < -doubt).count();
        String wanted = problem.goal().answer();
        String opposite = problem.goal() == Goal.MINIMIZE ? "maximum" : "minimum";
        Answer answer;
        if (falling == curvatures.length && falling > 0) {
            answer = failure(
                    Stop.CONVERGED, opposite, "The iteration ends at a local " + opposite + ", not a " + wanted, last);
        } else if (falling > 0) {
            answer = failure(Stop.CONVERGED, "saddle", "The iteration ends at a saddle point, not a " + wanted, last);
        } else if (rising == curvatures.length) {
            answer = success(wanted, last)
                    .withNote("This is a local " + wanted + ". Another start may find a better one.");
        } else {
            answer = success("stationary", last)
                    .withNote("This is a stationary point, but second derivatives cannot tell whether it is a " + wanted
                            + ".");
        }
        List<Double> multipliers = IntStream.range(n, n + problem.constraints().size())
                .mapToObj(last.z()::get)
                .toList();
        return multipliers.isEmpty() ? answer : answer.withDetail("multipliers", multipliers);
    }

    private Answer diverged(Stop stop, Sample last) {
        return failure(stop, "diverged", "The iteration diverges: it has left the ranges and does not settle", last);
    }

    private Answer success(String outcome, Sample last) {
        double[] point = problem.clamp(system.point(last.z()).centre());
        var best = new Candidate(Box.point(point), new PointEvaluator(problem.objective()).value(point));
        search.report(new Step.BestImproved(
                best,
                Reason.saying("The steps have died out, at a " + (outcome.equals("root") ? "root" : "stationary point")
                                + ".")
                        .inStage(4)
                        .with()));
        return Answer.unproved(Stop.CONVERGED, Optional.of(best))
                .withDetail("outcome", outcome)
                .withDetail("residual", last.f().elementMaxAbs());
    }

    private Answer failure(Stop stop, String outcome, String what, Sample last) {
        var place = new Candidate(system.point(last.z()), last.objective());
        double residual = last.f().elementMaxAbs();
        search.report(new Step.PointTried(
                place,
                Step.Role.LOCAL_OPTIMUM,
                Reason.named("Last iterate", what + ".").inStage(4).with()));
        return Answer.unproved(stop, Optional.empty())
                .withDetail("outcome", outcome)
                .withDetail("residual", residual)
                .withDetail("last", place)
                .withFindings(List.of(
                        what + ".",
                        "  The last iterate is " + Summary.point(problem, place.point(), 8) + ", with the residual "
                                + Decimals.brief(residual) + "."));
    }

    private boolean isWithinRanges(Sample last) {
        double[] point = system.point(last.z()).centre();
        double[] inside = problem.clamp(point);
        return IntStream.range(0, point.length)
                .allMatch(i -> Math.abs(point[i] - inside[i]) <= 10 * iteration.accuracy());
    }
}
