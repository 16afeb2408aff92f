/** Internal: the problem that an exported PNG, SVG or PDF carries: how it is packed, and how it is found again. */
package talweg.export.carried;
