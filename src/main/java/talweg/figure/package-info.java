/**
 * Draws a trace with JFreeChart and Java2D. The screen and every file format draw the same {@code Figure}, so an export
 * needs no display.
 */
package talweg.figure;
