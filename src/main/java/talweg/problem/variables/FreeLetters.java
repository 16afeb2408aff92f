package talweg.problem.variables;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import talweg.formula.Expr;
import talweg.formula.InputException;
import talweg.formula.Syntax;
import talweg.problem.statement.Formulas;
import talweg.problem.statement.Statement;

/**
 * The letters that are used without a range or a bound, and so run over all reals. It refuses those that look like slips,
 * since a proof about a problem that nobody meant is worse than an error.
 */
public final class FreeLetters {
    /** x, x2, x10, y. */
    public static final Comparator<String> NATURAL_ORDER = Comparator.comparing(FreeLetters::stem)
            .thenComparing(String::length)
            .thenComparing(Comparator.naturalOrder());

    private static final Pattern LETTER = Pattern.compile("\\p{L}(?:[0-9]{1,9}(?:_[0-9]{1,9})?)?");
    private static final Pattern INDEX = Pattern.compile("[0-9][0-9_]*$");
    private static final Set<String> USUAL_FUNCTIONS = Set.of("f", "g", "h", "F", "G", "H");

    private final Ranges ranges;
    private final Map<String, Syntax.Name> firstUses = new LinkedHashMap<>();
    private final Map<String, Expr> variables = new HashMap<>();
    private final Set<String> usedAsValues = new HashSet<>();

    public FreeLetters(Ranges ranges) {
        this.ranges = ranges;
    }

    public static boolean isLetter(String name) {
        return LETTER.matcher(name).matches();
    }

    /** The variable that an undeclared name stands for, if it may stand for one. */
    public Optional<Expr> meaningOf(Syntax.Name use) {
        String name = use.name();
        if (!isLetter(name)) {
            return Optional.empty();
        }
        if (firstUses.putIfAbsent(name, use) == null) {
            Ranges.requireRoom(ranges.count() + firstUses.size(), use.span());
            variables.put(name, Expr.variable(ranges.numberOf(name, ranges.count() + variables.size())));
        }
        if (!use.beforeBracket()) {
            usedAsValues.add(name);
        }
        return Optional.ofNullable(variables.get(name));
    }

    /** The letters that have been met so far. */
    public Set<String> met() {
        return Set.copyOf(firstUses.keySet());
    }

    /**
     * A letter that only constraints use, and that is not x, y, z or their like, may be a constant with no value. It is refused
     * if it is all of one side and nowhere else, as the b of x + y <= b; otherwise there is a note.
     */
    public List<String> checkOutside(Set<String> inGoal, List<Statement> statements) {
        List<String> doubtful = firstUses.keySet().stream()
                .filter(name -> !inGoal.contains(name) && !stem(name).matches("(?i)[u-z]"))
                .toList();
        if (doubtful.isEmpty()) {
            return List.of();
        }
        Map<String, Long> uses = statements.stream()
                .flatMap(statement -> Formulas.of(statement).stream())
                .flatMap(formula -> Formulas.nodes(formula).stream())
                .collect(Collectors.groupingBy(Formulas::nameOf, Collectors.counting()));
        statements.stream()
                .filter(Statement.Condition.class::isInstance)
                .flatMap(condition -> Formulas.of(condition).stream())
                .filter(side -> side instanceof Syntax.Name name
                        && doubtful.contains(name.name())
                        && uses.getOrDefault(name.name(), 0L) == 1)
                .findFirst()
                .ifPresent(side -> {
                    String name = Formulas.nameOf(side);
                    throw new InputException(
                            side.span(),
                            name + " has no value; add a line like: let " + name + " = 1, or give it a range");
                });
        return List.of(doubtful.get(0) + " has no value, so it is a variable, though only constraints use it.");
    }

    /** Refuses a letter that is not among the variables that the text lists: it is likely a constant with no value. */
    public void requireAmong(Set<String> listed) {
        for (Syntax.Name use : firstUses.values()) {
            String name = use.name();
            if (!listed.contains(name) && !listed.contains(stem(name)) && !isUnknownFunction(name)) {
                throw new InputException(
                        use.span(),
                        name + " has no value, and is not among the variables "
                                + String.join(", ", new TreeSet<>(listed)) + "; add a line like: let " + name
                                + " = 1, or give it a range");
            }
        }
    }

    /** Declares the letters met so far, in that order, and returns their ranges. */
    public List<Statement.Range> declare(List<Statement.Range> written) {
        Set<String> declared = new HashSet<>();
        Set<String> families = new HashSet<>();
        for (Statement.Range range : written) {
            for (Statement.Family family : range.names()) {
                List<String> members = ranges.members(family);
                declared.addAll(members);
                family.last().ifPresent(last -> families.add(stem(members.get(0))));
            }
        }
        firstUses.values().forEach(use -> refuseSlip(use, declared, families));
        List<Statement.Range> made =
                firstUses.values().stream().map(Bounds::allReals).toList();
        made.forEach(ranges::declare);
        return made;
    }

    private void refuseSlip(Syntax.Name use, Set<String> declared, Set<String> families) {
        String name = use.name();
        String remedy = "if it is a variable, give it a range, as in: " + name + " in [-inf, inf]";
        if (isUnknownFunction(name)) {
            throw new InputException(
                    use.span(),
                    "unknown function '" + name + "'; define it with a line like: let " + name + "(u) = u^2, or "
                            + remedy);
        }
        List<String> kin = declared.stream()
                .filter(other -> isLetter(other) && stem(other).equals(stem(name)))
                .sorted(NATURAL_ORDER)
                .toList();
        if (!kin.isEmpty() && (families.contains(stem(name)) || !fillsARow(name, declared))) {
            String others = kin.size() > 2 ? kin.get(0) + " to " + kin.get(kin.size() - 1) : String.join(" and ", kin);
            throw new InputException(
                    use.span(),
                    name + " has no range, though " + others + (kin.size() > 1 ? " have" : " has")
                            + " one; check the index, or " + remedy);
        }
    }

    private boolean isUnknownFunction(String name) {
        return USUAL_FUNCTIONS.contains(stem(name)) && !usedAsValues.contains(name);
    }

    /** Whether the variables with this stem are numbered without a gap, as when x1 and x3 have bounds and x2 is free. */
    private boolean fillsARow(String name, Set<String> declared) {
        List<String> indices = Stream.concat(declared.stream(), firstUses.keySet().stream())
                .filter(other -> isLetter(other) && stem(other).equals(stem(name)))
                .map(other -> other.substring(stem(other).length()))
                .toList();
        if (!indices.stream().allMatch(index -> index.matches("[0-9]+"))) {
            return false;
        }
        IntSummaryStatistics numbers =
                indices.stream().mapToInt(Integer::parseInt).summaryStatistics();
        return numbers.getMax() - numbers.getMin() + 1 == indices.size();
    }

    private static String stem(String name) {
        return INDEX.matcher(name).replaceFirst("");
    }
}
