/** Internal: the pictures of methods that search no box, and so sketch their own. */
package talweg.figure.sketch;
