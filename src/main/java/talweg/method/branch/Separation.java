package talweg.method.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import talweg.formula.Expr;
import talweg.formula.Terms;
import talweg.interval.Box;
import talweg.problem.Constraint;
import talweg.problem.Problem;

/**
 * A group of variables that no term of the cost and no constraint ties to any other, and the problem in them alone. The
 * least cost of the whole is the sum of the groups' least costs.
 *
 * @param variables their numbers in the whole problem, rising
 */
record Separation(List<Integer> variables, Problem problem) {

    static List<Separation> of(Problem whole) {
        int n = whole.dimension();
        List<Expr> terms =
                Terms.of(whole.cost()).stream().map(Terms.Term::whole).toList();
        List<Expr> all = new ArrayList<>(terms);
        all.addAll(whole.slacks());
        int[] leaders = IntStream.range(0, n).toArray();
        // A constant goes with variable 0.
        int[] firstVariables = new int[all.size()];
        List<int[]> variables = Terms.variablesOfEach(all);
        for (int k = 0; k < all.size(); k++) {
            int[] tied = variables.get(k);
            firstVariables[k] = tied.length == 0 ? 0 : tied[0];
            for (int variable : tied) {
                leaders[leader(leaders, variable)] = leader(leaders, tied[0]);
            }
        }
        int[] groups =
                IntStream.range(0, n).map(i -> leader(leaders, i)).distinct().toArray();
        if (groups.length == 1) {
            return List.of(new Separation(
                    IntStream.range(0, n).boxed().toList(),
                    whole.minimizing(whole.cost(), whole.constraints(), whole.variables())));
        }
        Map<Integer, List<Integer>> formulasByGroup = IntStream.range(0, all.size())
                .boxed()
                .collect(Collectors.groupingBy(k -> leader(leaders, firstVariables[k])));
        Map<Integer, List<Integer>> variablesByGroup =
                IntStream.range(0, n).boxed().collect(Collectors.groupingBy(i -> leader(leaders, i)));
        List<Separation> parts = new ArrayList<>();
        for (int group : groups) {
            List<Integer> own = variablesByGroup.getOrDefault(group, List.of());
            int[] members = own.stream().mapToInt(Integer::intValue).toArray();
            Expr cost = Expr.ZERO;
            List<Constraint> constraints = new ArrayList<>();
            for (int k : formulasByGroup.getOrDefault(group, List.of())) {
                if (k < terms.size()) {
                    cost = cost.plus(all.get(k));
                } else {
                    constraints.add(new Constraint(
                            Terms.renumbered(all.get(k), members),
                            whole.constraints().get(k - terms.size()).equality()));
                }
            }
            parts.add(new Separation(
                    own,
                    whole.minimizing(
                            Terms.renumbered(cost, members),
                            constraints,
                            own.stream().map(whole.variables()::get).toList())));
        }
        return parts;
    }

    /** This group's sides of a box of the whole problem. */
    Box taken(Box whole) {
        return Box.of(variables.size(), k -> whole.side(variables.get(k)));
    }

    /** A box of the whole problem with this group's sides replaced. */
    Box placed(Box part, Box whole) {
        double[] ends = new double[2 * whole.dimension()];
        whole.copyTo(ends, 0);
        for (int k = 0; k < variables.size(); k++) {
            ends[2 * variables.get(k)] = part.lo(k);
            ends[2 * variables.get(k) + 1] = part.hi(k);
        }
        return Box.copyFrom(ends, 0, whole.dimension());
    }

    static int leader(int[] leaders, int variable) {
        int leader = variable;
        while (leaders[leader] != leader) {
            leaders[leader] = leaders[leaders[leader]];
            leader = leaders[leader];
        }
        return leader;
    }
}
