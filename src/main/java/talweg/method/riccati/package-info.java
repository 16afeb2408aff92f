/** Riccati matrix equations: chapter IV of Ragab, <i>Special nonlinear optimization techniques</i>. */
package talweg.method.riccati;
