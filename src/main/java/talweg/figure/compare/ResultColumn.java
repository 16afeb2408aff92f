package talweg.figure.compare;

import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import talweg.figure.Comparison;
import talweg.figure.Comparison.Entrant;
import talweg.formula.Decimals;
import talweg.search.Answer;
import talweg.search.Optima;
import talweg.search.Result;
import talweg.search.Stop;

/** The columns of a comparison's table: what each entry found, and at what cost. */
public enum ResultColumn {
    ENTRY("Entry"),
    STATUS("Status"),
    VALUE("Value"),
    /** The width of the enclosure. */
    PROVED_TO("Proved to"),
    EVALUATIONS("Evaluations"),
    SECONDS("Seconds");

    public final String heading;

    ResultColumn(String heading) {
        this.heading = heading;
    }

    public static List<String> headings() {
        return Stream.of(values()).map(column -> column.heading).toList();
    }

    public static List<List<String>> rows(Comparison comparison) {
        return comparison.entrants().stream()
                .map(entrant ->
                        Stream.of(values()).map(column -> column.text(entrant)).toList())
                .toList();
    }

    boolean isNumeric() {
        return this != ENTRY && this != STATUS;
    }

    public String text(Entrant entrant) {
        Result result = entrant.result();
        Answer answer = result.answer();
        return switch (this) {
            case ENTRY -> entrant.name();
            case STATUS ->
                word(answer.status())
                        + (result.job().framed() ? " in a frame" : "")
                        + (answer.stop() == Stop.CONVERGED ? "" : ", " + word(answer.stop()));
            case VALUE ->
                answer.optima() == Optima.UNBOUNDED
                        ? "unbounded"
                        : answer.value(result.job().problem().goal())
                                .map(value -> Decimals.rounded(value, 8))
                                .orElse("");
            case PROVED_TO ->
                answer.enclosure()
                        .filter(enclosure -> !enclosure.isEmpty() && enclosure.isBounded())
                        .map(enclosure -> Decimals.write(enclosure.width(), 2, RoundingMode.CEILING))
                        .orElse("");
            case EVALUATIONS ->
                String.format(Locale.ROOT, "%,d", result.counts().getOrDefault("evaluations", 0L));
            case SECONDS -> Decimals.rounded(result.seconds(), 2);
        };
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
