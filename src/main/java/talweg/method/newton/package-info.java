/** Newton's method with the Moore–Penrose inverse: §3.3 of Ragab, <i>Special nonlinear optimization techniques</i>. */
package talweg.method.newton;
