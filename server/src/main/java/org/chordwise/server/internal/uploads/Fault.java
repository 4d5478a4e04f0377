package org.chordwise.server.internal.uploads;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Why a file could not be read or solved.
 *
 * @param line where the fault is, from 1, if the message names a line
 * @param text the start of that line, if it is plain text
 */
public record Fault(
        String message, @Nullable Long line, @Nullable String text) {
    private static final int LONGEST_TEXT = 200;

    /** A line further into the file than this is not looked up, since a request is waiting. */
    private static final long FURTHEST_CHARACTER = 20_000_000;

    /** Takes a message of the command line, which says "NAME, line N: cause". */
    static Fault of(String message, String name, Path file) {
        Matcher place =
                Pattern.compile(Pattern.quote(name) + ", line (\\d{1,15}):").matcher(message);
        if (!place.find()) {
            return new Fault(message, null, null);
        }
        long line = Long.parseLong(place.group(1));
        try (InputStream in = Unpacking.open(file)) {
            String text = line(new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8)), line);
            return new Fault(message, line, text.isBlank() || text.contains("\0") ? null : text);
        } catch (IOException e) {
            return new Fault(message, line, null);
        }
    }

    /** By characters, since one line may be longer than the heap. */
    private static String line(BufferedReader in, long wanted) throws IOException {
        StringBuilder text = new StringBuilder();
        long line = 1;
        int previous = 0;
        for (long at = 0; at < FURTHEST_CHARACTER && line <= wanted && text.length() < LONGEST_TEXT; at++) {
            int c = in.read();
            if (c < 0) {
                break;
            } else if (c == '\r' || (c == '\n' && previous != '\r')) {
                line++;
            } else if (c != '\n' && line == wanted) {
                text.append((char) c);
            }
            previous = c;
        }
        return text.toString();
    }
}
