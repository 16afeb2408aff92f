package talweg.problem.dialect;

import java.util.Set;
import talweg.formula.Names;

/**
 * Tells in one pass that a text has the mark of no dialect. Most texts are such, and the search for each mark takes
 * longer than solving a small problem. In doubt it says no.
 */
final class PlainText {
    private static final String SIGNS = " \t\r\n+-*/^()[],|=<>";
    private static final Set<String> WORDS_OF_CODE = Set.of("def", "function", "import", "return", "syms");

    private PlainText() {}

    static boolean is(String text) {
        int at = 0;
        while (at < text.length()) {
            int end = endOfWord(text, at);
            if (!(end > at ? isPlainWord(text.substring(at, end), charAt(text, end)) : isPlainSign(text, at))) {
                return false;
            }
            at = Math.max(end, at + 1);
        }
        return true;
    }

    /** Other languages show in Sin[x], x(1) and fmincon(…). */
    private static boolean isPlainWord(String word, char next) {
        return next != '[' && (next != '(' || Names.isFunction(word)) && !WORDS_OF_CODE.contains(word);
    }

    private static boolean isPlainSign(String text, int at) {
        char sign = text.charAt(at);
        char next = charAt(text, at + 1);
        if (sign == '.') {
            return isDigit(next);
        }
        if (isDigit(sign) || sign == '_') {
            return next != '[';
        }
        return SIGNS.indexOf(sign) >= 0 && !(sign == '>' && next == '>');
    }

    private static int endOfWord(String text, int start) {
        int end = start;
        while (isLetter(charAt(text, end)) || (end > start && isDigit(charAt(text, end)))) {
            end++;
        }
        return end;
    }

    private static char charAt(String text, int index) {
        return index < text.length() ? text.charAt(index) : ' ';
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
