package org.chordwise.linalg.memory;

import java.util.Locale;

/** Amounts of memory as people read them. */
public final class Bytes {
    private static final String[] BYTES = {"MB", "GB", "TB", "PB"};

    private Bytes() {}

    public static String format(double bytes) {
        int unit = 0;
        double amount = bytes / 1e6;
        for (; amount >= 1000 && unit + 1 < BYTES.length; unit++) {
            amount /= 1000;
        }
        return String.format(Locale.ROOT, amount < 10 ? "%.1f %s" : "%.0f %s", amount, BYTES[unit]);
    }
}
