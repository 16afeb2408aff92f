package talweg.app.platform;

import java.awt.AWTError;
import java.awt.HeadlessException;
import javax.swing.JOptionPane;

/** A message box that needs no JavaFX, for when that cannot start and there is no terminal, as after a double click. */
public final class PlainAlert {
    private PlainAlert() {}

    /** Waits until it is closed. It works only if nothing has been drawn yet, since AWT decides once whether it has a screen. */
    public static void show(String message) {
        System.clearProperty("java.awt.headless");
        try {
            JOptionPane.showMessageDialog(null, message.replace(". ", ".\n"), "Talweg", JOptionPane.ERROR_MESSAGE);
        } catch (HeadlessException | AWTError | LinkageError noScreen) {
            // The message also goes to standard error.
        }
    }
}
