package talweg.export.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import talweg.Problems;
import talweg.export.Progress;
import talweg.export.Report;
import talweg.figure.Viewpoint;
import talweg.search.Job;
import talweg.search.Trace;

/** Runs the page's scripts, where Chromium is on the PATH. */
class PlayerTest {
    private static final String TITLE = "</script><b>Bold</b> <!--";

    @TempDir
    Path folder;

    @Test
    void aStudentCanPlayStepAndSlideThroughTheRecordedFrames() throws IOException {
        Path chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(place -> new File(place, "chromium"))
                .filter(File::canExecute)
                .findFirst()
                .orElseGet(() -> abort("Chromium is not on the PATH"))
                .toPath();
        String text = Problems.example("exclusion-1-corner").replaceFirst("(?m)^title .*", "title " + TITLE);
        Job job = Problems.job(text);
        Trace trace = Trace.forDimension(2);
        Path page = folder.resolve("a.html");
        new Report(text, job.solve(trace), trace, Viewpoint.WHOLE).write(page, Progress.UNHEARD);
        String html = Files.readString(page);
        try (InputStream script = getClass().getResourceAsStream("student.js")) {
            Files.writeString(
                    page, html + "<script type=module>" + new String(script.readAllBytes(), UTF_8) + "</script>");
        }

        JsonNode seen = seenAt(chromium, page.toUri() + "#step=5");

        assertThat(seen.get("title").asText()).isEqualTo(TITLE);
        assertThat(seen.get("boldElements").asInt()).isZero();
        assertThat(seen.get("headings"))
                .extracting(JsonNode::asText)
                .isEqualTo(Stream.of(5, 6, 5, 0, 1, trace.size())
                        .map(step -> "Step " + step + " of " + trace.size())
                        .toList());
        Projector projector = Projector.ofPage(html);
        assertThat(projector.recording.at("/film/images"))
                .anyMatch(image -> image.has("url"))
                .anyMatch(image -> image.has("over"));
        assertThat(seen.get("steps")).hasSize(3).allSatisfy(shown -> {
            int cursor = shown.get("index").asInt();
            int frame = projector.steps().get(cursor).get("followed").asInt();
            assertThat(shown.get("sentence").asText())
                    .startsWith(
                            cursor == 0
                                    ? "The search has not begun"
                                    : trace.get(cursor - 1).why().sentence(job.problem()));
            assertThat(shown.get("texts"))
                    .extracting(JsonNode::asText)
                    .contains(TITLE)
                    .isEqualTo(projector.texts(frame));
            assertThat(Likeness.differingBlocks(
                            Projector.imageAt(shown.get("picture").asText()), projector.paintWithoutText(frame)))
                    .as("step %d", cursor)
                    .isZero();
        });
    }

    private JsonNode seenAt(Path chromium, String address) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--enable-logging=stderr",
                "--user-data-dir=" + folder.resolve("profile"),
                address));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox"); // Chromium does not start as root otherwise.
        }
        Process browser = new ProcessBuilder(command).redirectErrorStream(true).start();
        CompletableFuture.delayedExecutor(3, TimeUnit.MINUTES).execute(() -> end(browser));
        try (Stream<String> log = browser.inputReader(UTF_8).lines()) {
            // A fault in a script, or a refused request, would be the console's first line.
            String line =
                    log.filter(entry -> entry.contains(":CONSOLE")).findFirst().orElseThrow();
            assertThat(line).contains("SEEN {");
            return new ObjectMapper().readTree(line.substring(line.indexOf("SEEN {") + "SEEN ".length()));
        } finally {
            end(browser);
        }
    }

    private static void end(Process browser) {
        List<ProcessHandle> children = browser.descendants().toList();
        browser.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        browser.onExit().join();
    }
}
