/**
 * Internal: several plots in one figure, lettered (a), (b), (c), with shared axes and one legend. {@link
 * talweg.figure.panels.Panels} says which, and a {@code Grid} places them.
 */
package talweg.figure.panels;
