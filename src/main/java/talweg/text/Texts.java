package talweg.text;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Java counts text in UTF-16 units, of which a character such as 𝑓 takes two. These cuts never part them, nor a letter
 * from its accents.
 */
public final class Texts {
    private static final int REPLACEMENT = 0xFFFD;
    private static final int MOST_UNITS_OF_A_CHARACTER = 32;

    private Texts() {}

    /** The text with U+FFFD for each half of a surrogate pair that stands alone, which no encoding can store. */
    public static String encodable(String text) {
        return replacing(text, Texts::isSurrogate);
    }

    /** Likewise for U+FFFE, U+FFFF and the control characters but tabs and line ends, so that XML allows the result. */
    public static String printable(String text) {
        return replacing(
                text,
                c -> isSurrogate(c)
                        || c == 0xFFFE
                        || c == 0xFFFF
                        || (Character.isISOControl(c) && "\t\n\r".indexOf(c) < 0));
    }

    /** The text or, if it is longer than {@code most} units, its start and an ellipsis. */
    public static String shortened(String text, int most) {
        return text.length() <= most ? text : text.substring(0, cutAtOrBefore(text, most)) + "…";
    }

    /** The text or, if that is shorter, about {@code kept} units from each end with an ellipsis between them. */
    public static String withoutMiddle(String text, int kept) {
        return text.length() <= 2 * kept
                ? text
                : text.substring(0, cutAtOrBefore(text, kept)) + " … "
                        + text.substring(cutAtOrBefore(text, text.length() - kept));
    }

    /** As many whole characters as fit, and at least one. */
    public static String longestStart(String text, Predicate<String> fits) {
        BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
        characters.setText(text);
        int end = characters.next();
        for (int next = characters.next();
                next != BreakIterator.DONE && fits.test(text.substring(0, next));
                next = characters.next()) {
            end = next;
        }
        return text.substring(0, end);
    }

    /** The items of a list, stripped. A comma within brackets, as in {@code max(1, 2)}, stays in its item. */
    public static List<String> items(String list) {
        List<String> items = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int k = 0; k < list.length(); k++) {
            char next = list.charAt(k);
            if ("([{".indexOf(next) >= 0) {
                depth++;
            } else if (")]}".indexOf(next) >= 0 && depth > 0) {
                depth--;
            } else if (next == ',' && depth == 0) {
                items.add(list.substring(start, k).strip());
                start = k + 1;
            }
        }
        items.add(list.substring(start).strip());
        return items;
    }

    private static int cutAtOrBefore(String text, int index) {
        BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
        characters.setText(text);
        int cut = characters.isBoundary(index) ? index : characters.preceding(index);
        // A letter can carry any number of accents, so a cut that would move far parts them after all.
        return index - cut <= MOST_UNITS_OF_A_CHARACTER ? cut : text.offsetByCodePoints(index + 1, -1);
    }

    private static boolean isSurrogate(int codePoint) {
        return Character.getType(codePoint) == Character.SURROGATE;
    }

    private static String replacing(String text, IntPredicate unwanted) {
        if (text.codePoints().noneMatch(unwanted)) {
            return text;
        }
        int[] kept =
                text.codePoints().map(c -> unwanted.test(c) ? REPLACEMENT : c).toArray();
        return new String(kept, 0, kept.length);
    }

    /** With its first letter as a capital. */
    public static String capital(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** The hyphens before numbers become minus signs, and those within words stay. */
    public static String withMinusSigns(String text) {
        return text.replaceAll("-(?=[0-9]|inf)", "−");
    }
}
