package talweg.problem.statement;

import static talweg.formula.Typesetter.latex;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import talweg.formula.Names;
import talweg.formula.Syntax;
import talweg.formula.Typesetter;
import talweg.problem.Goal;
import talweg.problem.Problem;
import talweg.problem.statement.Statement.Chain;

/** Writes each statement of a problem as a line of LaTeX. */
public final class StatementTypesetter {
    private StatementTypesetter() {}

    /** The lines are written when they are first read, which a solve without a picture never does. */
    public static Problem.Typeset typeset(List<Statement> statements) {
        var lines = new Later(statements);
        return new Problem.Typeset(
                lines.part(Problem.Typeset::goal),
                lines.part(Problem.Typeset::constraints),
                lines.part(Problem.Typeset::definitions),
                lines.part(Problem.Typeset::ranges));
    }

    private static final class Later {
        private List<Statement> statements;
        private Problem.@Nullable Typeset lines;

        Later(List<Statement> statements) {
            this.statements = statements;
        }

        List<String> part(Function<Problem.Typeset, List<String>> which) {
            return new AbstractList<>() {
                @Override
                public String get(int index) {
                    return which.apply(lines()).get(index);
                }

                @Override
                public int size() {
                    return which.apply(lines()).size();
                }
            };
        }

        private synchronized Problem.Typeset lines() {
            if (lines == null) {
                lines = written(statements);
                statements = List.of();
            }
            return lines;
        }
    }

    private static Problem.Typeset written(List<Statement> statements) {
        var lines = new Problem.Typeset(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Statement statement : statements) {
            if (statement instanceof Statement.Objective objective) {
                lines.goal()
                        .add(word(objective.goal().keyword())
                                + (objective.goal() == Goal.REGION
                                                || !objective.goal().hasObjective()
                                        ? ""
                                        : latex(objective.formula())));
            } else if (statement instanceof Statement.Tabulated table) {
                lines.goal().add(word(table.goal().keyword() + " a tabulated function"));
            } else if (statement instanceof Statement.Equation equation) {
                String zero = equation.chain().relations().isEmpty() ? " = 0" : "";
                lines.goal()
                        .add((lines.goal().isEmpty() ? word("solve") : word("and")) + chain(equation.chain()) + zero);
            } else if (statement instanceof Statement.Condition condition) {
                lines.constraints()
                        .add(word(lines.constraints().isEmpty() ? "subject to" : "and") + chain(condition.chain()));
            } else if (statement instanceof Statement.Let let) {
                lines.definitions().add(definition(let));
            } else if (statement instanceof Statement.Range range) {
                lines.ranges().add(range(range));
            } else if (statement instanceof Statement.Domain domain && domain.integer()) {
                lines.ranges().add(names(domain.names()) + " \\in \\mathbb{Z}");
            }
        }
        return lines;
    }

    private static String word(String word) {
        return "\\text{" + word + "}\\;\\;";
    }

    private static String chain(Chain chain) {
        var text = new StringBuilder(latex(chain.sides().get(0)));
        for (int i = 0; i < chain.relations().size(); i++) {
            text.append(chain.rises(i) ? " \\le " : chain.falls(i) ? " \\ge " : " = ");
            text.append(latex(chain.sides().get(i + 1)));
        }
        return text.toString();
    }

    private static String definition(Statement.Let let) {
        String parameters = let.parameters().isEmpty()
                ? ""
                : let.parameters().stream().map(Typesetter::name).collect(Collectors.joining(", ", "(", ")"));
        return Typesetter.name(let.name().text()) + parameters + " = " + latex(let.body());
    }

    private static String names(List<Statement.Family> families) {
        return families.stream()
                .map(family -> latex(family.first())
                        + family.last().map(last -> ", \\ldots, " + latex(last)).orElse(""))
                .collect(Collectors.joining(", "));
    }

    private static String range(Statement.Range range) {
        String names = names(range.names());
        Syntax lower = range.ends().lower();
        Syntax upper = range.ends().upper();
        if (isInfinite(lower) && isInfinite(upper)) {
            return names + " \\in \\mathbb{" + (range.integer() ? "Z" : "R") + "}";
        }
        return names + " \\in " + (isInfinite(lower) ? "\\left(-\\infty" : "\\left[" + latex(lower)) + ", "
                + (isInfinite(upper) ? "\\infty\\right)" : latex(upper) + "\\right]")
                + (range.integer() ? " \\cap \\mathbb{Z}" : "");
    }

    private static boolean isInfinite(Syntax end) {
        return (end instanceof Syntax.Negation negation ? negation.operand() : end) instanceof Syntax.Name name
                && Names.isInfinity(name.name());
    }
}
