package talweg.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import talweg.formula.Elementary;
import talweg.formula.Expr;
import talweg.formula.InputException;
import talweg.formula.Names;
import talweg.formula.Scope;
import talweg.formula.Span;
import talweg.formula.Syntax;
import talweg.formula.Token;
import talweg.interval.Interval;
import talweg.problem.Directives.Assignment;
import talweg.problem.shorthand.Shorthand;
import talweg.problem.statement.Script;
import talweg.problem.statement.Statement;
import talweg.problem.statement.Statement.Chain;
import talweg.problem.statement.StatementTypesetter;
import talweg.problem.variables.Bounds;
import talweg.problem.variables.Domains;
import talweg.problem.variables.FreeLetters;
import talweg.problem.variables.Ranges;
import talweg.problem.variables.StrictEdges;

/** Puts statements together into a problem, and checks that they fit. */
final class ProblemBuilder {
    private static final int MOST_CONDITIONS = 5_000;
    private static final int MOST_NOTES = 12;

    private final List<Statement> statements;
    private final List<String> notes;
    private final Scope scope = new Scope();
    private final Ranges ranges;

    /** The statements, with each {@code 0 <= x <= 1} that declares its variable turned into a range. */
    private List<Statement> resolved = new ArrayList<>();

    /** How many variables have a range that was written as one. */
    private int withWrittenRange;

    ProblemBuilder(Script script, List<String> order) {
        statements = script.statements();
        notes = new ArrayList<>(script.notes());
        ranges = new Ranges(scope, order);
    }

    /**
     * Variables are numbered as their ranges are written. Letters among which some have no written range are numbered
     * alphabetically instead, so that x runs across and y up. The names of tables are relative to the folder.
     */
    static Problem build(Script written, Path folder) {
        Script script = Shorthand.writtenOut(written);
        var builder = new ProblemBuilder(script, List.of());
        Problem problem = builder.build(folder);
        if (builder.withWrittenRange >= builder.ranges.count()) {
            return problem;
        }
        List<String> sorted =
                problem.names().stream().sorted(FreeLetters.NATURAL_ORDER).toList();
        boolean reorder = sorted.stream().allMatch(FreeLetters::isLetter) && !sorted.equals(problem.names());
        return reorder ? new ProblemBuilder(script, sorted).build(folder) : problem;
    }

    private Problem build(Path folder) {
        declareNames();
        withWrittenRange = ranges.count();
        // A table has its own ranges, and a differential or matrix equation its own unknowns.
        boolean rangesOptional = all(Statement.Tabulated.class).isEmpty()
                && all(Statement.Objective.class).stream()
                        .allMatch(goal -> goal.goal().hasObjective());
        var free = new FreeLetters(ranges);
        var domains = new Domains(statements, scope, ranges);
        if (rangesOptional) {
            resolved = new ArrayList<>(new Bounds(scope, ranges).asRanges(resolved));
            scope.fallBackOnUses(free::meaningOf);
        }
        resolved = domains.declare(resolved);
        Statement.Objective stated = objective();
        List<Expr> equations = equations();
        Expr objective = equations.isEmpty()
                ? scope.expand(stated.formula())
                : equations.stream()
                        .map(residual -> residual.apply(Elementary.ABS))
                        .reduce(Expr::max)
                        .orElseThrow();
        Set<String> inGoal = free.met();
        List<Constraint> constraints = constraints();
        if (stated.goal().isOptimization() && domains.listed().isEmpty()) {
            notes.addAll(free.checkOutside(inGoal, resolved));
        }
        if (equations.size() + constraints.size() > MOST_CONDITIONS) {
            throw new InputException(
                    stated.span(), "a problem may have at most " + MOST_CONDITIONS + " equations and constraints");
        }
        scope.fallBackOn(name -> Optional.empty());
        domains.listed().ifPresent(free::requireAmong);
        resolved.addAll(free.declare(all(Statement.Range.class)));
        List<Variable> declared = ranges.variables(rangesOptional);
        Optional<Table> table = all(Statement.Tabulated.class).stream()
                .findFirst()
                .map(goal -> TableLoader.cropped(TableLoader.load(goal, folder, notes::add), declared, goal.span()));
        List<Variable> variables =
                table.map(found -> TableLoader.variables(found, declared)).orElse(declared);
        if (stated.goal() == Goal.LOCATE_ZERO) {
            ZeroEquation.declareEnds(scope, variables.size(), stated.span());
        }
        notes.addAll(domains.checkUnlisted(variables));
        checkDefinitions();
        if (variables.isEmpty() && stated.goal() != Goal.RICCATI) {
            throw new InputException(stated.span(), "there is no variable; use one, as in x^2 - 2x");
        }
        if (stated.goal() == Goal.STATIONARY) {
            requireDerivatives(variables, stated.span());
        }
        variables.stream()
                .filter(Ranges::hasEndsTooCloseToOrder)
                .forEach(variable -> notes.add("The ends of the range of " + variable.name()
                        + " are too close to order, and are taken whichever way round they lie."));
        StrictEdges strict = StrictEdges.of(statements, scope, ranges, variables);
        var problem = new Problem(
                atMostOne(
                                all(Statement.Title.class).stream()
                                        .map(Statement.Title::text)
                                        .toList(),
                                "title")
                        .map(Token::text)
                        .orElse(""),
                stated.goal(),
                objective,
                table,
                equations,
                Stream.concat(constraints.stream(), strict.onIntegers().stream())
                        .toList(),
                variables,
                directives(),
                StatementTypesetter.typeset(resolved),
                stated.span(),
                scope,
                new Choices(notes.stream().distinct().limit(MOST_NOTES).toList(), strict.closed()));
        return stated.goal().hasObjective() ? problem : withEquation(problem);
    }

