/** Internal: problems, results, tables and captions as LaTeX that needs amsmath alone, with users' text kept as text. */
package talweg.export.latex;
