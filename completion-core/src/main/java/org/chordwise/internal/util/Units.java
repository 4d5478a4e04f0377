package org.chordwise.internal.util;

import java.util.Locale;

/** Quantities as people read them. */
public final class Units {
    private static final String[] BYTES = {"MB", "GB", "TB", "PB"};

    private Units() {}

    public static String bytes(double bytes) {
        int unit = 0;
        double amount = bytes / 1e6;
        for (; amount >= 1000 && unit + 1 < BYTES.length; unit++) {
            amount /= 1000;
        }
        return String.format(Locale.ROOT, amount < 10 ? "%.1f %s" : "%.0f %s", amount, BYTES[unit]);
    }
}
