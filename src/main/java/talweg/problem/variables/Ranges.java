package talweg.problem.variables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import talweg.formula.Expr;
import talweg.formula.InputException;
import talweg.formula.Names;
import talweg.formula.Op;
import talweg.formula.Polynomial;
import talweg.formula.Scope;
import talweg.formula.Span;
import talweg.formula.Syntax;
import talweg.formula.Terms;
import talweg.interval.Interval;
import talweg.problem.Variable;
import talweg.problem.statement.Statement;
import talweg.problem.statement.Statement.Chain;
import talweg.problem.statement.Statement.Ends;
import talweg.problem.statement.Statement.Family;

/** Declares a problem's variables, and works out and checks their ranges. */
public final class Ranges {
    public static final int MOST_VARIABLES = 1_000;
    private static final double LARGEST_INTEGER = 0x1p52;
    private static final Pattern NUMBERED = Pattern.compile("(.*?)([0-9]{1,9})");

    private record Declared(String name, Ends ends, boolean integer) {}

    private final Scope scope;
    private final List<Declared> declared = new ArrayList<>();

    /** The number of each variable; empty to number them as they are declared. */
    private final List<String> order;

    public Ranges(Scope scope) {
        this(scope, List.of());
    }

    public Ranges(Scope scope, List<String> order) {
        this.scope = scope;
        this.order = order;
    }

    public int count() {
        return declared.size();
    }

    /** The number that a variable gets if it is declared after so many others. */
    public int numberOf(String name, int earlier) {
        return order.isEmpty() ? earlier : order.indexOf(name);
    }

    public void declare(Statement.Range range) {
        for (Family family : range.names()) {
            for (String name : members(family)) {
                requireRoom(declared.size() + 1, family.first().span());
                scope.declare(
                        name,
                        Expr.variable(numberOf(name, declared.size())),
                        family.first().span());
                declared.add(new Declared(name, range.ends(), range.integer()));
            }
        }
    }

    /** Makes an integer of a variable that is declared already; false if there is none of that name. */
    public boolean makeInteger(String name) {
        declared.replaceAll(one -> one.name().equals(name) ? new Declared(name, one.ends(), true) : one);
        return declared.stream().anyMatch(one -> one.name().equals(name));
    }

    /** The range that a condition states, if it puts a name between two constants. */
    public Optional<Statement.Range> asRange(Statement.Condition condition) {
        Chain chain = condition.chain();
        if (chain.sides().size() != 3) {
            return Optional.empty();
        }
        Syntax middle = chain.sides().get(1);
        boolean rising = chain.rises(0) && chain.rises(1);
        boolean falling = chain.falls(0) && chain.falls(1);
        var ends = new Ends(chain.sides().get(rising ? 0 : 2), chain.sides().get(rising ? 2 : 0));
        if ((rising || falling)
                && (middle instanceof Syntax.Name || middle instanceof Syntax.Indexed)
                && isConstant(ends.lower())
                && isConstant(ends.upper())) {
            var family = new Family(middle, Optional.empty());
            return Optional.of(new Statement.Range(List.of(family), ends, condition.integer()));
        }
        return Optional.empty();
    }

    public List<String> members(Family family) {
        String first = scope.nameOf(family.first());
        if (family.last().isEmpty()) {
            return List.of(first);
        }
        Span span = family.first().span().through(family.last().get().span());
        Matcher from = NUMBERED.matcher(first);
        Matcher to = NUMBERED.matcher(scope.nameOf(family.last().get()));
        if (!from.matches()
                || !to.matches()
                || !from.group(1).equals(to.group(1))
                || Integer.parseInt(from.group(2)) > Integer.parseInt(to.group(2))) {
            throw new InputException(
                    span, "a family runs from a lower index to a higher one, as in x1..x10 or x[1]..x[n]");
        }
        List<String> names = new ArrayList<>();
        for (int k = Integer.parseInt(from.group(2)); k <= Integer.parseInt(to.group(2)); k++) {
            names.add(from.group(1) + k);
            requireRoom(names.size(), span);
        }
        return names;
    }

    /** Call it once all the variables are declared, since one may be named e or pi. */
    public List<Variable> variables(boolean mayBeInfinite) {
        return declared.stream()
                .sorted(Comparator.comparingInt(one -> numberOf(one.name(), 0)))
                .map(one -> mayBeInfinite
                                && (isInfinity(one.ends().lower())
                                        || isInfinity(one.ends().upper()))
                        ? unbounded(one)
                        : variable(one.name(), one.ends(), one.integer()))
                .toList();
    }

