package talweg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import talweg.problem.SafeFiles;

/** A file that a command will write. Its folder is checked at once, so that a long run is not wasted. */
record Output(Path file) {
    interface Writing {
        void to(Path file) throws IOException;
    }

    Output {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new Refusal("talweg: cannot write " + file + ": there is no folder " + folder);
        }
    }

    void write(Writing writing) {
        try {
            writing.to(file);
        } catch (IOException failure) {
            throw new Refusal(Cli.FAILED, "talweg: cannot write " + file + ": " + SafeFiles.cause(failure));
        }
    }
}
