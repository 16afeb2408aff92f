package talweg.export.replay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON array that holds each of its entries once, so that others can name them by number. */
final class Catalogue {
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private long characters;

    int numberOf(String entry) {
        return numbers.computeIfAbsent(entry, added -> {
            characters += added.length();
            return numbers.size();
        });
    }

    long characters() {
        return characters;
    }

    String json() {
        return Json.array(List.copyOf(numbers.keySet()));
    }
}
