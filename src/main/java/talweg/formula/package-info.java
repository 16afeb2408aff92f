/**
 * Formulas, from text to numbers: {@code Lexer} → {@code FormulaParser} → {@code Syntax} → {@code Scope} → {@code Expr}
 * → {@code Tape} → the evaluators. {@code Typesetter} draws on the syntax, so it shows a formula as it was read.
 */
package talweg.formula;
