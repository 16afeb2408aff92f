/** Leighton's test for zeros: chapters II and III of Ragab, <i>Special nonlinear optimization techniques</i>. */
package talweg.method.leighton;
