package talweg.problem.file;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import talweg.problem.SafeFiles;
import talweg.problem.SafeFiles.Content;

/**
 * Gives a regular file new content, and keeps its hard links, owner, group and permissions. The content goes into a
 * draft first. The draft then takes the file's name in one step or, if that would lose any of those, is copied into the
 * file while a backup holds the old content.
 */
final class Replacement {
    private static final String PREFIX = ".talweg-";

    private Replacement() {}

    static void write(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Path draft = file.resolveSibling(PREFIX + UUID.randomUUID() + ".tmp");
        // A signal ends Java without running any finally block.
        draft.toFile().deleteOnExit();
        try {
            if (!exists) {
                store(draft, content);
                Files.move(draft, file, ATOMIC_MOVE);
            } else if (madeTwin(file, draft)) {
                store(draft, content);
                renameOrCopy(draft, file);
            } else {
                Files.deleteIfExists(draft);
                overwriteFromPrivateDraft(file, content);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Whether a copy could be made that differs from the file in nothing but its name. */
    private static boolean madeTwin(Path file, Path twin) throws IOException {
        try {
            // Copying is Java's only way to carry over access control lists and extended attributes.
            Files.copy(file, twin, COPY_ATTRIBUTES);
        } catch (AccessDeniedException closedFolder) {
            return false;
        }
        if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return Files.getOwner(twin).equals(Files.getOwner(file));
        }
        String kept = "unix:nlink,uid,gid,mode";
        return Files.readAttributes(twin, kept).equals(Files.readAttributes(file, kept));
    }

    private static void renameOrCopy(Path draft, Path file) throws IOException {
        try {
            Files.move(draft, file, ATOMIC_MOVE);
        } catch (FileSystemException busy) {
            // The file is a mount point, as in a container, or another program on Windows has it open.
            overwrite(file, out -> Files.copy(draft, out));
        }
    }

    private static void overwriteFromPrivateDraft(Path file, Content content) throws IOException {
        Path draft = privateFileNear(file, ".tmp");
        draft.toFile().deleteOnExit();
        try {
            store(draft, content);
            overwrite(file, out -> Files.copy(draft, out));
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Writes into the file itself, and puts the old content back if that fails. */
    static void overwrite(Path file, Content content) throws IOException {
        // A file that a program has locked, as Excel does, fails here, before there is a backup to leave behind.
        FileChannel.open(file, WRITE).close();
        Path backup = privateFileNear(file, ".old");
        boolean needed = false;
        try {
            store(backup, out -> Files.copy(file, out));
            needed = true;
            try {
                store(file, content);
                needed = false;
            } catch (IOException failure) {
                restore(file, backup, failure);
                needed = false;
                throw failure;
            }
        } finally {
            if (!needed) {
                Files.deleteIfExists(backup);
            }
        }
    }

    private static void restore(Path file, Path backup, IOException failure) throws IOException {
        try {
            store(file, out -> Files.copy(backup, out));
        } catch (IOException again) {
            throw new IOException(SafeFiles.cause(failure) + "; its old content is in " + backup, again);
        }
    }

    /** It truncates last, so that on a full disk the old content still has its blocks to return to. */
    private static void store(Path file, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, CREATE, WRITE)) {
            Destination.writeBuffered(content, Channels.newOutputStream(channel));
            channel.truncate(channel.position());
            channel.force(true);
        }
    }

    /** A file may be writable in a folder that is not. */
    private static Path privateFileNear(Path file, String ending) throws IOException {
        Path folder = file.getParent();
        return folder != null && Files.isWritable(folder)
                ? Files.createTempFile(folder, PREFIX, ending)
                : Files.createTempFile(PREFIX, ending);
    }
}
