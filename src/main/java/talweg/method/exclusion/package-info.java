/**
 * Kálovics and Erdélyi, <i>On numerical applications of excluding theorems</i>. {@code Theorem} is the paper's §1,
 * {@code PaperSearch} its §2 and §3, and {@code CertainSearch} its Remark 2(i). As in the paper, g is the function to
 * minimize.
 */
package talweg.method.exclusion;
