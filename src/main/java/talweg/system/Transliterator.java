package talweg.system;

import static java.util.Map.entry;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes text in a small character set, and spells out what that lacks: ≤ as {@code <=}, and λ as {@code lambda}. */
final class Transliterator extends Writer {
    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            entry("≤≦⩽", "<="),
            entry("≥≧⩾", ">="),
            entry("≠", "!="),
            entry("≈", "~"),
            entry("−–—", "-"),
            entry("±", "+/-"),
            entry("×·⋅∗", "*"),
            entry("÷⁄", "/"),
            entry("∞", "inf"),
            entry("∈", "in"),
            entry("√", "sqrt"),
            entry("∇", "grad "),
            entry("∂", "d"),
            entry("∑", "sum"),
            entry("∫", "integral "),
            entry("‖", "||"),
            entry("→", "->"),
            entry("←", "<-"),
            entry("↑", "up"),
            entry("↓", "down"),
            entry("′‘’", "'"),
            entry("“”„", "\""),
            entry("§", "section "),
            entry("ß", "ss"));

    private static final Pattern POWER = Pattern.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵀᵏ]+");

    private final Writer out;
    private final CharsetEncoder encoder;

    Transliterator(OutputStream stream, Charset charset) {
        out = new OutputStreamWriter(stream, charset);
        encoder = charset.newEncoder();
    }

    @Override
    public void write(char[] characters, int start, int length) throws IOException {
        // A power is spelled out as a whole, or 10⁻² would become 10^-² where only ² exists.
        out.write(spelled(POWER.matcher(new String(characters, start, length))
                .replaceAll(
                        power -> encoder.canEncode(power.group()) ? power.group() : "^" + decomposed(power.group()))));
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private String spelled(String text) {
        return encoder.canEncode(text)
                ? text
                : text.codePoints().mapToObj(this::spelled).collect(Collectors.joining());
    }

    private String spelled(int codePoint) {
        String character = Character.toString(codePoint);
        if (encoder.canEncode(character)) {
            return character;
        }
        for (Map.Entry<String, String> spelling : SPELLINGS.entrySet()) {
            if (spelling.getKey().contains(character)) {
                return spelling.getValue();
            }
        }
        String plain = decomposed(character);
        if (!plain.equals(character)) {
            return spelled(plain);
        }
        String name = String.valueOf(Character.getName(codePoint));
        return name.matches("GREEK (SMALL|CAPITAL) LETTER .*") ? greek(name) : "?";
    }

    /** Without accents, and with plain letters and digits for raised, lowered and decorated ones. */
    private static String decomposed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    }

    private static String greek(String unicodeName) {
        String letter = unicodeName.substring(unicodeName.lastIndexOf(' ') + 1).replace("LAMDA", "LAMBDA");
        int capitals = unicodeName.contains("CAPITAL") ? 1 : 0;
        return letter.substring(0, capitals) + letter.substring(capitals).toLowerCase(Locale.ROOT);
    }
}
