package talweg.export.replay;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.StringJoiner;
import talweg.text.Texts;

/** A JSON object as text. Equal objects have equal texts, by which a film tells what it already holds. */
final class Json {
    private final StringJoiner fields = new StringJoiner(",", "{", "}");

    static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(Texts.printable(text))) + '"';
    }

    /** The items must be numbers, or JSON already. */
    static String array(List<?> items) {
        var array = new StringJoiner(",", "[", "]");
        items.forEach(item -> array.add(item.toString()));
        return array.toString();
    }

    /** The value must be a number, or JSON already. */
    Json with(String name, Object value) {
        fields.add('"' + name + "\":" + value);
        return this;
    }

    Json withText(String name, String text) {
        return with(name, quoted(text));
    }

    @Override
    public String toString() {
        return fields.toString();
    }
}
