/** Rounding-safe intervals, boxes and interval linear algebra. */
package talweg.interval;
