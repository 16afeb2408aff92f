package talweg.problem.statement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import talweg.formula.Span;
import talweg.formula.Syntax;
import talweg.formula.Syntax.Operand;
import talweg.problem.statement.Statement.Chain;
import talweg.problem.statement.Statement.Ends;
import talweg.problem.statement.Statement.Family;

/** Walks and rewrites the formulas of statements, as they are written. */
public final class Formulas {
    private Formulas() {}

    /** The x of x, x3, x1_2 and x_i. */
    public static String stem(String name) {
        int end = 1;
        while (end < name.length() && name.charAt(end) != '_' && !Character.isDigit(name.charAt(end))) {
            end++;
        }
        return name.substring(0, end);
    }

    public static boolean isName(Syntax syntax) {
        return syntax instanceof Syntax.Name || syntax instanceof Syntax.Indexed;
    }

    /** The name of a variable without its index in brackets, or of a function that is called; otherwise empty. */
    public static String nameOf(Syntax syntax) {
        if (syntax instanceof Syntax.Name name) {
            return name.name();
        }
        return syntax instanceof Syntax.Indexed member
                ? member.name()
                : syntax instanceof Syntax.Call call ? call.function() : "";
    }

    /** Every node of a formula. */
    public static List<Syntax> nodes(Syntax formula) {
        List<Syntax> nodes = new ArrayList<>(List.of(formula));
        for (int k = 0; k < nodes.size(); k++) {
            addParts(nodes.get(k), nodes);
        }
        return nodes;
    }

    private static void addParts(Syntax node, List<Syntax> parts) {
        if (node instanceof Syntax.Indexed member) {
            parts.addAll(member.indices());
        } else if (node instanceof Syntax.Bracketed group) {
            parts.add(group.inner());
        } else if (node instanceof Syntax.ListOf list) {
            parts.addAll(list.items());
        } else if (node instanceof Syntax.Negation negation) {
            parts.add(negation.operand());
        } else if (node instanceof Syntax.Power power) {
            Collections.addAll(parts, power.base(), power.exponent());
        } else if (node instanceof Syntax.Sum sum) {
            sum.terms().forEach(term -> parts.add(term.value()));
        } else if (node instanceof Syntax.Product product) {
            product.factors().forEach(factor -> parts.add(factor.value()));
        } else if (node instanceof Syntax.Call call) {
            parts.addAll(call.arguments());
        } else if (node instanceof Syntax.Series series) {
            Collections.addAll(parts, series.from(), series.to(), series.body());
        }
    }

    /** The names of the values and functions that a formula mentions. */
    public static Set<String> names(Syntax formula) {
        return nodes(formula).stream()
                .map(Formulas::nameOf)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
    }

    public static List<Syntax> of(Statement statement) {
        List<Syntax> formulas = new ArrayList<>();
        rewritten(statement, formula -> {
            formulas.add(formula);
            return formula;
        });
        return formulas;
    }

    /** The formula with a value for an index, where it stands alone or as in x_i. */
    public static Syntax substituted(Syntax formula, String index, Syntax value) {
        if (formula instanceof Syntax.Name use) {
            String name = use.name();
            if (name.endsWith("_" + index)) {
                return new Syntax.Indexed(name.substring(0, name.lastIndexOf('_')), List.of(value), use.span());
            }
            return name.equals(index) ? value : formula;
        }
        return formula instanceof Syntax.Series series && series.index().equals(index)
                ? formula
                : withParts(formula, part -> substituted(part, index, value));
    }

    /** Whether the formula uses an index that none of its own series binds. */
    public static boolean usesIndex(Syntax formula, String index) {
        return !substituted(formula, index, new Syntax.Literal("0", Span.START)).equals(formula);
    }

