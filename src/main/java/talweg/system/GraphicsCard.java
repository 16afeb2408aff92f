package talweg.system;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Tells when it is not worth looking for a graphics card, as on most virtual machines. */
public final class GraphicsCard {
    private GraphicsCard() {}

    /** Only Linux shows that cheaply, in its folder of devices: it has these for the free drivers, NVIDIA's and WSL's. */
    public static boolean isSurelyAbsent(OperatingSystem system, Path devices) {
        return system == OperatingSystem.LINUX
                && Stream.of("dri", "nvidiactl", "dxg").noneMatch(name -> Files.exists(devices.resolve(name)));
    }
}