    /** A half-line, or all reals. */
    private Variable unbounded(Declared one) {
        Syntax from = one.ends().lower();
        Syntax to = one.ends().upper();
        if ((isInfinity(from) && !(from instanceof Syntax.Negation))
                || (isInfinity(to) && to instanceof Syntax.Negation)) {
            throw new InputException(
                    from.span().through(to.span()),
                    "the range of " + one.name() + " runs backwards; put the lower end first");
        }
        Optional<Expr> lower = isInfinity(from) ? Optional.empty() : Optional.of(finiteEnd(one, from, Math::ceil));
        Optional<Expr> upper = isInfinity(to) ? Optional.empty() : Optional.of(finiteEnd(one, to, Math::floor));
        return new Variable(
                one.name(),
                lower.map(Expr::constantEnclosure)
                        .orElse(Variable.free(one.name()).lower()),
                upper.map(Expr::constantEnclosure)
                        .orElse(Variable.free(one.name()).upper()),
                one.integer(),
                lower,
                upper);
    }

    private Expr finiteEnd(Declared one, Syntax written, DoubleUnaryOperator inward) {
        Expr end = end(one.name(), written);
        if (!one.integer()) {
            return end;
        }
        double whole = inward.applyAsDouble(end.constantEnclosure().lo());
        if (whole != inward.applyAsDouble(end.constantEnclosure().hi()) || Math.abs(whole) > LARGEST_INTEGER) {
            throw new InputException(
                    written.span(), "write this end of the range of " + one.name() + " as an integer within ±2^52");
        }
        return Expr.of(whole);
    }

    /** One with finite ends. */
    public Variable variable(String name, Ends ends, boolean integer) {
        Span span = ends.lower().span().through(ends.upper().span());
        Expr from = end(name, ends.lower());
        Expr to = end(name, ends.upper());
        Interval lower = from.constantEnclosure();
        Interval upper = to.constantEnclosure();
        if (!integer && lower.hi() < upper.lo() && !lower.isEmpty() && !upper.isEmpty()) {
            return new Variable(name, lower, upper, false, Optional.of(from), Optional.of(to));
        }
        if (!integer && (Terms.areSame(from, to) || Polynomial.vanishes(to.minus(from)))) {
            return new Variable(name, lower, lower, false, Optional.of(from), Optional.of(from));
        }
        Interval length = to.minus(from).constantEnclosure();
        if (length.lo() < 0 && length.hi() <= 0) {
            throw new InputException(span, "the range of " + name + " runs backwards; put the lower end first");
        }
        if (!integer) {
            // Ends too close to order may lie either way round, so each may be anywhere in their hull.
            return length.lo() < 0
                    ? new Variable(
                            name,
                            lower.hull(upper),
                            lower.hull(upper),
                            false,
                            Optional.of(from.min(to)),
                            Optional.of(from.max(to)))
                    : new Variable(name, lower, upper, false, Optional.of(from), Optional.of(to));
        }
        if (Math.ceil(lower.lo()) != Math.ceil(lower.hi()) || Math.floor(upper.lo()) != Math.floor(upper.hi())) {
            throw new InputException(
                    span, "rounding hides which integers lie in the range of " + name + "; write its ends as integers");
        }
        double least = Math.ceil(lower.hi());
        double greatest = Math.floor(upper.lo());
        if (least > greatest) {
            throw new InputException(span, "there is no integer in the range of " + name + "; widen it");
        }
        if (Math.max(-least, greatest) > LARGEST_INTEGER) {
            throw new InputException(span, "the integer " + name + " must stay within ±2^52");
        }
        return new Variable(name, Interval.of(least), Interval.of(greatest), true);
    }

    /** Whether {@link #variable} could not tell which end is the lower. */
    public static boolean hasEndsTooCloseToOrder(Variable variable) {
        return variable.lower().equals(variable.upper())
                && !variable.isPoint()
                && variable.exactLower().filter(end -> end.op() == Op.MIN).isPresent();
    }

    public static void requireRoom(int count, Span place) {
        if (count > MOST_VARIABLES) {
            throw new InputException(place, "a problem may have at most " + MOST_VARIABLES + " variables");
        }
    }

    private Expr end(String name, Syntax end) {
        if (isInfinity(end)) {
            throw new InputException(end.span(), name + " needs a finite bound here, such as 1000");
        }
        Expr value = scope.expand(end);
        if (!value.isConstant()) {
            throw new InputException(
                    end.span(), "the range of " + name + " cannot depend on a variable; use a 'subject to' line");
        }
        if (value.constantEnclosure().isEmpty()) {
            throw new InputException(end.span(), "this end of the range of " + name + " is undefined");
        }
        if (!value.constantEnclosure().isBounded()) {
            throw new InputException(
                    end.span(), name + " needs a finite bound here, at most 1e308 in size; or write inf");
        }
        return value;
    }

    public boolean isInfinity(Syntax end) {
        Syntax unsigned = end instanceof Syntax.Negation negation ? negation.operand() : end;
        return unsigned instanceof Syntax.Name name && Names.isInfinity(name.name()) && !scope.isDeclared(name.name());
    }

    public boolean isConstant(Syntax end) {
        try {
            return isInfinity(end) || scope.expand(end).isConstant();
        } catch (InputException notYetDeclared) {
            // It is read again as a constraint, which reports any real fault.
            return false;
        }
    }
}
