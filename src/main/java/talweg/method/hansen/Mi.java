package talweg.method.hansen;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import talweg.problem.Problem;
import talweg.search.Answer;
import talweg.search.Feature;
import talweg.search.Method;
import talweg.search.Search;
import talweg.search.Setting;
import talweg.search.Settings;

/** Mohd's method MI. */
public final class Mi implements Method {
    static final Setting<Refinement> REFINE =
            Setting.choice("refine", "How a verified box is shrunk: kmsw or map", Refinement.KMSW);

    @Override
    public String id() {
        return "mi";
    }

    @Override
    public String summary() {
        return "Encloses every global optimizer with its Lagrange multipliers, by the symmetric operator.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(Hansen.TOLERANCE, Hansen.INTERIOR, REFINE, Hansen.BUDGET);
    }

    @Override
    public Set<Feature> takes() {
        return Set.of(Feature.OPTIMUM);
    }

    @Override
    public Optional<String> objection(Problem problem) {
        return Method.super.objection(problem).or(() -> Hansen.sizeObjection(problem));
    }

    @Override
    public Answer solve(Problem problem, Settings settings, Search search) {
        return new AlgorithmMi(problem, settings, search).run();
    }
}
