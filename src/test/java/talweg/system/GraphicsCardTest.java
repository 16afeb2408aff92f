package talweg.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphicsCardTest {
    @ParameterizedTest
    @CsvSource({
        "LINUX, null, true",
        "LINUX, dri, false",
        "LINUX, nvidiactl, false",
        "LINUX, dxg, false",
        "WINDOWS, null, false",
        "MAC, null, false"
    })
    void onlyLinuxWithoutADeviceSurelyHasNone(
            OperatingSystem system, String device, boolean absent, @TempDir Path devices) throws IOException {
        Files.createFile(devices.resolve(device));
        assertThat(GraphicsCard.isSurelyAbsent(system, devices)).isEqualTo(absent);
    }
}
