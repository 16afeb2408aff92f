package talweg.problem;

import java.util.Map;
import java.util.Optional;
import talweg.formula.Span;
import talweg.formula.Token;

/** A file's {@code method} and {@code set} lines, as written: only a method can tell what they mean. */
public record Directives(Optional<Token> method, Map<String, Assignment> settings) {
    public record Assignment(Token name, Token value) {
        /** Reads {@code NAME=VALUE}. */
        public static Assignment parse(String text) {
            int equals = text.indexOf('=');
            if (equals < 0 || text.substring(equals + 1).isBlank()) {
                throw Token.within(text, 0, text.length())
                        .error("expected NAME=VALUE, as in tolerance=1e-4, not '" + text + "'");
            }
            return new Assignment(Token.within(text, 0, equals), Token.within(text, equals + 1, text.length()));
        }

        public Span span() {
            return name.span().through(value.span());
        }
    }
}
