/**
 * Ragab, <i>Special nonlinear optimization techniques</i>, chapter V: continuous or integer random search.
 * {@code RandomSearch} follows the twelve steps of §5.4.
 */
package talweg.method.coirs;
