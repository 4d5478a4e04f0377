package org.chordwise.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.chordwise.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Finds a cluster's secret. It is never an argument, which any user of the machine could read. */
final class ClusterSecret {
    static final String VARIABLE = "CHORDWISE_CLUSTER_SECRET";

    /** More is surely not a secret, and may be a device that never ends. */
    private static final int MOST_BYTES = 4096;

    private ClusterSecret() {}

    /** The content of the file, or else of the environment variable, without the line end that an editor adds. */
    static Optional<byte[]> find(@Nullable Path file) throws IOException {
        if (file == null) {
            return Optional.ofNullable(System.getenv(VARIABLE))
                    .map(text -> withoutLineEnd(text.getBytes(StandardCharsets.UTF_8)));
        }
        byte[] content;
        try (InputStream in = Files.newInputStream(file)) {
            content = in.readNBytes(MOST_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw new IOException(file + ": the file with the secret does not exist", e);
        } catch (IOException e) {
            throw new IOException(file + ": the file with the secret cannot be read", e);
        }
        if (content.length > MOST_BYTES) {
            throw new InvalidInputException(file + ": a secret has at most " + MOST_BYTES + " bytes");
        }
        return Optional.of(withoutLineEnd(content));
    }

    private static byte[] withoutLineEnd(byte[] bytes) {
        int length = bytes.length;
        while (length > 0 && (bytes[length - 1] == '\n' || bytes[length - 1] == '\r')) {
            length--;
        }
        return Arrays.copyOf(bytes, length);
    }
}
