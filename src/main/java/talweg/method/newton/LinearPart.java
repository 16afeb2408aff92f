package talweg.method.newton;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import talweg.formula.Decimals;
import talweg.search.Answer;
import talweg.search.Summary;

/** The linear equations AX = B of a system, and their general solution X = GB + (I − GA)Z (Theorem 3.3). */
final class LinearPart {
    private static final int MOST_ENTRIES_PRINTED = 64;

    private final SimpleMatrix a;
    private final SimpleMatrix b;
    private final SimpleMatrix g;
    private final SimpleMatrix particular;

    /** I − GA, which projects onto the directions that keep the equations. */
    final SimpleMatrix free;

    final int rank;

    private LinearPart(SimpleMatrix a, SimpleMatrix b) {
        this.a = a;
        this.b = b;
        Matrices.Inversion inversion = Matrices.invert(a, a.normF());
        g = inversion.inverse();
        rank = inversion.rank();
        particular = g.mult(b);
        free = inversion.nullSpace().mult(inversion.nullSpace().transpose());
    }

    /** Empty if no equation is linear. A Lagrange system is left whole, since a step solves its linear rows anyway. */
    static Optional<LinearPart> of(Equations system) {
        int[] rows = IntStream.range(0, system.residuals.size())
                .filter(system::isLinear)
                .toArray();
        if (rows.length == 0 || system.problem.goal().isOptimization()) {
            return Optional.empty();
        }
        Equations.Sample origin = system.at(new SimpleMatrix(system.unknowns, 1));
        SimpleMatrix a = Matrices.of(
                rows.length, system.unknowns, (i, j) -> origin.jacobian().get(rows[i], j));
        SimpleMatrix b = Matrices.of(rows.length, 1, (i, j) -> -origin.f().get(rows[i]));
        return a.hasUncountable() || b.hasUncountable() ? Optional.empty() : Optional.of(new LinearPart(a, b));
    }

    /** The test AGB = B. */
    boolean isConsistent() {
        return a.mult(particular).minus(b).normF() <= 1e-12 * (b.normF() + a.normF() * particular.normF());
    }

    int equations() {
        return a.getNumRows();
    }

    /** The solution that is nearest to z. */
    SimpleMatrix solutionFor(SimpleMatrix z) {
        return particular.plus(free.mult(z));
    }

    Answer describeIn(Answer answer) {
        List<List<Double>> inverse = Matrices.rows(g, g.elementMaxAbs());
        List<Double> offset = Matrices.rows(particular.transpose(), particular.elementMaxAbs())
                .get(0);
        List<List<Double>> projector = Matrices.rows(free, 1);
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("consistent", isConsistent());
        details.put("rank", rank);
        details.put("G", inverse);
        details.put("GB", offset);
        details.put("I-GA", projector);
        List<String> findings = new ArrayList<>(answer.findings());
        findings.add(
                isConsistent()
                        ? "The linear equations AX = B pass the test AGB = B. Their solutions are X = GB + (I − GA)Z, for any Z."
                        : "The linear equations AX = B fail the test AGB = B: they contradict each other.");
        if (isConsistent() && free.getNumElements() <= MOST_ENTRIES_PRINTED) {
            findings.add("  G = " + Summary.matrix(inverse));
            findings.add("  GB = " + offset.stream().map(Decimals::brief).toList());
            findings.add("  I − GA = " + Summary.matrix(projector));
        }
        return answer.withDetail("linear", details).withFindings(findings);
    }
}
