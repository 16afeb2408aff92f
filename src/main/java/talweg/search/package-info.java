/** What all methods share: their settings, limits, steps and results, and the background run that records them. */
package talweg.search;
