package talweg.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A workbench in a process of its own, since JavaFX starts only once, and the folder is named by the environment. */
public final class WindowProcess {
    private WindowProcess() {}

    /** Runs a class's main method on the headless screen, with its preferences in the folder. Returns what it printed. */
    public static String run(Path folder, Class<?> program, String... arguments) throws Exception {
        Path log = folder.resolve("log.txt");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        Stream.of("java.awt.headless", "glass.platform", "monocle.platform", "prism.order", "headless.geometry")
                .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), program.getName()));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("XDG_CONFIG_HOME", folder.toString());
        Process process = builder.start();
        try {
            assertThat(process.waitFor(120, SECONDS)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new String(Files.readAllBytes(log), UTF_8);
    }
}
