package org.chordwise.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chordwise.InvalidInputException;

/** One of the printf formats in an SDPA parameter file, or NOPRINT. */
record NumberFormat(String pattern) {
    static final NumberFormat SHORT = new NumberFormat("%+8.3e");
    static final NumberFormat FULL = new NumberFormat("%+10.16e");

    /** The F and the l mark GMP's and C's long numbers. */
    private static final Pattern PRINTF = Pattern.compile("%(\\+?)([1-9]\\d{0,2})?(\\.\\d{1,3})?[FlL]?([eEfgG])");

    static NumberFormat parse(String text) {
        if (text.equals("NOPRINT")) {
            return new NumberFormat("");
        }
        Matcher parts = PRINTF.matcher(text);
        if (!parts.matches()) {
            throw new InvalidInputException(
                    "expected NOPRINT or a format such as %+8.3e, and found '" + text.replaceAll("\\p{C}", "?") + "'");
        }
        return new NumberFormat(parts.replaceFirst("%$1$2$3$4"));
    }

    boolean prints() {
        return !pattern.isEmpty();
    }

    String format(double value) {
        return String.format(Locale.ROOT, prints() ? pattern : FULL.pattern, value);
    }
}
