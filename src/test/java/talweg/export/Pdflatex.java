package talweg.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** What pdfLaTeX made of a document. A test that asks for it is skipped where that is not installed. */
public record Pdflatex(Path pdf, String log) {
    /** Fails on any error, and on any letter that a font lacks. */
    public static Pdflatex compile(Path folder, String preamble, String body) throws IOException, InterruptedException {
        assumeTrue(isInstalled(), "pdflatex is not installed");
        Files.writeString(
                folder.resolve("paper.tex"), preamble + "\n\\begin{document}\n" + body + "\n\\end{document}\n");
        int status = new ProcessBuilder(
                        "pdflatex", "-interaction=batchmode", "-halt-on-error", "-no-shell-escape", "paper")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        String log = Files.readString(folder.resolve("paper.log"), ISO_8859_1);
        assertThat(status).as(log.substring(Math.max(0, log.length() - 1500))).isZero();
        assertThat(log).doesNotContain("Missing character");
        return new Pdflatex(folder.resolve("paper.pdf"), log);
    }

    /** What can be read on the pages, without its spaces. */
    public String text() throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document).replaceAll("\\s", "");
        }
    }

    private static boolean isInstalled() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(new File(folder, "pdflatex"), new File(folder, "pdflatex.exe")))
                .anyMatch(File::canExecute);
    }
}
