package talweg.formula;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The functions that combine any number of values into one. */
public enum Reduction {
    SUM,
    PROD,
    MIN,
    MAX;

    static Optional<Reduction> named(String name) {
        for (Reduction reduction : values()) {
            if (reduction.name().equalsIgnoreCase(name)) {
                return Optional.of(reduction);
            }
        }
        return Optional.empty();
    }

    String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    Expr of(List<Expr> values, Span place) {
        if (values.isEmpty()) {
            return switch (this) {
                case SUM -> Expr.ZERO;
                case PROD -> Expr.ONE;
                case MIN, MAX -> throw new InputException(place, spelling() + " needs at least one value");
            };
        }
        Expr result = values.get(0);
        for (Expr value : values.subList(1, values.size())) {
            result = switch (this) {
                case SUM -> result.plus(value);
                case PROD -> result.times(value);
                case MIN -> result.min(value);
                case MAX -> result.max(value);
            };
        }
        return result;
    }
}
