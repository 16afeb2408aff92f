/** Internal: what goes into an author's document, put together alike for the export dialog and the command line. */
package talweg.export.illustration;
