package talweg.system;

/** The kind of computer. Code that depends on it takes one as a parameter, so that tests cover all three anywhere. */
public enum OperatingSystem {
    WINDOWS,
    MAC,
    /** Any other Unix too. */
    LINUX;

    public static OperatingSystem current() {
        return named(System.getProperty("os.name"));
    }

    /** The name is one that Java gives as {@code os.name}. */
    public static OperatingSystem named(String name) {
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
    }

    /** The shell that this system's terminal opens with. */
    public Shell shell() {
        return this == WINDOWS ? Shell.POWERSHELL : Shell.POSIX;
    }
}
