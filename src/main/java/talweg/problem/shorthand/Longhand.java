package talweg.problem.shorthand;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import talweg.formula.Syntax;
import talweg.problem.statement.Formulas;
import talweg.problem.statement.Statement;

/**
 * Tells in one pass that statements have no shorthand: they are a goal, constraints and ranges, and every name has a
 * range of its own. In doubt it says no.
 */
final class Longhand {
    private Longhand() {}

    static boolean is(List<Statement> statements) {
        Set<String> names = new HashSet<>(List.of("pi", "e"));
        List<Syntax> formulas = new ArrayList<>();
        for (Statement statement : statements) {
            if (!isPlain(statement)) {
                return false;
            }
            Shorthand.subjects(statement).forEach(family -> names.add(Formulas.nameOf(family.first())));
            formulas.addAll(Formulas.of(statement));
        }
        for (String name : names) {
            if (mayBeOfAFamily(name, names)) {
                return false;
            }
        }
        for (Syntax formula : formulas) {
            for (Syntax node : Formulas.nodes(formula)) {
                if (node instanceof Syntax.Series
                        || node instanceof Syntax.Indexed
                        || (node instanceof Syntax.Name name && !names.contains(name.name()))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isPlain(Statement statement) {
        return statement instanceof Statement.Range
                || statement instanceof Statement.Objective
                || statement instanceof Statement.Equation
                || statement instanceof Statement.Condition
                || statement instanceof Statement.Title
                || statement instanceof Statement.Method
                || statement instanceof Statement.Setting
                || statement instanceof Statement.View;
    }

    /** What is said of x_i, or of x beside x1, holds for x1 and x2. */
    private static boolean mayBeOfAFamily(String name, Set<String> names) {
        String stem = Formulas.stem(name);
        return name.contains("_") || (!stem.equals(name) && names.contains(stem));
    }
}
