/**
 * Bihun and Tsehelyk, <i>Device of non-classical Newton's minorant of functions of two real table-like variables</i>.
 * {@code NewtonMinorant} is the paper's §II, and {@code Walk} its §III.
 */
package talweg.method.minorant;
