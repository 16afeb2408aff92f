/** Internal: what a comparison shows of its runs: their table, and their searches side by side. */
package talweg.figure.compare;
