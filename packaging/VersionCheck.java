package talweg;

import java.awt.GraphicsEnvironment;
import javax.swing.JOptionPane;

/** Starts the jars that are handed out. It is compiled for Java 8, which many computers have, so that it can ask for a newer one. */
public final class VersionCheck {
    private static final int NEEDED = 17;

    private VersionCheck() {}

    public static void main(String[] arguments) {
        String version = System.getProperty("java.specification.version").replaceFirst("^1\\.", "");
        if (Integer.parseInt(version) >= NEEDED) {
            Main.main(arguments);
            return;
        }
        String message = "Talweg needs Java " + NEEDED + " or later, and this is Java " + version + ".";
        System.err.println(message);
        if (System.console() == null && arguments.length == 0 && !GraphicsEnvironment.isHeadless()) {
            JOptionPane.showMessageDialog(null, message, "Talweg", JOptionPane.ERROR_MESSAGE);
        }
        System.exit(1);
    }
}
