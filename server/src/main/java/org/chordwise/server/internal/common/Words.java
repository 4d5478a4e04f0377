package org.chordwise.server.internal.common;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Text that users give, and text that they are shown. */
public final class Words {
    /** Control characters, line separators, and the marks that reorder what follows them. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]");

    private static final int LONGEST_NAME = 255;

    private Words() {}

    /** A name on one line. Every printable character is kept, and is escaped wherever the name is written. */
    public static String name(@Nullable String given, String what) {
        String name =
                given == null ? "" : UNPRINTABLE.matcher(given).replaceAll(" ").strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw Refusal.invalid(what + " must have 1 to " + LONGEST_NAME + " characters.");
        }
        return name;
    }

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String what, String given) {
        List<String> known = Stream.of(type.getEnumConstants()).map(Words::of).toList();
        requireAmong(known, what, given);
        return type.getEnumConstants()[known.indexOf(given)];
    }

    public static void requireAmong(List<String> known, String what, @Nullable String given) {
        if (given != null && !known.contains(given)) {
            throw Refusal.invalid(
                    "The " + what + " must be one of " + String.join(", ", known) + ", not '" + given + "'.");
        }
    }

    public static String megabytes(long bytes) {
        return String.format(Locale.ROOT, bytes < 10_000_000 ? "%.1f MB" : "%.0f MB", (double) bytes / 1e6);
    }
}
