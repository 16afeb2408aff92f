package talweg.problem;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import talweg.formula.Expr;
import talweg.formula.InputException;
import talweg.formula.Scope;

/** The matrices of XDX + AX + XB + C (+ XEXFX) = 0, by their names, all n × n. */
public record RiccatiEquation(int n, Map<String, List<List<Double>>> matrices) {
    /** Reads a problem's definitions, or throws an {@link InputException} at the one that does not fit. */
    public static RiccatiEquation of(Problem problem) {
        Scope scope = problem.scope();
        if (problem.dimension() > 0) {
            throw new InputException(
                    scope.placeOf(problem.names().get(0)), "riccati takes no ranges: its unknown is the matrix X");
        }
        boolean cubic = scope.isDeclared("E") || scope.isDeclared("F");
        List<String> names = List.of("A", "B", "C", "D", "E", "F").subList(0, cubic ? 6 : 4);
        Map<String, List<List<Double>>> matrices = new HashMap<>();
        names.forEach(name -> matrices.put(name, read(name, problem)));
        List<List<Double>> zero = List.of(List.of(0.0));
        String first = names.stream()
                .filter(name -> !zero.equals(matrices.get(name)))
                .findFirst()
                .orElse("A");
        int n = requireNonNull(matrices.get(first)).size();
        for (String name : names) {
            int size = requireNonNull(matrices.get(name)).size();
            if (zero.equals(matrices.get(name))) {
                matrices.put(name, Collections.nCopies(n, Collections.nCopies(n, 0.0)));
            } else if (size != n) {
                throw new InputException(
                        scope.placeOf(name),
                        name + " is " + size + " × " + size + ", but " + first + " is " + n + " × " + n
                                + "; all the matrices must have one size");
            }
        }
        return new RiccatiEquation(n, matrices);
    }

    public boolean isCubic() {
        return matrices.containsKey("E");
    }

    public double entry(String name, int row, int column) {
        return requireNonNull(matrices.get(name)).get(row).get(column);
    }

    String latex() {
        return "XDX + AX + XB + C" + (isCubic() ? " + XEXFX" : "") + " = 0";
    }

    private static List<List<Double>> read(String name, Problem problem) {
        Scope scope = problem.scope();
        if (scope.parameterCount(name).orElse(-1) != 0) {
            throw new InputException(
                    problem.goalPlace(),
                    "riccati needs the matrix " + name + ", as in: let " + name + " = [[1, 2], [3, 4]], or let " + name
                            + " = 0");
        }
        List<List<Double>> rows = scope.matrix(name, List.of()).stream()
                .map(row -> row.stream().map(Expr::constantValue).toList())
                .toList();
        for (int i = 0; i < rows.size(); i++) {
            int length = rows.get(i).size();
            if (length != rows.size()) {
                throw new InputException(
                        scope.placeOf(name),
                        name + " must be square, but row " + (i + 1) + " of its " + rows.size() + " has " + length
                                + (length == 1 ? " entry" : " entries"));
            }
            if (!rows.get(i).stream().allMatch(entry -> Math.abs(entry) <= 1e100)) {
                throw new InputException(
                        scope.placeOf(name),
                        "row " + (i + 1) + " of " + name + " has an entry that is undefined or beyond ±1e100");
            }
        }
        return rows;
    }
}