    private static void requireDerivatives(List<Variable> variables, Span goal) {
        for (Variable variable : variables) {
            if (variable.integer() && !variable.isFixed()) {
                throw new InputException(
                        goal,
                        "stationary needs derivatives, but " + variable.name()
                                + " is an integer; fix it, or use minimize or maximize");
            }
        }
        if (variables.stream().allMatch(Variable::isFixed)) {
            throw new InputException(goal, "stationary needs a variable that is not fixed");
        }
    }

    /** Checks a problem that is stated by its definitions, and shows the equation that they were taken to mean. */
    private static Problem withEquation(Problem problem) {
        if (!problem.constraints().isEmpty()) {
            throw new InputException(problem.goalPlace(), problem.goal().keyword() + " takes no constraints");
        }
        return problem.stating(
                problem.goal() == Goal.RICCATI
                        ? "\\text{solve}\\;\\;" + RiccatiEquation.of(problem).latex()
                        : "\\text{locate a zero of}\\;\\;"
                                + ZeroEquation.of(problem).theorem().equation);
    }

    /** The names like x or y2 that are used as variables but have no range. */
    Set<String> undeclaredLetters() {
        declareNames();
        Set<String> missing = new HashSet<>();
        scope.fallBackOn(name -> {
            if (!Names.isLetterWithIndex(name)) {
                return Optional.empty();
            }
            missing.add(name);
            return Optional.of(Expr.variable(0));
        });
        all(Statement.Objective.class).forEach(objective -> scope.check(objective.formula()));
        equations();
        constraints();
        return missing;
    }

    private void declareNames() {
        Set<String> rangedWithIn = new HashSet<>();
        for (Statement.Let let : only(Statement.Let.class, statements)) {
            scope.define(
                    let.name().text(), let.parameters(), let.body(), let.name().span());
        }
        for (Statement.Range range : only(Statement.Range.class, statements)) {
            range.names().forEach(family -> rangedWithIn.addAll(ranges.members(family)));
        }
        for (Statement written : statements) {
            Statement statement = written;
            if (written instanceof Statement.Condition condition) {
                Optional<Statement.Range> range = ranges.asRange(condition).filter(found -> {
                    String name = scope.nameOf(found.names().get(0).first());
                    return !scope.isDeclared(name) && !rangedWithIn.contains(name);
                });
                statement = range.isPresent() ? range.get() : written;
            }
            if (statement instanceof Statement.Range range) {
                ranges.declare(range);
            }
            resolved.add(statement);
        }
    }

