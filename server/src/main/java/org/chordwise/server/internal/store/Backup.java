package org.chordwise.server.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** Copies a data folder, while a server may be using it. The copy is a data folder itself. */
public final class Backup {
    private Backup() {}

    /** The database comes first: the files of every row in it were whole by then. Nothing is migrated. */
    public static void write(DataFolder from, DataFolder to) throws IOException {
        if (Files.exists(to.root())) {
            throw new IOException(to.root() + ": this exists already, and a backup needs a new folder");
        }
        to.create();
        try {
            Jdbi.create(Database.source(from))
                    .useHandle(handle ->
                            handle.execute("vacuum into ?", to.database().toString()));
            copyFolders(from.uploads(), to.uploads());
            copyFolders(from.jobs(), to.jobs());
        } catch (IOException | JdbiException e) {
            Disk.remove(to.root());
            throw new IOException(to.root() + ": the backup failed: " + e.getMessage(), e);
        }
    }

    private static void copyFolders(Path from, Path to) throws IOException {
        for (Path folder : Disk.list(from)) {
            Path copy = Files.createDirectory(to.resolve(folder.getFileName()));
            for (Path file : Disk.list(folder)) {
                try {
                    Files.copy(file, copy.resolve(file.getFileName()));
                } catch (NoSuchFileException e) {
                    // Its owner has deleted it meanwhile, or it was a running job's temporary file.
                }
            }
        }
    }
}
