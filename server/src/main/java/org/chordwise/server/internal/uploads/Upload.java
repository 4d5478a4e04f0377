package org.chordwise.server.internal.uploads;

/**
 * A file that a user has sent.
 *
 * @param name the user's name for it, which never becomes a path or an argument
 * @param storedName its name in its folder
 * @param unpacked its size without compression
 */
public record Upload(
        String id, long userId, Kind kind, String name, String storedName, long bytes, long unpacked, long created) {
    /** What the file is for. */
    public enum Kind {
        PROBLEM,
        PARAMETERS,
        PREFERENCES
    }

    /** Its path from the folder of any job or upload. */
    public String argument() {
        return "../../uploads/" + id + "/" + storedName;
    }
}
