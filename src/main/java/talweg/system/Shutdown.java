package talweg.system;

/** Java's last moments, as after a signal. Its threads run on, but parts of it refuse to work, which is no fault to report. */
public final class Shutdown {
    private Shutdown() {}

    public static boolean hasBegun() {
        try {
            // Java tells it in no other way.
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException begun) {
            return true;
        }
    }
}
