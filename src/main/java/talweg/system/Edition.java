package talweg.system;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A system and a processor. The window needs a jar whose native parts are for the pair that Java runs on. */
public record Edition(OperatingSystem system, boolean isArm) {
    /** Enough of a library to hold the field that names its processor. */
    private static final int HEADER_BYTES = 1024;

    /** What to tell the user if this jar is for another kind of computer. */
    public static Optional<String> mismatch() {
        Edition computer = of(OperatingSystem.current(), System.getProperty("os.arch"));
        return ofLibraries(Edition.class.getClassLoader()::getResourceAsStream).flatMap(computer::objectionTo);
    }

    /** The processor is named as in {@code os.arch}. */
    static Edition of(OperatingSystem system, String processor) {
        return new Edition(system, processor.equals("aarch64"));
    }

    /** Reads it off JavaFX's library for windows, so that it is true however the jar was built. */
    static Optional<Edition> ofLibraries(Function<String, @Nullable InputStream> resources) {
        for (OperatingSystem system : OperatingSystem.values()) {
            try (InputStream library = resources.apply(libraryOf(system))) {
                if (library != null) {
                    return Optional.of(new Edition(system, isForArm(system, library.readNBytes(HEADER_BYTES))));
                }
            } catch (IOException damaged) {
                // JavaFX will fail to load it too, and say why.
                break;
            }
        }
        return Optional.empty();
    }

    Optional<String> objectionTo(Edition jar) {
        return equals(jar)
                ? Optional.empty()
                : Optional.of("This Talweg is for " + jar + ", and this Java is for " + this + ". " + remedy());
    }

    private String remedy() {
        return switch (system) {
            case WINDOWS -> "Take talweg-windows.jar" + (isArm ? ", and a Java for x64." : " instead.");
            case MAC -> isArm ? "Take talweg-mac-aarch64.jar instead." : "Take talweg-mac.jar instead.";
            case LINUX -> isArm ? "There is no jar for that." : "Take talweg-linux.jar instead.";
        };
    }

    @Override
    public String toString() {
        return switch (system) {
            case WINDOWS -> isArm ? "Windows on Arm" : "Windows";
            case MAC -> isArm ? "a Mac with Apple silicon" : "an Intel Mac";
            case LINUX -> isArm ? "Linux on Arm" : "Linux";
        };
    }

    private static String libraryOf(OperatingSystem system) {
        return switch (system) {
            case WINDOWS -> "glass.dll";
            case MAC -> "libglass.dylib";
            case LINUX -> "libglass.so";
        };
    }

    /** The places and codes of 64-bit Arm in the formats PE, Mach-O and ELF. */
    private static boolean isForArm(OperatingSystem system, byte[] start) {
        ByteBuffer header = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
        return switch (system) {
            case WINDOWS -> header.getChar(header.getInt(0x3c) + 4) == 0xaa64;
            case MAC -> header.getInt(4) == 0x0100000c;
            case LINUX -> header.getChar(18) == 183;
        };
    }
}
