/** Internal: the hatching and tones that tell areas apart in print without colour. */
package talweg.figure.grey;
