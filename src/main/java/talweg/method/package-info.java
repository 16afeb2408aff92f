/** The list of methods. Each method lives in a sub-package of its own. */
package talweg.method;
