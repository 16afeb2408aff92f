package talweg.problem;

import java.util.Map;
import java.util.Optional;
import talweg.formula.Span;
import talweg.formula.Token;

/** A file's {@code method} and {@code set} lines, as written: only a method can tell what they mean. */
public record Directives(Optional<Token> method, Map<String, Assignment> settings) {
    public record Assignment(Token name, Token value) {
        public Span span() {
            return name.span().through(value.span());
        }
    }
}
