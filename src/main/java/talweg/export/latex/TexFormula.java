package talweg.export.latex;

import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Carries a formula that was written for the screen's typesetter over to LaTeX with amsmath. */
public final class TexFormula {
    /** Stands in for amssymb's letters, and lets a matrix be wide. Within a group, it changes nothing outside. */
    public static final String PREPARATION = "\\providecommand{\\mathbb}{\\mathbf}\\value{MaxMatrixCols}=200\\relax";

    /** TeX allows 255 groups within one another, and a document uses some itself. */
    private static final int DEEPEST = 60;

    /** A formula may use these and no others, so that no name in it can be a command that acts. */
    private static final Set<String> COMMANDS = Set.of("""
            alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon
            phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega
            arccos arcsin arctan cos cosh cot csc det exp inf lim ln log max min sec sin sinh sup tan tanh
            approx ast bigcap bigcup cap cdot cdots circ cup dots ell emptyset equiv ge geq in infty int ldots le leftarrow
            leq mapsto mid nabla ne neq ni notin partial pm prec prime prod rightarrow setminus sim star subset subseteq
            succ sum times to top vdots
            langle rangle lceil rceil lfloor rfloor lvert rvert lVert rVert left right big bigl bigr Big Bigl Bigr
            bar dot frac hat overline sqrt tfrac tilde underline rotatebox quad qquad displaystyle textstyle
            mathbb mathbf mathcal mathit mathrm mathsf operatorname text begin end
            """.split("\\s+"));

    /** Words, or a name with letters that math mode lacks; a command; such letters by themselves; any other character. */
    private static final Pattern TOKEN = Pattern.compile(
            "\\\\(?:text\\{|mathit\\{(?=[^{}]*[^ -~]))([^{}\\\\$]*)}|\\\\([A-Za-z]+)|\\\\[ -~]|[^ -~]+|\\^\\^|.",
            Pattern.DOTALL);

    private TexFormula() {}

    /** Empty if LaTeX might stumble over it. {@code text} writes the words in it, as {@link TexText} does. */
    public static Optional<String> of(String formula, UnaryOperator<String> text) {
        var latex = new StringBuilder();
        int depth = 0;
        for (Matcher tokens = TOKEN.matcher(formula); tokens.find(); ) {
            String token = tokens.group();
            depth += switch (token) {
                case "{", "\\left" -> 1;
                case "}", "\\right" -> -1;
                default -> 0;
            };
            boolean unknown = tokens.group(2) != null && !COMMANDS.contains(tokens.group(2));
            if (unknown || depth < 0 || depth > DEEPEST || token.matches("[%#$]|\\^\\^")) {
                return Optional.empty();
            }
            if (tokens.group(1) != null) {
                latex.append(token.startsWith("\\text") ? "\\text{" : "\\text{\\itshape ")
                        .append(text.apply(tokens.group(1)))
                        .append('}');
            } else {
                latex.append(token.matches("[ -~]+") ? token : letters(token, text));
            }
        }
        return depth == 0 ? Optional.of(turnedInMath(latex.toString())) : Optional.empty();
    }

    private static String letters(String run, UnaryOperator<String> text) {
        Optional<String> symbol =
                run.codePointCount(0, run.length()) == 1 ? Symbols.math(run.codePointAt(0)) : Optional.empty();
        return "{" + symbol.orElseGet(() -> "\\text{\\itshape " + text.apply(run) + "}") + "}";
    }

    /** The screen's typesetter stays in math mode within a turned box, and LaTeX does not. */
    private static String turnedInMath(String latex) {
        return latex.replaceFirst("^(\\\\rotatebox\\{[-0-9]+}\\{)(.*)}$", "$1\\$\\\\displaystyle $2\\$}");
    }
}
