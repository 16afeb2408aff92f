package talweg.formula;

/** What a node of a formula does with its operands. */
public enum Op {
    CONSTANT,
    VARIABLE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    NEGATE,
    /** A power whose exponent is a constant integer, so that the base may be negative. */
    INTEGER_POWER,
    POWER,
    MIN,
    MAX,
    /** An {@link Elementary} function. */
    FUNCTION;

    boolean isBinary() {
        return switch (this) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, MIN, MAX -> true;
            case CONSTANT, VARIABLE, NEGATE, INTEGER_POWER, FUNCTION -> false;
        };
    }
}
