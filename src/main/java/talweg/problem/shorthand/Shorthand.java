package talweg.problem.shorthand;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import talweg.formula.Syntax;
import talweg.problem.statement.Formulas;
import talweg.problem.statement.Script;
import talweg.problem.statement.Statement;

/** The steps from statements as they are written to plain goals, definitions, ranges and constraints. */
public final class Shorthand {
    private Shorthand() {}

    public static Script writtenOut(Script script) {
        return Longhand.is(script.statements()) ? script : afterEveryStep(script);
    }

    static Script afterEveryStep(Script script) {
        Set<String> notes = new LinkedHashSet<>(script.notes());
        List<Statement> statements = Products.split(script.statements(), notes::add);
        statements = RunOnSums.extended(statements, notes::add);
        statements = Repetitions.unrolled(statements);
        statements = Definitions.resolved(statements, notes::add);
        statements = Families.spread(statements, notes::add);
        return new Script(statements, List.copyOf(notes));
    }

    /** The statements with each ∑ reaching as far as it is meant to, and nothing else changed. */
    public static List<Statement> withSumsClosed(List<Statement> statements, Consumer<String> notes) {
        return RunOnSums.extended(statements, notes);
    }

    static <T extends Statement> Stream<T> only(Class<T> kind, List<Statement> statements) {
        return statements.stream().filter(kind::isInstance).map(kind::cast);
    }

    /** The definitions, with or without {@code let}. */
    static Stream<Statement.Let> definitions(List<Statement> statements) {
        return Stream.concat(
                only(Statement.Let.class, statements),
                only(Statement.Definition.class, statements).map(Statement.Definition::let));
    }

    /** The names that a statement gives a range or calls variables; none for other statements. */
    static List<Statement.Family> subjects(Statement statement) {
        return statement instanceof Statement.Range range
                ? range.names()
                : statement instanceof Statement.Domain domain ? domain.names() : List.of();
    }

    static Set<String> ranged(List<Statement> statements) {
        return statements.stream()
                .flatMap(statement -> subjects(statement).stream())
                .map(family -> Formulas.nameOf(family.first()))
                .collect(Collectors.toSet());
    }

    /** The x of 0 <= x <= 1. */
    static Stream<Syntax> middles(List<Statement> statements) {
        return only(Statement.Condition.class, statements)
                .filter(condition -> condition.chain().sides().size() == 3)
                .map(condition -> condition.chain().sides().get(1))
                .filter(Formulas::isName);
    }

    static Set<String> mentions(Statement statement) {
        return Formulas.of(statement).stream()
                .flatMap(formula -> Formulas.names(formula).stream())
                .collect(Collectors.toSet());
    }
}
