/**
 * Internal: what differs between Windows, macOS and Linux. Every layer may use it.
 */
package talweg.system;
