package org.chordwise.cli;

import java.util.Locale;
import java.util.StringJoiner;
import org.chordwise.InvalidInputException;

/** The names of constants on the command line and in JSON: lower case, with hyphens. */
final class Names {
    private Names() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends Enum<E>> E parse(Class<E> type, String what, String name) {
        StringJoiner known = new StringJoiner(", ");
        for (E constant : type.getEnumConstants()) {
            if (of(constant).equalsIgnoreCase(name)) {
                return constant;
            }
            known.add(of(constant));
        }
        throw new InvalidInputException("The " + what + " must be one of " + known + ", not '" + name + "'");
    }
}
