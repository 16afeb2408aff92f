/** Writes figures, steps, tables and reports to files. Nothing here needs a display, and any thread may do it. */
package talweg.export;
