/**
 * Mohd, <i>A global optimization using interval arithmetic</i>: Hansen's algorithm H, and the paper's own MI. They share
 * {@code BoxSearch} and Hansen's tests. Sections and formulas are numbered as in the paper.
 */
package talweg.method.hansen;
