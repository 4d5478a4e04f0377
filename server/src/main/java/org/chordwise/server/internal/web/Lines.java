package org.chordwise.server.internal.web;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/**
 * Some whole lines of a file that may still be growing.
 *
 * @param next the byte to go on from
 * @param more whether the file has more already
 */
record Lines(List<String> lines, long next, boolean more) {
    private static final int CHUNK_BYTES = 1 << 16;

    /** A line that is longer than a chunk comes in pieces. A file that does not exist yet has no lines. */
    static Lines read(Path file, long from) throws IOException {
        byte[] bytes;
        long size;
        try (FileChannel channel = FileChannel.open(file)) {
            size = channel.size();
            bytes = Channels.newInputStream(channel.position(Math.min(from, size)))
                    .readNBytes(CHUNK_BYTES);
        } catch (NoSuchFileException e) {
            return new Lines(List.of(), from, false);
        }
        int end = bytes.length;
        while (end > 0 && bytes[end - 1] != '\n') {
            end--;
        }
        boolean full = bytes.length == CHUNK_BYTES;
        if (end == 0 && full) {
            end = CHUNK_BYTES;
        }
        return new Lines(
                new String(bytes, 0, end, StandardCharsets.UTF_8).lines().toList(),
                from + end,
                full && from + end < size);
    }
}
