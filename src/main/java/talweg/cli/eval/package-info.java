/** Internal: the value and the enclosure of a formula, which {@code talweg eval} prints. */
package talweg.cli.eval;
