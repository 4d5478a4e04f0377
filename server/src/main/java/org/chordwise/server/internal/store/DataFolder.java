package org.chordwise.server.internal.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** The layout of all that a server keeps. It is a stored format: later releases must open it. */
public record DataFolder(Path root) {
    public Path database() {
        return root.resolve("chordwise.db");
    }

    public Path uploads() {
        return root.resolve("uploads");
    }

    public Path jobs() {
        return root.resolve("jobs");
    }

    public Path upload(String id) {
        return uploads().resolve(id);
    }

    public Path job(String id) {
        return jobs().resolve(id);
    }

    /** Makes what is missing. A new folder is closed to the machine's other users. */
    public void create() throws IOException {
        if (!Files.isDirectory(root)) {
            if (Files.exists(root)) {
                throw new IOException(root + ": this is not a folder");
            }
            Files.createDirectories(root);
            Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
        }
        // A new database would know none of the files, and they would be swept away.
        if (!Files.exists(database())
                && !(Disk.list(uploads()).isEmpty() && Disk.list(jobs()).isEmpty())) {
            throw new IOException(database()
                    + " is missing, though the folder has uploads or jobs. Restore it, or name a new folder");
        }
        Files.createDirectories(uploads());
        Files.createDirectories(jobs());
    }

    /** Keeps a second server out until the channel is closed, or the process dies. */
    public FileChannel lock() throws IOException {
        FileChannel channel =
                FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            throw new IOException(root + ": another server is using this folder");
        }
        return channel;
    }

    public long freeBytes() {
        return root.toFile().getUsableSpace();
    }
}
