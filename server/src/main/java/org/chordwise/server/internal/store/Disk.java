package org.chordwise.server.internal.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Work on the flat folders of uploads and jobs, whose files may come and go meanwhile. */
public final class Disk {
    private static final Logger LOG = LoggerFactory.getLogger(Disk.class);

    private Disk() {}

    /** What a folder holds, which is nothing if it is gone. */
    public static List<Path> list(Path folder) {
        String[] names = folder.toFile().list();
        return names == null ? List.of() : Stream.of(names).map(folder::resolve).toList();
    }

    public static long bytesIn(Path folder) {
        return list(folder).stream().mapToLong(file -> file.toFile().length()).sum();
    }

    /** Removes a file, or a folder with its files. What stays behind is swept up by the next start. */
    public static void remove(Path path) {
        list(path).forEach(Disk::remove);
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            LOG.warn("{} could not be removed: {}", path, e.toString());
        }
    }

    /** Removes the folders that no row of the database names: what a killed server was still receiving or deleting. */
    public static void sweep(Path parent, Collection<String> known) {
        Set<String> kept = new HashSet<>(known);
        list(parent).stream()
                .filter(folder -> !kept.contains(folder.getFileName().toString()))
                .forEach(Disk::remove);
    }

    /** Waits until a folder and its files would survive a power cut, as the row that is to name them will. */
    public static void flush(Path folder) throws IOException {
        List<Path> paths = new ArrayList<>(list(folder));
        paths.add(folder);
        paths.add(folder.resolve(".."));
        for (Path path : paths) {
            try (FileChannel channel = FileChannel.open(path)) {
                channel.force(true);
            }
        }
    }

    /** Java has no exception for a full disk, so the system's words tell it. */
    public static boolean saysFull(@Nullable String message) {
        return message != null
                && (message.contains("No space left on device") || message.contains("Disk quota exceeded"));
    }
}
