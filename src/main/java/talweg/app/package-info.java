/**
 * The JavaFX workbench. Each feature has a sub-package, and the classes here put them together. A {@code …Model} holds
 * state and logic and is tested without a window; a {@code …View} shows it, laid out by the FXML file of the same name
 * if its layout is fixed. A figure is not redrawn when something changes, but once at the next frame, which JavaFX calls
 * a pulse. The window opens before most views are built, so a view starts from its model's present state.
 */
package talweg.app;
