/**
 * The JavaFX workbench. Each {@code …Model} holds state and logic and is tested without a window; each {@code …View}
 * shows it. Nothing is redrawn when it changes: the next pulse does that, once.
 */
package talweg.app;
