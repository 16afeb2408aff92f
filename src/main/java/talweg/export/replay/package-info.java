/**
 * Internal: the part of a report that replays the search in a browser.
 *
 * <p>The page knows no layer and no method. The ordinary figures draw on a {@code Recorder}, a {@code Film} keeps what
 * changes from one step to the next, and {@code film.js} paints the same marks on a canvas. That script describes the
 * format.
 */
package talweg.export.replay;
