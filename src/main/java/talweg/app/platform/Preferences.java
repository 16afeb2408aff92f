package talweg.app.platform;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import talweg.system.OperatingSystem;

/** What the workbench remembers between starts. Whatever is missing or corrupt in its file takes its default. */
public final class Preferences {
    private static final String FORMAT = "1";
    private static final int MOST_RECENT = 10;

    public final BooleanProperty dark = new SimpleBooleanProperty();
    public final ObservableList<Path> recent = FXCollections.observableArrayList();

    private final Path file;
    private final Properties values;

    /** Reads the preferences in a folder, which need not exist. */
    public Preferences(Path folder) {
        file = folder.resolve("preferences.properties");
        values = PropertyFiles.read(file);
        dark.set("dark".equals(values.getProperty("theme")));
        for (int k = 1; k <= MOST_RECENT; k++) {
            PropertyFiles.path(values, "recent." + k).ifPresent(recent::add);
        }
    }

    /** Where this system keeps a user's settings. */
    public static Path defaultFolder() {
        return folderOn(OperatingSystem.current(), System.getenv(), System.getProperty("user.home"));
    }

    static Path folderOn(OperatingSystem system, Map<String, String> environment, String home) {
        return Stream.of("XDG_CONFIG_HOME", "APPDATA")
                .map(name -> environment.getOrDefault(name, ""))
                .filter(folder -> !folder.isEmpty())
                .map(Path::of)
                .findFirst()
                .orElseGet(() -> system == OperatingSystem.MAC
                        ? Path.of(home, "Library", "Application Support")
                        : Path.of(home, ".config"))
                .resolve("talweg");
    }

    /** A stored size or divider position, or the default if it is missing, corrupt or out of bounds. */
    public double number(String name, double byDefault, double least, double greatest) {
        try {
            double stored = Double.parseDouble(values.getProperty(name, ""));
            return stored >= least && stored <= greatest ? stored : byDefault;
        } catch (NumberFormatException corrupt) {
            return byDefault;
        }
    }

    /** A stored switch, which remembers its own changes. */
    public BooleanProperty flag(String name, boolean byDefault) {
        boolean changed = Boolean.toString(!byDefault).equals(values.getProperty(name));
        var flag = new SimpleBooleanProperty(changed != byDefault);
        flag.addListener((property, old, on) -> values.setProperty(name, on.toString()));
        return flag;
    }

    public void remember(String name, double value) {
        values.setProperty(name, Double.toString(value));
    }

    public void addRecent(Path problem) {
        Path whole = problem.toAbsolutePath().normalize();
        recent.setAll(Stream.concat(Stream.of(whole), recent.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
        save();
    }

    /** Entries that this version does not know are written back, since a newer Talweg may have made them. */
    public void save() {
        values.putIfAbsent("format", FORMAT);
        values.setProperty("theme", dark.get() ? "dark" : "light");
        for (int k = 0; k < recent.size(); k++) {
            values.setProperty("recent." + (k + 1), recent.get(k).toString());
        }
        try {
            PropertyFiles.write(file, values);
        } catch (IOException readOnly) {
            // On a locked-down classroom machine the workbench still works; it only forgets.
        }
    }
}