    /** The one goal; for equations, the first of them stands for it. */
    private Statement.Objective objective() {
        List<Statement.Objective> goals = new ArrayList<>(all(Statement.Objective.class));
        all(Statement.Equation.class).stream()
                .findFirst()
                .ifPresent(first -> goals.add(new Statement.Objective(
                        Goal.SOLVE, first.chain().sides().get(0), first.span())));
        all(Statement.Tabulated.class)
                .forEach(table -> goals.add(
                        new Statement.Objective(table.goal(), new Syntax.Literal("0", table.span()), table.span())));
        if (goals.isEmpty()) {
            throw new InputException(Span.START, "there is nothing to do yet; type a formula, such as x^2 + sin(3y)");
        }
        if (goals.size() > 1) {
            // A misspelt keyword reads as a formula, and is better reported as what it is.
            all(Statement.Objective.class).forEach(goal -> scope.check(goal.formula()));
            goals.sort((a, b) -> a.span().start() - b.span().start());
            throw new InputException(
                    goals.get(1).span(),
                    "a problem has one goal, and line " + goals.get(0).span().line() + " states it; to go on with a"
                            + " formula, end the line before with its operator");
        }
        return goals.get(0);
    }

    private List<Expr> equations() {
        List<Expr> residuals = new ArrayList<>();
        for (Statement.Equation equation : all(Statement.Equation.class)) {
            if (equation.chain().relations().isEmpty()) {
                residuals.add(scope.expand(equation.chain().sides().get(0)));
            }
            links(equation.chain()).forEach(link -> residuals.add(link.slack()));
        }
        return List.copyOf(residuals);
    }

    private List<Constraint> constraints() {
        List<Constraint> constraints = new ArrayList<>();
        for (Statement.Condition condition : all(Statement.Condition.class)) {
            if (condition.integer()) {
                throw new InputException(
                        condition.chain().span(), "'integer' belongs after a variable's range: n in [0, 5] integer");
            }
            constraints.addAll(links(condition.chain()));
        }
        return List.copyOf(constraints);
    }

    private List<Constraint> links(Chain chain) {
        List<Expr> sides = chain.sides().stream().map(scope::expand).toList();
        List<Constraint> links = new ArrayList<>();
        for (int i = 0; i < chain.relations().size(); i++) {
            Token relation = chain.relations().get(i);
            Expr left = sides.get(i);
            Expr right = sides.get(i + 1);
            links.add(new Constraint(chain.rises(i) ? right.minus(left) : left.minus(right), relation.is("=")));
        }
        return links;
    }

    private void checkDefinitions() {
        for (Statement.Let let : all(Statement.Let.class)) {
            if (let.parameters().isEmpty()) {
                scope.check(new Syntax.Name(let.name().text(), false, let.name().span()));
            }
            let.slider().ifPresent(ends -> {
                Interval range =
                        ranges.variable(let.name().text(), ends, let.integer()).outer();
                Expr value = scope.expand(let.body());
                if (!value.isConstant() || !range.contains(value.constantValue())) {
                    throw new InputException(
                            let.body().span(), let.name().text() + " must be a constant within its range");
                }
            });
        }
    }

    private Directives directives() {
        Map<String, Assignment> settings = new LinkedHashMap<>();
        for (Statement.Setting setting : all(Statement.Setting.class)) {
            Assignment earlier = settings.put(setting.name().text(), new Assignment(setting.name(), setting.value()));
            if (earlier != null) {
                throw twice(setting.name().text(), earlier.name(), setting.name());
            }
        }
        List<Token> methods =
                all(Statement.Method.class).stream().map(Statement.Method::id).toList();
        return new Directives(atMostOne(methods, "method"), settings);
    }

    private static Optional<Token> atMostOne(List<Token> values, String what) {
        if (values.size() > 1) {
            throw twice("the " + what, values.get(0), values.get(1));
        }
        return values.stream().findFirst();
    }

    private static InputException twice(String what, Token first, Token second) {
        return second.error(what + " is already given on line " + first.span().line() + "; remove one of the lines");
    }

    private <T extends Statement> List<T> all(Class<T> kind) {
        return only(kind, resolved);
    }

    private static <T extends Statement> List<T> only(Class<T> kind, List<Statement> statements) {
        List<T> found = new ArrayList<>();
        for (Statement statement : statements) {
            if (kind.isInstance(statement)) {
                found.add(kind.cast(statement));
            }
        }
        return found;
    }
}
