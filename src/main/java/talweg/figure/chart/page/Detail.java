package talweg.figure.chart.page;

/** How much a figure says around its plot, from the most to the least. */
enum Detail {
    FULL,
    SMALL_TYPE,
    NO_FORMULAS,
    /** The title is cut to one line, each caption to two, and the legend closes up. */
    TERSE;

    boolean hasFormulas() {
        return compareTo(NO_FORMULAS) < 0;
    }
}