    /** The same node with each of its direct parts changed. */
    public static Syntax withParts(Syntax node, UnaryOperator<Syntax> change) {
        Span span = node.span();
        if (node instanceof Syntax.Indexed member) {
            return new Syntax.Indexed(member.name(), all(member.indices(), change), span);
        } else if (node instanceof Syntax.Bracketed group) {
            return new Syntax.Bracketed(change.apply(group.inner()), span);
        } else if (node instanceof Syntax.ListOf list) {
            return new Syntax.ListOf(all(list.items(), change), span);
        } else if (node instanceof Syntax.Negation negation) {
            return new Syntax.Negation(change.apply(negation.operand()), span);
        } else if (node instanceof Syntax.Power power) {
            return new Syntax.Power(change.apply(power.base()), change.apply(power.exponent()), span);
        } else if (node instanceof Syntax.Sum sum) {
            return new Syntax.Sum(operands(sum.terms(), change), span);
        } else if (node instanceof Syntax.Product product) {
            return new Syntax.Product(operands(product.factors(), change), span);
        } else if (node instanceof Syntax.Call call) {
            return new Syntax.Call(call.function(), all(call.arguments(), change), span);
        } else if (node instanceof Syntax.Series series) {
            return new Syntax.Series(
                    series.reduction(),
                    series.index(),
                    change.apply(series.from()),
                    change.apply(series.to()),
                    change.apply(series.body()),
                    span);
        }
        return node;
    }

    /** The same statement with each of its formulas changed, and each name that it gives a range. */
    public static Statement rewritten(Statement statement, UnaryOperator<Syntax> change) {
        if (statement instanceof Statement.Objective goal) {
            return new Statement.Objective(goal.goal(), change.apply(goal.formula()), goal.span());
        } else if (statement instanceof Statement.Let let) {
            return new Statement.Let(
                    let.name(),
                    let.parameters(),
                    change.apply(let.body()),
                    let.slider().map(ends -> ends(ends, change)),
                    let.integer());
        } else if (statement instanceof Statement.Definition definition) {
            return new Statement.Definition(
                    (Statement.Let) rewritten(definition.let(), change), definition.equals(), definition.label());
        } else if (statement instanceof Statement.Equation equation) {
            return new Statement.Equation(chain(equation.chain(), change), equation.span());
        } else if (statement instanceof Statement.Equality equality) {
            return new Statement.Equality(chain(equality.chain(), change));
        } else if (statement instanceof Statement.Condition condition) {
            return new Statement.Condition(chain(condition.chain(), change), condition.integer());
        } else if (statement instanceof Statement.Range range) {
            return new Statement.Range(families(range.names(), change), ends(range.ends(), change), range.integer());
        } else if (statement instanceof Statement.Domain domain) {
            return new Statement.Domain(families(domain.names(), change), domain.integer());
        } else if (statement instanceof Statement.Interval interval) {
            return new Statement.Interval(ends(interval.ends(), change), interval.span());
        } else if (statement instanceof Statement.Repeated repeated) {
            return new Statement.Repeated(
                    repeated.statements().stream()
                            .map(one -> rewritten(one, change))
                            .toList(),
                    repeated.index(),
                    ends(repeated.ends(), change));
        }
        return statement;
    }

    private static Chain chain(Chain chain, UnaryOperator<Syntax> change) {
        return new Chain(all(chain.sides(), change), chain.relations());
    }

    private static Ends ends(Ends ends, UnaryOperator<Syntax> change) {
        return new Ends(change.apply(ends.lower()), change.apply(ends.upper()), ends.lowerOpen(), ends.upperOpen());
    }

    private static List<Family> families(List<Family> families, UnaryOperator<Syntax> change) {
        return families.stream()
                .map(family ->
                        new Family(change.apply(family.first()), family.last().map(change)))
                .toList();
    }

    private static List<Syntax> all(List<Syntax> formulas, UnaryOperator<Syntax> change) {
        List<Syntax> changed = new ArrayList<>(formulas);
        changed.replaceAll(change);
        return changed;
    }

    private static List<Operand> operands(List<Operand> operands, UnaryOperator<Syntax> change) {
        List<Operand> changed = new ArrayList<>(operands);
        changed.replaceAll(operand -> new Operand(operand.inverted(), change.apply(operand.value())));
        return changed;
    }
}
