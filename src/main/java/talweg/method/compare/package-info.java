/** Internal: the entries of a comparison, which the window and the command line read and plan alike. */
package talweg.method.compare;
