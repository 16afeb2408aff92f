package talweg;

import java.util.List;
import java.util.SplittableRandom;

/** Random formulas in x and y, as text. */
public final class RandomFormulas {
    private static final List<String> SMOOTH = List.of(
            "sin(#)",
            "cos(#)",
            "atan(#)",
            "tanh(#)",
            "asinh(#)",
            "exp((#)/4)",
            "(#)^2",
            "(#)^3/9",
            "sqrt(1 + (#)^2)",
            "ln(2 + sin(#))",
            "(# + #)",
            "(# - #)",
            "(# + #)",
            "(#)*(#)",
            "(#)/(2 + cos(#))",
            "(-(#))");
    private static final List<String> ROUGH = List.of(
            "sqrt(#)",
            "cbrt(#)",
            "ln(#)",
            "log2(#)",
            "log10(#)",
            "abs(#)",
            "tan(#)",
            "cot(#)",
            "asin(#)",
            "acos(#)",
            "sinh(#)",
            "cosh(#)",
            "acosh(#)",
            "atanh(#)",
            "exp(#)",
            "(#)/(#)",
            "(#)^-1",
            "(#)^-2",
            "(#)^4",
            "(#)^5",
            "(#)^1.5",
            "(#)^-0.3",
            "2^(#)",
            "(#)^(#)",
            "min(#, #)",
            "(y ln(y))",
            "(-x ln(x))",
            "max(#, #)");
    private static final List<String> LEAVES = List.of("x", "y", "x", "y", "x", "y", "0.3", "2", "1.7", "pi");

    private RandomFormulas() {}

    /** Defined and twice differentiable everywhere. */
    public static String smooth(SplittableRandom random, int depth) {
        return formula(random, depth, false);
    }

    /** From all of the language, with kinks, poles and undefined parts. */
    public static String any(SplittableRandom random, int depth) {
        return formula(random, depth, true);
    }

    private static String formula(SplittableRandom random, int depth, boolean rough) {
        if (depth == 0 || random.nextInt(8) == 0) {
            return LEAVES.get(random.nextInt(LEAVES.size()));
        }
        List<String> forms = rough && random.nextInt(5) < 2 ? ROUGH : SMOOTH;
        String text = forms.get(random.nextInt(forms.size()));
        while (text.contains("#")) {
            text = text.replaceFirst("#", formula(random, depth - 1, rough));
        }
        return text;
    }
}
