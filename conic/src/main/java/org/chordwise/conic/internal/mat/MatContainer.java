package org.chordwise.conic.internal.mat;

import org.chordwise.spi.text.TextInput;
import org.jspecify.annotations.Nullable;

/** Tells the ways in which MATLAB and Octave save variables by the start of a file. */
public final class MatContainer {
    /** Each mark stands within so many bytes, in any encoding. */
    private static final int MARK_BYTES = 128;

    private MatContainer() {}

    /** Whether it is any of them, be it one that can be read or not. */
    public static boolean recognises(TextInput input) {
        return input.head(MARK_BYTES).startsWith("MATLAB 5.0 MAT-file") || unreadable(input) != null;
    }

    /** The name of one that cannot be read. */
    static @Nullable String unreadable(TextInput input) {
        String head = input.head(MARK_BYTES);
        if (head.startsWith("MATLAB 7.3 MAT-file")) {
            return "a MAT file of version 7.3";
        }
        if (head.startsWith("HDF\r\n", 1)) {
            return "an HDF5 file";
        }
        if (head.startsWith("Octave-1-")) {
            return "Octave's binary format";
        }
        boolean text = (head.startsWith("# name: ") || head.startsWith("# Created by Octave"))
                && input.head().contains("\n# type: ");
        return text ? "Octave's text format" : null;
    }
}
