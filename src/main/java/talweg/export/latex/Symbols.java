package talweg.export.latex;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How to write the characters that LaTeX does not take as they are. Every spelling works without packages in any font
 * encoding, and none needs a font that TeX would have to make as a bitmap.
 */
final class Symbols {
    private static final Map<Integer, String> MATH = table("""
            α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ϵ\\epsilon ζ\\zeta η\\eta θ\\theta ϑ\\vartheta ι\\iota κ\\kappa
            λ\\lambda μ\\mu µ\\mu ν\\nu ξ\\xi οo π\\pi ϖ\\varpi ρ\\rho ϱ\\varrho σ\\sigma ς\\varsigma τ\\tau υ\\upsilon
            φ\\varphi ϕ\\phi χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon
            Φ\\Phi Ψ\\Psi Ω\\Omega Α\\mathrm{A} Β\\mathrm{B} Ε\\mathrm{E} Ζ\\mathrm{Z} Η\\mathrm{H} Ι\\mathrm{I}
            Κ\\mathrm{K} Μ\\mathrm{M} Ν\\mathrm{N} Ο\\mathrm{O} Ρ\\mathrm{P} Τ\\mathrm{T} Χ\\mathrm{X}
            −- ±\\pm ∓\\mp ×\\times ÷\\div ·\\cdot ⋅\\cdot ∘\\circ •\\bullet ∗* ⁄/ << >> ≤\\le ≥\\ge ⩽\\le ⩾\\ge ≠\\ne
            ≈\\approx ≡\\equiv ∼\\sim ∝\\propto ≪\\ll ≫\\gg ∈\\in ∉\\notin ∋\\ni ⊂\\subset ⊆\\subseteq ⊃\\supset
            ⊇\\supseteq ∩\\cap ∪\\cup ∅\\emptyset ∀\\forall ∃\\exists ¬\\neg ∧\\wedge ∨\\vee ⊥\\perp ∞\\infty ∂\\partial
            ∇\\nabla √\\surd ∫\\int ∑\\sum ∏\\prod ℓ\\ell ←\\leftarrow →\\rightarrow ↑\\uparrow ↓\\downarrow
            ↔\\leftrightarrow ⇒\\Rightarrow ⇔\\Leftrightarrow ↦\\mapsto ‖\\| || ⟨\\langle ⟩\\rangle ⌊\\lfloor ⌋\\rfloor
            ⌈\\lceil ⌉\\rceil ⋯\\cdots ′{}' ″{}'' ‴{}''' ⁗{}'''' °{}^\\circ ★\\star †\\dagger $\\$ §\\mathsection
            ¶\\mathparagraph £\\mathsterling \\\\backslash {\\{ }\\} ~\\sim ℝ\\mathbf{R} ℤ\\mathbf{Z} ℕ\\mathbf{N}
            ℚ\\mathbf{Q} ℂ\\mathbf{C}
            """);

    private static final Map<Integer, String> TEXT = table("""
            %\\% &\\& #\\# _\\_ ^\\^{} "{''} `{`} ‘{`} ’{'} “{``} ”{''} „{,,} «{``} »{''} –{--} —{---} ‐- ‑- …\\dots{}
            ß{\\ss} æ{\\ae} Æ{\\AE} œ{\\oe} Œ{\\OE} ø{\\o} Ø{\\O} ł{\\l} Ł{\\L} ı{\\i} ¡{!`} ¿{?`} ©(c) ®(R) €EUR
            """);

    private static final Map<Integer, String> ACCENTS = table("""
            \u0300\\` \u0301\\' \u0302\\^ \u0303\\~ \u0304\\= \u0306\\u \u0307\\. \u0308\\" \u030a\\r \u030b\\H
            \u030c\\v \u0323\\d \u0326\\c \u0327\\c \u0328\\c
            """);

    private Symbols() {}

    /** The spelling in a formula. A mathematical letter such as 𝑓 is its plain letter there. */
    static Optional<String> math(int character) {
        if (character >= 0x1D400 && character <= 0x1D7FF) {
            String plain = compatible(Character.toString(character));
            return plain.charAt(0) < 128 ? Optional.of(plain) : math(plain.codePointAt(0));
        }
        return Optional.ofNullable(MATH.get(character));
    }

    static Optional<String> text(int character) {
        return Optional.ofNullable(TEXT.get(character));
    }

    /** The command for a combining accent. The ogonek, which TeX's usual fonts lack, becomes a cedilla. */
    static Optional<String> accent(int mark) {
        return Optional.ofNullable(ACCENTS.get(mark));
    }

    /** The plain characters behind ², ½ or ﬁ. */
    static String compatible(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD);
    }

    /** Each entry is a character, and then its spelling. */
    private static Map<Integer, String> table(String entries) {
        Map<Integer, String> table = new HashMap<>();
        Stream.of(entries.strip().split("\\s+")).forEach(entry -> table.put(entry.codePointAt(0), entry.substring(1)));
        return Map.copyOf(table);
    }
}
