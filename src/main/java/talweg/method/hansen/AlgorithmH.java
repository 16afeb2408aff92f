package talweg.method.hansen;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import talweg.interval.Box;
import talweg.problem.Problem;
import talweg.search.Search;
import talweg.search.Settings;

/** Hansen's algorithm: his tests, then a Newton step on the gradient, and then, if little was gained, a halving. */
final class AlgorithmH extends BoxSearch {
    AlgorithmH(Problem problem, Settings settings, Search search) {
        super(problem, settings, search);
    }

    @Override
    void examine(Cell whole) {
        tests.applyAll(whole, this).ifPresent(tested -> {
            List<Cell> pieces =
                    tested.taylor().map(taylor -> newton(tested.cell(), taylor)).orElse(List.of(tested.cell()));
            if (pieces.size() == 1 && !hasShrunk(whole.x(), pieces.get(0).x())) {
                halve(pieces.get(0));
            } else {
                pieces.forEach(this::keep);
            }
        });
    }

    /** Newton's method keeps only zeros of the gradient. So if it removes anything, the faces go on as cells of their own. */
    private List<Cell> newton(Cell cell, Taylor taylor) {
        var system = new KuhnTucker(problem, withoutFaces(cell, face -> {}));
        Optional<NewtonStep> step = system.expand(taylor, cost)
                .flatMap(KuhnTucker.Expansion::linearized)
                .map(NewtonStep::of);
        if (step.isEmpty() || step.get().pieces().equals(List.of(system.z()))) {
            return List.of(cell);
        }
        withoutFaces(cell, this::keep);
        List<Cell> pieces = step.get().pieces().stream().map(system::cellOf).toList();
        tests.reportCut(
                cell.x(), pieces.stream().map(Cell::x).toList(), Reasons.NEWTON_CUT.with(), Reasons.NEWTON.with());
        if (step.get().provesUnique() && !cell.verified()) {
            tests.report(pieces.get(0).x(), pieces.get(0).x(), Reasons.VERIFIED.with());
            return List.of(pieces.get(0).asVerified());
        }
        return pieces;
    }

    /** Peels off each face on which a minimizer may press. Of what is left, only the stationary points count. */
    private Cell withoutFaces(Cell cell, Consumer<Cell> faces) {
        Cell rest = cell;
        for (int i : cell.free(problem)) {
            for (int end : new int[] {i, i + problem.dimension()}) {
                if (rest.mayPressOn(end)) {
                    faces.accept(rest.face(end, problem));
                    rest = rest.withMultipliers(rest.u().with(end, 0, 0));
                }
            }
        }
        return rest;
    }

    private void halve(Cell cell) {
        Box x = cell.x();
        int side = x.sideToHalve(x::width);
        if (side < 0) {
            keep(cell);
            return;
        }
        tests.report(x, x, Reasons.HALVED.with(side + 1));
        cell.halves(side, problem).forEach(this::keep);
    }
}
