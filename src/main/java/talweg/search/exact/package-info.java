/** Internal: proofs at points that are known exactly, where intervals alone cannot decide. */
package talweg.search.exact;
