package org.chordwise.distributed;

import java.util.ArrayList;
import java.util.List;

/** The bytes of a message, in parts that each fit one frame. So a message may be of any length. */
record Body(List<byte[]> parts) {
    static final Body EMPTY = new Body(List.of());

    long bytes() {
        long bytes = 0;
        for (byte[] part : parts) {
            bytes += part.length;
        }
        return bytes;
    }

    /** This and then another, with no copy of either. */
    Body then(Body rest) {
        List<byte[]> both = new ArrayList<>(parts);
        both.addAll(rest.parts);
        return new Body(both);
    }
}
