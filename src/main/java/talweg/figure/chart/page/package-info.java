/** Internal: shares out a figure's area among its heading, its plot and its legend. The plot is served first. */
package talweg.figure.chart.page;
