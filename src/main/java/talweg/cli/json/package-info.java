/** Internal: results as JSON, for scripts. */
package talweg.cli.json;
