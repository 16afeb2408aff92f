package talweg.system;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Pattern;

/** The names of files that a system cannot use, though another could. */
public final class FileNames {
    /** Whatever its folder and ending, such a name is a device to Windows. */
    private static final Pattern DEVICE =
            Pattern.compile("(?i)(?:.*[\\\\/:])?(CON|PRN|AUX|NUL|COM[1-9]|LPT[1-9]) *\\.[^\\\\/]*");

    private static final Pattern LONG_PATH_PREFIX = Pattern.compile("^\\\\\\\\\\?\\\\");

    private FileNames() {}

    /** Why this computer cannot use the path, if it cannot. */
    public static Optional<String> objection(String path) {
        return objection(
                path, OperatingSystem.current(), Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8")));
    }

    /** Java passes names to a Unix in the character set of the locale. */
    static Optional<String> objection(String path, OperatingSystem system, Charset locale) {
        if (system == OperatingSystem.WINDOWS) {
            return objectionOfWindows(LONG_PATH_PREFIX.matcher(path).replaceFirst(""));
        }
        return locale.newEncoder().canEncode(path)
                ? Optional.empty()
                : Optional.of("it has letters that the locale (" + locale
                        + ") lacks; set LC_ALL=C.UTF-8, or rename the file");
    }

    private static Optional<String> objectionOfWindows(String path) {
        if (path.contains("?")) {
            return Optional.of("Windows allows no ? in a name, and puts one for each letter that its code page lacks;"
                    + " rename the file, or open it from the window");
        }
        if (path.replaceFirst("^[A-Za-z]:", "").matches("(?s).*[<>:\"|*].*")) {
            return Optional.of("Windows allows none of < > : \" | * in a name");
        }
        return Optional.of(DEVICE.matcher(path))
                .filter(device -> device.matches())
                .map(device -> "Windows keeps the name " + device.group(1) + " for a device");
    }
}
